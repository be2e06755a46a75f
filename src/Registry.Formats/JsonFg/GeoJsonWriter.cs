using System.Text.Json;
using Registry.Formats.Json;
using Registry.Formats.Writing;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Formats.JsonFg;

/// <summary>Writes GeoJSON in the plan's own CRS. Heights are properties, arcs become chords, and solids footprints.</summary>
internal sealed class GeoJsonWriter : IPlanWriter
{
    public string Name => "geojson";

    public IReadOnlyList<string> Extensions => [".geojson"];

    public async Task<IReadOnlyList<string>> WriteAsync(Plan header, IUnitSource units, Stream output)
    {
        var shapes = await RepresentativeShapes.OfAsync(units);
        using var json = PlanJsonWriter.Over(output);
        var geometry = new JsonFgGeometry(json, default, isNorthingFirst: false);
        var features = new FeatureWriter(
            json,
            writeGeometry: shape => geometry.WriteOutlines(shape is Prism prism ? [prism] : FootprintPrisms.Of((Polyhedron)shape)),
            writeProperties: shape => WriteHeights(json, shape));
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteOldCrs(header.Srid);
        await features.WriteAsync(header, units);
        json.WriteEndObject();

        List<string> notes = [];
        if (shapes.Any(shape => shape is Polyhedron))
        {
            notes.Add("GeoJSON has no solids: those that are not upright prisms are written as footprints, marked footprintOnly.");
        }

        return [.. notes, .. CutShape.ArcNotes(shapes)];
    }

    private static void WriteHeights(Utf8JsonWriter json, Shape shape)
    {
        json.WriteFigure("lower", shape.Box.Min.Z);
        json.WriteFigure("upper", shape.Box.Max.Z);
        if (shape is Polyhedron)
        {
            json.WriteBoolean("footprintOnly", true);
        }
    }
}
