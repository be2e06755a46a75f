using System.Text.Json;
using Registry.Formats.Crs;
using Registry.Formats.Json;
using Registry.Formats.Writing;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Formats.JsonFg;

/// <summary>Writes JSON-FG, which keeps every shape, and GeoJSON, which keeps outlines. Each part of a unit is a feature.</summary>
internal static class JsonFgWriter
{
    private const string Conformance = "http://www.opengis.net/spec/json-fg-1/1.0/conf/";
    private const string Local = "http://www.opengis.net/def/crs/OGC/0/Engineering3D";

    public static IReadOnlyList<string> WriteJsonFg(Plan plan, Stream output)
    {
        using var json = PlanJsonWriter.Over(output);
        var shapes = Specimens.Of(plan);
        var cut = CutHeights.Around(shapes);
        var geometry = new JsonFgGeometry(json, cut, plan.Srid is { } srid && Epsg.IsNorthingFirst(srid));
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteTexts("conformsTo", [.. shapes.Select(ClassOf).Prepend("core").Distinct().Select(name => Conformance + name)]);
        json.WriteString("coordRefSys", plan.Srid is { } code ? Epsg.Uri(code) : Local);
        WriteFeatures(json, plan, _ => { }, shape =>
        {
            json.WriteNull("geometry");
            json.WritePropertyName("place");
            geometry.Write(shape);
        });
        json.WriteEndObject();
        return [.. cut.Notes(shapes.Where(IsCut))];
    }

    public static IReadOnlyList<string> WriteGeoJson(Plan plan, Stream output)
    {
        using var json = PlanJsonWriter.Over(output);
        var geometry = new JsonFgGeometry(json, default, isNorthingFirst: false);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteOldCrs(plan.Srid);
        WriteFeatures(
            json,
            plan,
            shape => WriteHeights(json, shape),
            shape => geometry.WriteOutlines(shape is Prism prism ? [prism] : Footprints.Of((Polyhedron)shape)));
        json.WriteEndObject();
        var shapes = Specimens.Of(plan);
        string[] solids = shapes.Any(shape => shape is Polyhedron)
            ? ["GeoJSON has no solids: those that are not upright prisms are written as footprints, marked footprintOnly."]
            : [];
        return [.. solids, .. CutShape.ArcNotes(shapes)];
    }

    private static string ClassOf(Shape shape) => shape switch
    {
        Prism prism when CutShape.HasArcs(prism) => "circular-arcs",
        Prism prism => prism.IsColumn ? "core" : "prisms",
        _ => "polyhedra",
    };

    private static bool IsCut(Shape shape) =>
        shape is not Prism prism || (ClassOf(prism) == "prisms" && double.IsPositiveInfinity(prism.Upper));

    private static void WriteHeights(Utf8JsonWriter json, Shape shape)
    {
        json.WriteFigure("lower", shape.Box.Min.Z);
        json.WriteFigure("upper", shape.Box.Max.Z);
        if (shape is Polyhedron)
        {
            json.WriteBoolean("footprintOnly", true);
        }
    }

    private static void WriteFeatures(Utf8JsonWriter json, Plan plan, Action<Shape> writeProperties, Action<Shape> writeGeometry)
    {
        json.WriteHeader(plan);
        json.WritePropertyName("features");
        var features = plan.Units.SelectMany(unit => unit.Parts.DefaultIfEmpty().Select((part, index) => (unit, part, index)));
        json.WriteList(features, feature =>
        {
            var (unit, part, index) = feature;
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            json.WriteStartObject("properties");
            json.WriteProperties(unit);
            if (part is not null)
            {
                json.WriteText("part", part.Label ?? (unit.Parts.Count > 1 ? $"{index + 1}" : null));
                json.WriteKind(part.Kind);
                writeProperties(part.Shape);
            }

            json.WriteEndObject();
            if (part is null)
            {
                json.WriteNull("geometry");
            }
            else
            {
                writeGeometry(part.Shape);
            }

            json.WriteEndObject();
        });
    }
}
