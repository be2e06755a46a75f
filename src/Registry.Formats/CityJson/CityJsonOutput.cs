using System.Text.Json;
using Registry.Formats.Json;
using Registry.Formats.Writing;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Formats.CityJson;

/// <summary>One CityJSON file as it is written. The vertices come last, so they are held until then.</summary>
internal sealed class CityJsonOutput(Utf8JsonWriter json, CutHeights cut, Point3 origin)
{
    /// <summary>A tenth of the node tolerance, which still lets a plan 200 km wide use 32-bit integers.</summary>
    private const double Scale = 0.0001;

    private readonly OrderedDictionary<(long X, long Y, long Z), int> vertices = [];

    public async Task WriteAsync(Plan header, IUnitSource units)
    {
        json.WriteStartObject();
        json.WriteString("type", "CityJSON");
        json.WriteString("version", "2.0");
        json.WriteStartObject("metadata");
        json.WriteString("identifier", header.Id);
        json.WriteText("referenceSystem", header.Srid is { } srid ? $"https://www.opengis.net/def/crs/EPSG/0/{srid}" : null);
        json.WriteEndObject();
        json.WriteStartObject("transform");
        json.WriteNumbers("scale", Scale, Scale, Scale);
        json.WriteNumbers("translate", origin.X, origin.Y, origin.Z);
        json.WriteEndObject();
        json.WriteHeader(header);
        json.WriteStartObject("CityObjects");
        await units.ForEachAsync(Write);
        json.WriteEndObject();
        json.WritePropertyName("vertices");
        json.WriteList(vertices.Keys, vertex => json.WriteList([vertex.X, vertex.Y, vertex.Z], json.WriteNumberValue));
        json.WriteEndObject();
    }

    private void Write(PlanUnit unit)
    {
        json.WriteStartObject(unit.Name);
        json.WriteString("type", "GenericCityObject");
        json.WriteStartObject("attributes");
        json.WriteProperties(unit);
        json.WriteKind(unit.Parts.Count > 0 ? unit.Parts[0].Kind : PartKind.Parcel);
        json.WriteEnds([.. unit.Parts.Select(part => cut.EndsOf(part.Shape))]);
        json.WriteEndObject();
        if (unit.Parts.Count > 0)
        {
            json.WriteObjects("geometry", [unit.Parts], WriteGeometry);
        }

        json.WriteEndObject();
    }

    private void WriteGeometry(IReadOnlyList<PlanPart> parts)
    {
        json.WriteString("type", parts.Count == 1 ? "Solid" : "MultiSolid");
        json.WriteString("lod", "1");
        json.WritePropertyName("boundaries");
        if (parts is [var only])
        {
            WriteSolid(only);
        }
        else
        {
            json.WriteList(parts, WriteSolid);
        }
    }

    private void WriteSolid(PlanPart part) => json.WriteList(CutShape.Shells(part.Shape, cut), shell => json.WriteList(shell, WriteFace));

    private void WriteFace(Face face) =>
        json.WriteList(face.Rings, ring => json.WriteList(ring, node => json.WriteNumberValue(IndexOf(node))));

    private int IndexOf(Point3 node)
    {
        var steps = (node - origin) / Scale;
        var vertex = ((long)Math.Round(steps.X), (long)Math.Round(steps.Y), (long)Math.Round(steps.Z));
        vertices.TryAdd(vertex, vertices.Count);
        return vertices[vertex];
    }
}
