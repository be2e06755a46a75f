using Registry.Formats.LandXml.Examination;
using Registry.Formats.LandXml.Parcels;
using Registry.Formats.LandXml.Profiles;
using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.LandXml;

/// <summary>
/// Reads LandXML 1.0 to 2.0, and makes an examiner's checks on it. A <see cref="Profile"/> holds all that differs between jurisdictions.
/// A new parcel becomes a unit, an extinguished one a parent, and any other is context that is not registered. A piece is a parcel
/// that another links to as its part, its site or one of its faces. Spirals are not read, and the faces of a solid have no arcs.
/// </summary>
internal sealed class LandXmlReader : IPlanReader
{
    public string Name => "LandXML";

    public IReadOnlyList<FormatOption> Options => [FormatOption.Profile];

    public bool Recognises(PlanSource source) => source.FirstLetter == '<';

    public Plan Read(PlanSource source, ReadRequest request)
    {
        var file = new LandXmlFile(LandXmlParser.Read(new EncodedText(source.Content, source.FileName)), request.Options);
        var parcels = new ParcelSet(file);
        RefuseAmbiguousParcels(file, parcels);
        ReportLeftOut(file, parcels);

        var builder = new UnitBuilder(file, parcels);
        BuiltUnit[] units = [.. parcels.New.Select(builder.Build)];
        BuiltUnit[] parents = [.. parcels.Parents.Where(parent => IsIdentified(parent, parcels)).Select(builder.Build)];

        // Affected parcels matter only to a plan with a stratum. In other plans they are old grants or lots that gain an easement,
        // and the register finds those itself.
        var affected = parcels.TopLevel.Where(parcel => parcel is { State: ParcelState.Affected, IsPrimary: true });
        var plan = new Plan(parcels.PlanId, PlanFormat.LandXml, [.. units.Select(built => built.Unit)])
        {
            Srid = file.Srid,
            Type = file.Header?.Child("PurposeOfSurvey")?["name"] ?? file.Header?["surveyPurpose"],
            Surveyor = SurveyReader.Surveyor(file)?["name"] ?? file.Header?["surveyor"],
            Extinguishes = [.. parents.Select(parent => parent.Id)],
            Affects = units.Any(built => built.Unit.Level == Level.Stratum) ? [.. affected.Select(parcels.IdOf)] : [],
            ParentOutlines = [.. parents.Where(IsOutlined).Select(parent => new ParentOutline(parent.Id, parent.Unit))],
            OwnersCorporations = [.. builder.Corporations()],
            Survey = new SurveyReader(file).Read(),
        };

        new PlanExamination(file, parcels, plan, units, parents).Examine();
        return plan with { Findings = file.Findings };
    }

    private static bool IsIdentified(Parcel parent, ParcelSet parcels) => parent.IsPrimary || parcels.StatedId(parent.Name) is not null;

    private static bool IsOutlined(BuiltUnit parent) =>
        parent.Unit.Parts.Count > 0 && parent.Drawings.All(drawing => drawing.IsComplete);

    private static void RefuseAmbiguousParcels(LandXmlFile file, ParcelSet parcels)
    {
        if (parcels.TopLevel.FirstOrDefault(parcel => parcel is { Kind: null, State: ParcelState.New or ParcelState.Parent }) is { } odd)
        {
            var cause = $"{odd.Quoted} has the class {Excerpt.Quoted(odd.UnknownClass ?? "")}, which {file.Profile.Name} does not have";
            throw file.Fault(odd.Element, $"{cause}; correct it, or use {Mention.Option("skip")} or {Mention.Option("profile")}.");
        }

        if (parcels.New.Concat(parcels.Parents).GroupBy(parcels.IdOf).FirstOrDefault(same => same.Count() > 1) is { } twins)
        {
            var cause = $"{twins.Last().Quoted} has the same name as the parcel on line {twins.First().Element.Line}.";
            throw file.Fault(twins.Last().Element, cause);
        }

        var reached = new HashSet<Parcel>(parcels.All.Where(parcel => parcel.Wholes.Count == 0));
        var waiting = new Queue<Parcel>(reached);
        while (waiting.TryDequeue(out var whole))
        {
            foreach (var link in whole.Pieces)
            {
                if (reached.Add(link.Target))
                {
                    waiting.Enqueue(link.Target);
                }
            }
        }

        if (parcels.All.FirstOrDefault(parcel => !reached.Contains(parcel)) is { } circular)
        {
            throw file.Fault(circular.Element, $"the links that lead to {circular.Quoted} go round in a circle.");
        }
    }

    private static void ReportLeftOut(LandXmlFile file, ParcelSet parcels)
    {
        void Say(Severity severity, Message what, IEnumerable<Parcel> which)
        {
            if (which.Select(parcel => parcel.Name).ToArray() is [_, ..] names)
            {
                file.Findings.Add(Rules.LeftOut.Note($"{what}: {Excerpt.Listed(names)}.") with { Severity = severity });
            }
        }

        var others = parcels.TopLevel.Except(parcels.New).Except(parcels.Parents).Except(parcels.Corporations).ToArray();
        bool IsInterest(Parcel parcel) => parcel.Class is { IsPrimary: false } || parcel.Kind == ParcelKinds.Corporation;
        bool HasInstrument(Parcel parcel) =>
            parcel.Titles.Any(title => UnitBuilder.KindOf(title, file.Profile) == TitleKind.Instrument);
        Say(Severity.Note, "Skipped as asked", parcels.All.Where(parcel => parcel.IsSkipped));
        Say(Severity.Note, "Shown for context, and not registered", others.Where(parcel => !IsInterest(parcel)));
        Say(Severity.Note, "These interests are shown but not created by the plan, so it does not register them", others.Where(IsInterest));
        Say(Severity.Warning, "No parcel uses these faces", parcels.All.Where(parcel => parcel is { IsFace: true, Wholes: [] }));
        Say(
            Severity.Warning,
            "These have a class that is not known, and are taken as lots",
            parcels.New.Where(each => each.UnknownClass is not null));
        Say(
            Severity.Warning,
            $"These interests are to be extinguished, but their names give no plan; name them with {Mention.Option("extinguishes")}",
            parcels.Parents.Where(parent => !IsIdentified(parent, parcels)));
        Say(
            Severity.Warning,
            $"These parents' names give no plan, so they are taken to be on {parcels.PlanId}-PRIOR",
            parcels.Parents.Where(parent => parent.IsPrimary && parcels.StatedId(parent.Name) is null));
        Say(
            Severity.Warning,
            "The file cites mortgages or like instruments on these, which only a dealing of their own can register",
            parcels.New.Concat(parcels.Parents).Where(HasInstrument));
        Say(
            Severity.Warning,
            "These are strata or stratum parcels, but the file gives them no heights, so each takes its whole column",
            parcels.New.Where(parcel => parcel.IsPrimary && parcel.LacksItsHeights));
        Say(
            Severity.Warning,
            "These parts name an owner that their parcel does not, and only the parcel's is read",
            parcels.New.SelectMany(whole => whole.Parts
                .Where(part => part["owner"] is { } owner && !LandXmlElement.Same(owner, whole["owner"]))));
        if (file.Profile.ParentsInProse && parcels.Parents.Count == 0 && file.Header?["desc"] is { } prose)
        {
            file.Findings.Add(Rules.LeftOut.Note(
                $"The plan names its parents only in words ({Excerpt.OneLine(prose)}); "
                + $"give them with {Mention.Option("extinguishes")} or {Mention.Option("find-parents")}."));
        }
    }
}
