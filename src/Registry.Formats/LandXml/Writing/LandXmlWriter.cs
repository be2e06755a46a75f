using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Registry.Formats.Writing;
using Registry.Model.Plans;
using static Registry.Formats.LandXml.Writing.Markup;

namespace Registry.Formats.LandXml.Writing;

/// <summary>
/// Writes LandXML 1.2 that the plain profile reads back. Parcels come before their points, so only the units' ids and the points
/// are held in memory. Encumbrances on whole units, and all about a party but its name, are left out with a note.
/// </summary>
internal sealed class LandXmlWriter : IPlanWriter
{
    public string Name => "landxml";

    public IReadOnlyList<string> Extensions => [".xml"];

    public async Task<IReadOnlyList<string>> WriteAsync(Plan header, IUnitSource units, Stream output)
    {
        var parcels = new ParcelElements(header);
        var representatives = new RepresentativeShapes();
        await units.ForEachAsync(unit =>
        {
            parcels.Declare(unit);
            representatives.Add(unit);
        });
        var shapes = representatives.ToArray();
        var cut = CutHeights.Around(shapes);
        var drawings = new GeometryElements(cut);

        using var xml = XmlWriter.Create(output, new() { Indent = true, Encoding = new UTF8Encoding(false), NewLineChars = "\n" });
        xml.WriteStartElement("LandXML", Namespace);
        WriteHeader(xml, header);
        xml.WriteStartElement("Parcels", Namespace);
        await units.ForEachAsync(unit => WriteAll(xml, parcels.Of(unit, drawings)));
        WriteAll(xml, header.OwnersCorporations.Select(parcels.Of));
        xml.WriteEndElement();
        xml.WriteStartElement("CgPoints", Namespace);
        WriteAll(xml, drawings.Points);
        xml.WriteEndElement();
        xml.WriteEndElement();
        return [.. cut.Notes(shapes.Where(shape => !GeometryElements.IsOutline(shape))), .. parcels.Losses()];
    }

    private static void WriteHeader(XmlWriter xml, Plan plan)
    {
        var now = DateTime.UtcNow;
        xml.WriteAttributeString("version", "1.2");
        xml.WriteAttributeString("date", now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));
        xml.WriteAttributeString("time", now.ToString("HH:mm:ss'Z'", CultureInfo.InvariantCulture));
        Tag("Units").With(Tag(
            "Metric", ("linearUnit", "meter"), ("areaUnit", "squareMeter"), ("volumeUnit", "cubicMeter"),
            ("temperatureUnit", "celsius"), ("pressureUnit", "milliBars"))).WriteTo(xml);
        Tag("CoordinateSystem", ("epsgCode", plan.Srid)).WriteTo(xml);
        Tag("Application", ("name", "Registry")).WriteTo(xml);
        Tag("Survey").With(Tag("SurveyHeader", ("name", plan.Id), ("surveyor", plan.Surveyor), ("surveyPurpose", plan.Type))).WriteTo(xml);
    }

    private static void WriteAll(XmlWriter xml, IEnumerable<XElement> elements)
    {
        foreach (var element in elements)
        {
            element.WriteTo(xml);
        }
    }
}
