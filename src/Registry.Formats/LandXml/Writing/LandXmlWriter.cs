using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Registry.Formats.LandXml.Parcels;
using Registry.Formats.Reading;
using Registry.Formats.Writing;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;
using Registry.Model.Units;
using static Registry.Formats.LandXml.Writing.Markup;

namespace Registry.Formats.LandXml.Writing;

/// <summary>Writes LandXML 1.2 that the plain profile reads back. Parcels come before their points, so that one pass is enough.</summary>
internal sealed class LandXmlWriter(Plan plan, Drawings drawings)
{
    private readonly HashSet<UnitId> units = [.. plan.Units.Select(plan.IdOf)];
    private readonly HashSet<string> madeUpNames = new(StringComparer.OrdinalIgnoreCase);

    private readonly ILookup<UnitId, XElement> claims = plan.Units
        .SelectMany(unit => unit.Benefits.Select(id => Claim(id, unit, "Benefit"))
            .Concat(unit.Burdens.Select(id => Claim(id, unit, "Burden"))))
        .ToLookup(claim => claim.Land, claim => claim.Title);

    private bool hasMetEncumbrances;

    public static IReadOnlyList<string> Write(Plan plan, Stream output)
    {
        var shapes = Specimens.Of(plan);
        var cut = CutHeights.Around(shapes);
        using var xml = XmlWriter.Create(output, new() { Indent = true, Encoding = new UTF8Encoding(false), NewLineChars = "\n" });
        var writer = new LandXmlWriter(plan, new(cut));
        writer.Write(xml);
        return [.. cut.Notes(shapes.Where(shape => !Drawings.IsOutline(shape))), .. writer.Losses()];
    }

    private static (UnitId Land, XElement Title) Claim(UnitId land, PlanUnit interest, string side) => (land, Tag(
        "Title", ("name", interest.Name), ("titleType", $"{(interest.Class == UnitClass.Easement ? "Easement" : "Restriction")} {side}")));

    private static XElement Link(int number, string target, params (string, object?)[] figures) =>
        Tag("Parcel", [("name", $"LNK-{number}"), ("pclRef", target), .. figures]);

    private static XElement NewParcel(string name, UnitClass unitClass, string type, params (string, object?)[] more) =>
        Tag("Parcel", [("name", name), ("class", ClassName(unitClass)), ("state", "created"), ("parcelType", type), .. more]);

    private static string ClassName(UnitClass unitClass) =>
        CultureInfo.InvariantCulture.TextInfo.ToTitleCase(unitClass.Code.Replace('-', ' '));

    private void Write(XmlWriter xml)
    {
        void WriteAll(string name, IEnumerable<XElement> children)
        {
            xml.WriteStartElement(name, Namespace);
            foreach (var child in children)
            {
                child.WriteTo(xml);
            }

            xml.WriteEndElement();
        }

        var now = DateTime.UtcNow;
        xml.WriteStartElement("LandXML", Namespace);
        xml.WriteAttributeString("version", "1.2");
        xml.WriteAttributeString("date", now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));
        xml.WriteAttributeString("time", now.ToString("HH:mm:ss'Z'", CultureInfo.InvariantCulture));
        Tag("Units").With(Tag(
            "Metric", ("linearUnit", "meter"), ("areaUnit", "squareMeter"), ("volumeUnit", "cubicMeter"),
            ("temperatureUnit", "celsius"), ("pressureUnit", "milliBars"))).WriteTo(xml);
        Tag("CoordinateSystem", ("epsgCode", plan.Srid)).WriteTo(xml);
        Tag("Application", ("name", "Registry")).WriteTo(xml);
        Tag("Survey").With(Tag("SurveyHeader", ("name", plan.Id), ("surveyor", plan.Surveyor), ("surveyPurpose", plan.Type))).WriteTo(xml);
        WriteAll("Parcels", plan.Units.SelectMany(Parcels).Concat(plan.OwnersCorporations.Select(Corporation)));
        WriteAll("CgPoints", drawings.Points);
        xml.WriteEndElement();
    }

    private IEnumerable<string> Losses()
    {
        if (hasMetEncumbrances)
        {
            yield return "LandXML has no place for mortgages, caveats and other encumbrances on whole units, so they are left out.";
        }

        if (plan.Parties.Any(party => party.Members.Count > 0 || party.ExternalId is not null))
        {
            yield return "Parties are written by name alone, without their members or external ids.";
        }

        var members = plan.OwnersCorporations.SelectMany(body => body.Members.Select(member => member.Lot).Concat(body.CommonProperty));
        if (!units.IsSupersetOf([.. claims.Select(claim => claim.Key), .. members, .. plan.Affects]))
        {
            yield return "Benefits, burdens, memberships and cuts that concern units outside the export are left out.";
        }
    }

    private string Unused(string name) =>
        Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? name : $"{name} ({number})")
            .First(candidate => !units.Contains(new(candidate, plan.Id)) && madeUpNames.Add(candidate));

    private IEnumerable<XElement> Parcels(PlanUnit unit)
    {
        hasMetEncumbrances |= unit.Encumbrances.Count > 0;
        var single = unit.Parts is [var only] ? only : null;
        string[] partNames = unit.Parts.Count > 1 ? [.. unit.Parts.Select((_, index) => Unused($"{unit.Name}-p{index + 1}"))] : [];
        var area = unit.Parts.Count > 0 && unit.Parts.All(part => Drawings.IsOutline(part.Shape))
            ? Math.Round(unit.Parts.Sum(part => ((Prism)part.Shape).Area), 2)
            : double.NaN;
        var level = unit.Level == Level.Stratum ? "stratum" : null;
        var isSole = unit.Owners is [var first] && first.Share == Share.Whole;
        yield return NewParcel(
            unit.Name, unit.Class, partNames.Length > 0 ? "Multipart" : "Single",
            ("area", area), ("desc", unit.Description), ("useOfParcel", unit.Use), ("owner", isSole ? unit.Owners[0].Party : null)).With(
            single is null ? null : drawings.Of(single.Shape),
            partNames.Length > 0 ? Tag("Parcels").With(partNames.Select((name, index) => Link(index + 1, name))) : null,
            unit.Titles.Select(title => Tag("Title", ("name", title))),
            claims[plan.IdOf(unit)],
            Feature(Parcel.OwnFeature, [("level", level), ("address", unit.Address), .. Properties(single)]),
            unit.Owners.Where(_ => !isSole).Select(owner => Feature(Parcel.OwnerFeature, ("party", owner.Party), ("share", owner.Share))));

        foreach (var (name, part) in partNames.Zip(unit.Parts))
        {
            yield return NewParcel(name, unit.Class, "Part").With(drawings.Of(part.Shape), Feature(Parcel.OwnFeature, Properties(part)));
        }
    }

    private (string, object?)[] Properties(PlanPart? part) => part is null ? [] :
    [
        ("part", part.Label),
        ("partKind", part.Kind == PartKind.Parcel ? null : PartKinds.Code(part.Kind)),
        .. drawings.HeightsOf(part.Shape),
    ];

    private XElement Corporation(OwnersCorporation body)
    {
        XElement[] links =
        [
            .. body.Members.Where(member => units.Contains(member.Lot)).Select((member, index) =>
                Link(index + 1, member.Lot.Name, ("lotEntitlements", member.Entitlement), ("liabilityApportionment", member.Liability))),
            .. body.CommonProperty.Where(units.Contains).Select((common, index) => Link(body.Members.Count + index + 1, common.Name)),
        ];
        return Tag("Parcel", ("name", Unused(body.Name)), ("class", "Owners Corporation"), ("state", "created"))
            .With(links.Length > 0 ? Tag("Parcels").With(links) : null);
    }
}
