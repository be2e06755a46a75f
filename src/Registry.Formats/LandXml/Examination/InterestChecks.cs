using Registry.Formats.LandXml.Parcels;
using Registry.Formats.LandXml.Profiles;
using Registry.Formats.LandXml.Xml;
using Registry.Model.Units;

namespace Registry.Formats.LandXml.Examination;

/// <summary>Easements, restrictions, depth limitations and owners corporations.</summary>
internal static class InterestChecks
{
    public static void Run(PlanExamination exam)
    {
        foreach (var (parcel, id, unit, _) in exam.Of(UnitClass.Easement))
        {
            exam.Require(!parcel.IsSite, "VR134", $"{id} is the site of an easement, but no easement links to it.", id);
            exam.Require(unit.Parts.Count > 0, "VR134", $"Easement {id} links to no site.", id);
            exam.Require(unit.Use is not null, "VR005", $"Easement {id} states no purpose.", id);
            exam.Require(unit.Owners.Count + unit.Benefits.Count > 0, "VR047", $"Easement {id} benefits nobody.", id);
            var isForAny = LandXmlElement.Same(unit.Use, "Any Easements");
            exam.Require(!isForAny, "VR092", $"{id} is for any easements, for an examiner to check.", id);
        }

        foreach (var parcel in exam.Parcels.TopLevel.Where(each => each.Class == UnitClass.Easement && each.State == ParcelState.Context))
        {
            var benefits = parcel["owner"] is not null || exam.File.InHeader("Annotation")
                .Any(note => note.Has("type", "Easement Beneficiary") && exam.Parcels.Named(note["pclRef"]) == parcel);
            exam.Require(benefits || parcel.IsSite, "VR087", $"Existing easement {parcel.Quoted} benefits nobody.");
        }

        foreach (var restriction in exam.Of(UnitClass.Restriction))
        {
            CheckRestriction(exam, restriction);
        }

        foreach (var (_, id, unit, _) in exam.Of(UnitClass.DepthLimitation))
        {
            exam.Require(unit.Description is not null, "VR079", $"Depth limitation {id} does not state its depth in desc.", id);
            exam.File.Report("VR034", $"Depth limitation {id} is recorded in words and cuts no lot's shape, for an examiner to check.", id);
        }

        CheckFixing(exam);
        CheckCorporations(exam);
    }

    /// <summary>An interest is fixed when it shares a point with primary land, or observations lead from it to such a point.</summary>
    private static void CheckFixing(PlanExamination exam)
    {
        static IEnumerable<string> Points(BuiltUnit built) => built.Drawings.SelectMany(drawing => drawing.Outline)
            .SelectMany(chain => chain.Segments).Select(segment => segment.Start.Name).OfType<string>();
        var leads = (exam.Plan.Survey?.Observations ?? [])
            .SelectMany(each => new[] { (each.From, each.To), (From: each.To, To: each.From) })
            .ToLookup(lead => lead.From, lead => lead.To);
        var reached = exam.Units.Concat(exam.Parents).Where(built => built.Parcel.IsPrimary).SelectMany(Points).ToHashSet();
        var waiting = new Queue<string>(reached);
        while (waiting.TryDequeue(out var point))
        {
            foreach (var next in leads[point])
            {
                if (reached.Add(next))
                {
                    waiting.Enqueue(next);
                }
            }
        }

        foreach (var built in exam.Of(UnitClass.Easement).Concat(exam.Of(UnitClass.Restriction)).Where(built => reached.Count > 0))
        {
            var isFixed = !Points(built).Any() || Points(built).Any(reached.Contains);
            var rule = built.Unit.Class == UnitClass.Easement ? "VR052" : "VR084";
            exam.Require(isFixed, rule, $"No observation ties {built.Id} to the boundary of a primary parcel.", built.Id);
        }
    }

    private static void CheckRestriction(PlanExamination exam, BuiltUnit restriction)
    {
        var (_, id, unit, _) = restriction;
        exam.Require(unit.Description is not null, "VR090", $"Restriction {id} has no text.", id);
        exam.Require(unit.Benefits.Count > 0, "VR053", $"Restriction {id} benefits no land.", id);
        exam.Require(unit.Burdens.Count > 0, "VR053", $"Restriction {id} burdens no land.", id);
        if (unit.Burdens is [var burdened] && unit.Benefits.Contains(burdened))
        {
            exam.File.Report("VR053", $"{burdened} alone bears restriction {id}, so it cannot benefit from it too.", id);
        }
        else if (unit.Benefits is [var benefited] && unit.Burdens.Contains(benefited))
        {
            exam.File.Report("VR053", $"{benefited} alone benefits from restriction {id}, so it cannot bear it too.", id);
        }
    }

    private static void CheckCorporations(PlanExamination exam)
    {
        var isUnderAct = HeaderChecks.Acts(exam.File).Any(act => exam.Fits(act, "VR056"));
        var hasOne = exam.Parcels.TopLevel.Any(parcel => parcel.Kind == ParcelKinds.Corporation);
        var lack = hasOne
            ? "has an owners corporation, but its Act is not a head of power"
            : "cites the Act, but has no owners corporation";
        exam.Require(isUnderAct == hasOne, "VR056", $"The plan {lack}.");
        foreach (var body in exam.Parcels.Corporations)
        {
            var saysWhich = exam.Fits(body["useOfParcel"], "VR006");
            exam.Require(saysWhich, "VR006", $"{body.Quoted} does not say whether it is limited or unlimited.");
        }

        var existing = exam.Parcels.Corporations.Where(body => body.State != ParcelState.New).Select(body => exam.Parcels.IdOf(body).Name);
        foreach (var body in exam.Plan.OwnersCorporations.Where(body => !existing.Contains(body.Name)))
        {
            exam.Require(body.Members.Count >= 2, "VR057", $"Owners corporation {body.Name} needs at least two member lots.");
        }

        foreach (var (_, id, _, _) in exam.Of(UnitClass.CommonProperty))
        {
            var isHeld = exam.Plan.OwnersCorporations.Any(body => body.CommonProperty.Contains(id));
            exam.Require(isHeld, "VR061", $"No owners corporation holds common property {id}.", id);
        }
    }
}
