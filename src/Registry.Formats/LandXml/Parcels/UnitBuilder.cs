using System.Globalization;
using Registry.Formats.LandXml.Profiles;
using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.LandXml.Parcels;

/// <summary>A parcel that becomes a unit or a parent's outline, with what it is drawn from.</summary>
internal sealed record BuiltUnit(Parcel Parcel, UnitId Id, PlanUnit Unit, IReadOnlyList<Drawing> Drawings);

/// <summary>Turns parcels into units and owners corporations.</summary>
internal sealed class UnitBuilder(LandXmlFile file, ParcelSet parcels)
{
    private readonly ParcelShapes shapes = new(file);

    /// <summary>A lot says which interests benefit or burden it through Title elements that bear their names.</summary>
    private readonly ILookup<(Parcel? Interest, TitleKind Kind), Parcel> claims = parcels.TopLevel
        .Where(parcel => parcel.State != ParcelState.Parent)
        .SelectMany(parcel => parcel.Titles.Select(title => (Parcel: parcel, Title: title)))
        .ToLookup(each => (parcels.Named(each.Title["name"]), KindOf(each.Title, file.Profile)), each => each.Parcel);

    public static TitleKind KindOf(LandXmlElement title, Profile profile) =>
        profile.Titles.GetValueOrDefault(Profile.Folded(title["titleType"]));

    public BuiltUnit Build(Parcel parcel)
    {
        var id = parcels.IdOf(parcel);
        if (!Limits.IsName(id.Name))
        {
            throw file.Fault(parcel.Element, $"the name {parcel.Quoted} must be one line of at most {Limits.MaxNameLength} letters.");
        }

        Parcel[] land = parcel.IsPrimary ? [] : [.. parcel.Links.Select(link => link.Target).Where(target => target.IsPrimary)];
        var drawings = shapes.Of(parcel);

        // An easement over the whole of a road or a reserve links to that parcel instead of drawing it again.
        var sites = drawings.Count == 0 && parcel.Class == UnitClass.Easement ? [.. land.SelectMany(shapes.Of)] : drawings;
        ReportFaults(parcel, id, sites);
        var unit = new PlanUnit(id.Name, parcel.Class!, [.. sites.SelectMany(drawing => Parts(drawing, parcel))])
        {
            Source = parcel.Name,
            Level = LevelOf(parcel),
            IsRemainder = drawings.Count == 0 && LandXmlElement.Same(parcel.Property("remainder"), "true"),
            Owners = Owners(parcel),
            Description = parcel["desc"],
            Use = parcel["useOfParcel"] ?? Annotation(parcel, "Easement Purpose"),
            Address = parcel.Property("address") ?? Address(parcel.Element),
            Titles = [.. parcel.Titles.Where(title => KindOf(title, file.Profile) == TitleKind.Title)
                .Select(title => title["name"]).OfType<string>().Distinct()],
            Benefits = [.. claims[(parcel, TitleKind.Benefit)].Select(parcels.IdOf).Distinct()],
            Burdens = [.. Burdened(parcel, land, drawings).Select(parcels.IdOf).Distinct()],
            StatedArea = file.OptionalNumber(parcel.Element, "area") * file.Units.Area,
            StatedVolume = file.OptionalNumber(parcel.Element, "volume") * file.Units.Volume,
        };
        return new(parcel, id, unit, drawings);
    }

    /// <summary>A strata plan has no parcel for its corporation: its lots carry one figure for entitlement and liability.</summary>
    public IEnumerable<OwnersCorporation> Corporations()
    {
        var stated = parcels.Corporations.Select(Corporation).ToList();
        ParcelLink[] members = [.. parcels.New
            .Where(parcel => parcel["lotEntitlements"] is not null || parcel.Class == UnitClass.CommonProperty)
            .Select(parcel => new ParcelLink(parcel.Element, parcel))];
        return stated.Count == 0 && members.Any(link => link.Target.Class != UnitClass.CommonProperty)
            ? [Corporation("OC1", members, isOneFigure: true) with { IsUnnamed = true }]
            : stated;
    }

    private static string? Address(LandXmlElement parcel)
    {
        if (parcel.All("LocationAddress").OrderBy(each => !each.Has("addressType", "Primary")).FirstOrDefault() is not { } address)
        {
            return null;
        }

        static string? Joined(string separator, params IEnumerable<string?> words) =>
            string.Join(separator, words.Where(word => !string.IsNullOrEmpty(word))) is { Length: > 0 } text ? text : null;
        var road = address.Child("RoadName");
        var first = address["numberFirst"] + address["numberSuffixFirst"];
        var last = address["numberLast"] + address["numberSuffixLast"];
        return Joined(", ",
        [
            Joined(" ", address["flatType"], address["flatNumber"]),
            Joined(" ", address["floorLevelType"], address["floorLevelNumber"]),
            address.Child("ComplexName")?["desc"],
            Joined(" ", Joined("-", first, last), road?["roadName"], road?["roadNameType"], road?["roadNameSuffix"]),
            .. address.All("AdministrativeArea").Select(area => Joined(" ", area["adminAreaName"], area["adminAreaCode"])),
        ]);
    }

    private Level LevelOf(Parcel parcel) => parcel.Property("level") switch
    {
        var text when text is null || LandXmlElement.Same(text, "base") => Level.Base,
        var text when LandXmlElement.Same(text, "stratum") => Level.Stratum,
        _ => throw file.Fault(parcel.Element, $"the level of {parcel.Quoted} must be base or stratum."),
    };

    /// <summary>A fault in a parent's drawing is only a warning, since the register has the parent's shape.</summary>
    private void ReportFaults(Parcel parcel, UnitId id, List<Drawing> drawings)
    {
        foreach (var fault in drawings.Select(drawing => drawing.Fault).OfType<string>().Distinct())
        {
            file.Findings.Add(parcel.State == ParcelState.Parent
                ? Rules.LeftOut.Warning($"The outline of {id} is not used, because of {fault}", id)
                : Rules.Degenerate.Error($"{id} cannot be drawn, because of {fault}", id));
        }
    }

    private IEnumerable<PlanPart> Parts(Drawing drawing, Parcel whole)
    {
        var parcel = drawing.Parcel;
        var label = parcel.Property("part") ?? (parcel == whole ? null : parcels.StatedId(parcel.Name)?.Name ?? parcel.Name);
        var kind = parcel.Property("partKind") is { } text
            ? PartKinds.TryParse(text) ?? throw file.Fault(parcel.Element, $"partKind must be {PartKinds.Choices}.")
            : (parcel["buildingNo"] ?? parcel["buildingLevelNo"]) is null ? PartKind.Parcel : PartKind.BuildingUnit;
        return drawing.Shapes.Select(shape => new PlanPart(shape, label, kind));
    }

    /// <summary>A depth limitation that is neither drawn nor claimed by any lot applies to all the land in the plan.</summary>
    private Parcel[] Burdened(Parcel interest, Parcel[] linked, List<Drawing> drawings)
    {
        Parcel[] named = [.. claims[(interest, TitleKind.Burden)], .. linked];
        var burdensAll = interest.Class == UnitClass.DepthLimitation && named.Length == 0 && drawings.Count == 0;
        return burdensAll ? [.. parcels.New.Where(parcel => parcel.IsPrimary)] : named;
    }

    private string? Annotation(Parcel parcel, string type)
    {
        var notes = parcel.IsPrimary ? [] : file.InHeader("Annotation").Where(note => note.Has("type", type));
        string[] texts =
            [.. notes.Where(note => parcels.Named(note["pclRef"]) == parcel).Select(note => note["desc"]).OfType<string>().Distinct()];
        if (texts.Length > 1)
        {
            var id = parcels.IdOf(parcel);
            file.Findings.Add(
                Rules.LeftOut.Warning($"{id} takes its first {type}; {Excerpt.Listed(texts[1..])} is kept only as a notation.", id));
        }

        return texts.FirstOrDefault();
    }

    private StatedOwner[] Owners(Parcel parcel)
    {
        StatedOwner Shared(LandXmlElement owner) =>
            Parcel.Value(owner, "party") is { } party && Share.TryParse(Parcel.Value(owner, "share") ?? "") is { } share
                ? new(party, share)
                : throw file.Fault(owner, $"each owner of {parcel.Quoted} needs a party and a share such as 1/3.");
        StatedOwner[] shared = [.. parcel.Element.All("Feature").Where(each => each.Has("code", Parcel.OwnerFeature)).Select(Shared)];
        return shared.Length == 0 && (parcel["owner"] ?? Annotation(parcel, "Easement Beneficiary")) is { } sole
            ? [new(sole, Share.Whole)]
            : shared;
    }

    /// <summary>One that is created under this plan's own number is new, whatever the land's present corporation is called.</summary>
    private OwnersCorporation Corporation(Parcel body)
    {
        var numbered = parcels.StatedId(body.Name);
        var isCreatedHere = body.State == ParcelState.New && numbered is not null && LandXmlElement.Same(numbered.Plan, parcels.StatedPlan);
        return Corporation(parcels.IdOf(body).Name, body.Links, isOneFigure: false) with { IsNew = isCreatedHere };
    }

    private OwnersCorporation Corporation(string name, IReadOnlyList<ParcelLink> links, bool isOneFigure)
    {
        var common = new List<UnitId>();
        var members = new List<Membership>();
        foreach (var link in links.Where(link => link.Target is { IsPrimary: true, IsSkipped: false }))
        {
            var id = parcels.IdOf(link.Target.Wholes.FirstOrDefault() ?? link.Target);
            var entitlement = Figure(link, "lotEntitlements");
            var liability = Figure(link, "liabilityApportionment") ?? (isOneFigure ? entitlement : null);
            var isCommon = link.Target.Class == UnitClass.CommonProperty;
            if (isCommon ? entitlement > 0 || liability > 0 : entitlement is not > 0 || liability is not > 0)
            {
                var demand = isCommon ? "is common property and can have no entitlement or" : "needs an entitlement above zero, and such a";
                file.Report("VR058", $"In owners corporation {name}, {id} {demand} liability.", id);
            }

            if (common.Contains(id) || members.Exists(member => member.Lot == id))
            {
                var maxSeverity = isCommon ? Severity.Warning : Severity.Error;
                file.Report("VR058", $"Owners corporation {name} lists {id} twice.", id, maxSeverity: maxSeverity);
            }
            else if (isCommon)
            {
                common.Add(id);
            }
            else
            {
                members.Add(new(id, entitlement ?? 0, liability ?? 0));
            }
        }

        return new(name, common, members);
    }

    private decimal? Figure(ParcelLink link, string attribute) => (link.Element[attribute] ?? link.Target[attribute]) is not { } text ? null
        : decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var figure) ? figure
        : throw file.Fault(link.Element, $"{attribute} {Excerpt.Quoted(text)} is not a number.");
}
