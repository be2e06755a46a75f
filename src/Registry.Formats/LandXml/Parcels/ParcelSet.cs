using Registry.Formats.LandXml.Profiles;
using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Formats.LandXml.Parcels;

/// <summary>A file's parcels with their links resolved, and the ids that they have in the register.</summary>
internal sealed class ParcelSet
{
    private readonly LandXmlFile file;
    private readonly NameIndex<Parcel> named;
    private readonly Dictionary<Parcel, UnitId> ids = [];

    public ParcelSet(LandXmlFile file)
    {
        this.file = file;
        All = [.. file.All("Parcel").Where(element => !IsLink(element)).Select(element => new Parcel(element, file))];
        named = new(All, parcel => parcel.Name);
        var byElement = All.ToDictionary(parcel => parcel.Element);
        foreach (var parcel in All)
        {
            var nested = parcel.Element.All("Parcels").SelectMany(list => list.All("Parcel"));
            var links = nested.Select(each => IsLink(each) ? Resolve(parcel, each) : new(each, byElement[each]));
            parcel.Links.AddRange(links.OfType<ParcelLink>());
            foreach (var piece in parcel.Pieces)
            {
                piece.Target.Wholes.Add(parcel);
            }
        }

        TopLevel = [.. All.Where(parcel => parcel.Wholes.Count == 0 && !parcel.IsFace && !parcel.IsSkipped)];
        New = [.. TopLevel.Where(IsNew)];
        Parents = [.. TopLevel.Where(parcel => parcel is { State: ParcelState.Parent, Class: not null })];
        StatedPlan = file.Header?["name"] is { } number ? file.Profile.PlanNumber(number) : PlanInNames();
        PlanId = file.Options.PlanIdOr(StatedPlan);
    }

    public IReadOnlyList<Parcel> All { get; }

    /// <summary>Those that are not a piece of another, and not skipped.</summary>
    public IReadOnlyList<Parcel> TopLevel { get; }

    /// <summary>Those that become units.</summary>
    public IReadOnlyList<Parcel> New { get; }

    public IReadOnlyList<Parcel> Parents { get; }

    /// <summary>Those that the plan forms, and those that it shows with new lots or common property, as a later stage does.</summary>
    public IEnumerable<Parcel> Corporations => TopLevel.Where(parcel => parcel.Kind == ParcelKinds.Corporation
        && (parcel.State == ParcelState.New || (parcel.State != ParcelState.Parent && parcel.Links.Any(link => IsNew(link.Target)))));

    public string? StatedPlan { get; }

    public string PlanId { get; }

    public Parcel? Named(string? name) => named[name].FirstOrDefault();

    /// <summary>The id that a parcel's name spells out, if it does.</summary>
    public UnitId? StatedId(string name) => UnitId.TryParse(file.Profile.ParcelName(name));

    /// <summary>A parcel that is not new and whose name has no plan in it is put on a plan named after this one.</summary>
    public UnitId IdOf(Parcel parcel)
    {
        if (!ids.TryGetValue(parcel, out var id))
        {
            var name = file.Profile.ParcelName(parcel.Name);
            var stated = StatedId(parcel.Name);
            var isOwnPlan = stated is not null && (file.Profile.NamesCarryPlan || LandXmlElement.Same(stated.Plan, StatedPlan));
            id = IsNew(parcel) || parcel.State == ParcelState.New
                ? new(isOwnPlan ? stated!.Name : name, PlanId)
                : stated ?? new(name, $"{PlanId}-PRIOR");
            ids[parcel] = id;
        }

        return id;
    }

    /// <summary>A depth limitation comes from the Crown grant, and so is "existing", but it limits the new lots.</summary>
    private static bool IsNew(Parcel parcel) => parcel.Class is not null
        && (parcel.State == ParcelState.New || (parcel.Class == UnitClass.DepthLimitation && parcel.State != ParcelState.Parent));

    private static bool IsLink(LandXmlElement element) =>
        element["pclRef"] is not null && element.Child("CoordGeom") is null && element.Child("VolumeGeom") is null;

    private string? PlanInNames() => file.Profile.NamesCarryPlan
        && New.Select(parcel => StatedId(parcel.Name)?.Plan).OfType<string>().Distinct().ToArray() is [var only] ? only : null;

    private ParcelLink? Resolve(Parcel holder, LandXmlElement link)
    {
        var name = link["pclRef"]!;
        var isSigned = named[name].Length == 0 && name[0] is '¬' or '-' or '+';
        var found = named[isSigned ? name[1..] : name];
        if (found is [var target])
        {
            return new(link, target, isSigned && name[0] != '+');
        }

        // Without one of its pieces or members, a unit or a corporation would be registered as less than it is.
        var cause = $"{holder.Quoted} links to {Excerpt.Quoted(name)}, which {(found.Length == 0 ? "no parcel is" : "several are")} named.";
        if (!holder.IsSkipped && holder.State is ParcelState.New or ParcelState.Parent && (!holder.IsDrawn || holder.IsMultipart))
        {
            throw file.Fault(link, cause);
        }

        file.Report("VR001", $"Line {link.Line}: {cause}", maxSeverity: Severity.Warning);
        return null;
    }
}
