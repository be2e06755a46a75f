using System.Globalization;
using System.Xml.Linq;
using Registry.Formats.LandXml.Parcels;
using Registry.Formats.Reading;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;
using Registry.Model.Units;
using static Registry.Formats.LandXml.Writing.Markup;

namespace Registry.Formats.LandXml.Writing;

/// <summary>Makes the Parcel elements of one file. Parcels refer to one another, so all are declared before any is drawn.</summary>
internal sealed class ParcelElements(Plan plan)
{
    private readonly HashSet<UnitId> units = [];
    private readonly HashSet<string> madeUpNames = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>For each unit, a Title element for every easement or restriction that benefits or burdens it.</summary>
    private readonly Dictionary<UnitId, List<XElement>> interestTitles = [];

    private bool hasEncumbrances;
    private bool hasAccessories;

    public void Declare(PlanUnit unit)
    {
        units.Add(plan.IdOf(unit));
        hasEncumbrances |= unit.Encumbrances.Count > 0;
        hasAccessories |= unit.AccessoryTo.Count > 0;
        AddInterestTitles(unit, unit.Benefits, "Benefit");
        AddInterestTitles(unit, unit.Burdens, "Burden");
    }

    private static XElement LinkTo(int number, string target, params (string, object?)[] figures) =>
        Tag("Parcel", [("name", $"LNK-{number}"), ("pclRef", target), .. figures]);

    private static XElement NewParcel(string name, UnitClass unitClass, string type, params (string, object?)[] more) =>
        Tag("Parcel", [("name", name), ("class", ClassName(unitClass)), ("state", "created"), ("parcelType", type), .. more]);

    private static string ClassName(UnitClass unitClass) =>
        CultureInfo.InvariantCulture.TextInfo.ToTitleCase(unitClass.Code.Replace('-', ' '));

    private void AddInterestTitles(PlanUnit interest, IReadOnlyList<UnitId> lands, string side)
    {
        var kind = interest.Class == UnitClass.Easement ? "Easement" : "Restriction";
        foreach (var land in lands)
        {
            interestTitles.TryAdd(land, []);
            interestTitles[land].Add(Tag("Title", ("name", interest.Name), ("titleType", $"{kind} {side}")));
        }
    }

    /// <summary>A sentence for each kind of thing in the plan that LandXML cannot hold.</summary>
    public IEnumerable<string> Losses()
    {
        if (hasEncumbrances)
        {
            yield return "LandXML has no place for mortgages, caveats and other encumbrances on whole units, so they are left out.";
        }

        if (hasAccessories)
        {
            yield return "LandXML has no place for the link from an accessory lot to its principal lot, so that is left out.";
        }

        if (plan.Parties.Any(party => party.Members.Count > 0 || party.HasId))
        {
            yield return "Parties are written by name alone, without their members or external ids.";
        }

        var members = plan.OwnersCorporations.SelectMany(body => body.Members.Select(member => member.Lot).Concat(body.CommonProperty));
        if (!units.IsSupersetOf([.. interestTitles.Keys, .. members, .. plan.Affects]))
        {
            yield return "Benefits, burdens, memberships and cuts that concern units outside the export are left out.";
        }
    }

    private string UnusedName(string name) =>
        Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? name : $"{name} ({number})")
            .First(candidate => !units.Contains(new(candidate, plan.Id)) && madeUpNames.Add(candidate));

    /// <summary>The unit's parcel and, if it has several parts, a parcel for each.</summary>
    public IEnumerable<XElement> Of(PlanUnit unit, GeometryElements drawings)
    {
        var single = unit.Parts is [var only] ? only : null;
        string[] partNames = unit.Parts.Count > 1 ? [.. unit.Parts.Select((_, index) => UnusedName($"{unit.Name}-p{index + 1}"))] : [];
        var area = unit.Parts.Count > 0 && unit.Parts.All(part => GeometryElements.IsOutline(part.Shape))
            ? Math.Round(unit.Parts.Sum(part => ((Prism)part.Shape).Area), 2)
            : double.NaN;
        var level = unit.Level == Level.Stratum ? "stratum" : null;
        var isSole = unit.Owners is [var first] && first.Share == Share.Whole;
        yield return NewParcel(
            unit.Name, unit.Class, partNames.Length > 0 ? "Multipart" : "Single",
            ("area", area), ("desc", unit.Description), ("useOfParcel", unit.Use), ("owner", isSole ? unit.Owners[0].Party : null)).With(
            single is null ? null : drawings.Of(single.Shape),
            partNames.Length > 0 ? Tag("Parcels").With(partNames.Select((name, index) => LinkTo(index + 1, name))) : null,
            unit.Titles.Select(title => Tag("Title", ("name", title))),
            interestTitles.GetValueOrDefault(plan.IdOf(unit)),
            Feature(Parcel.OwnFeature, [("level", level), ("address", unit.Address), .. Properties(single, drawings)]),
            unit.Owners.Where(_ => !isSole).Select(owner => Feature(Parcel.OwnerFeature, ("party", owner.Party), ("share", owner.Share))));

        foreach (var (name, part) in partNames.Zip(unit.Parts))
        {
            yield return NewParcel(name, unit.Class, "Part")
                .With(drawings.Of(part.Shape), Feature(Parcel.OwnFeature, Properties(part, drawings)));
        }
    }

    private static (string, object?)[] Properties(PlanPart? part, GeometryElements drawings) => part is null ? [] :
    [
        ("part", part.Label),
        ("partKind", part.Kind == PartKind.Parcel ? null : PartKinds.Code(part.Kind)),
        .. drawings.HeightsOf(part.Shape),
    ];

    public XElement Of(OwnersCorporation body)
    {
        XElement[] links =
        [
            .. body.Members.Where(member => units.Contains(member.Lot)).Select((member, index) =>
                LinkTo(index + 1, member.Lot.Name, ("lotEntitlements", member.Entitlement), ("liabilityApportionment", member.Liability))),
            .. body.CommonProperty.Where(units.Contains).Select((common, index) => LinkTo(body.Members.Count + index + 1, common.Name)),
        ];
        return Tag("Parcel", ("name", UnusedName(body.Name)), ("class", "Owners Corporation"), ("state", "created"))
            .With(links.Length > 0 ? Tag("Parcels").With(links) : null);
    }
}
