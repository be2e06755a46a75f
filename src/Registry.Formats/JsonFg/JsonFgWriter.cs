using Registry.Formats.Crs;
using Registry.Formats.Json;
using Registry.Formats.Writing;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Formats.JsonFg;

/// <summary>Writes JSON-FG, which keeps every shape. See <see cref="JsonFgGeometry"/> for those without a top or a bottom.</summary>
internal sealed class JsonFgWriter : IPlanWriter
{
    private const string Conformance = "http://www.opengis.net/spec/json-fg-1/1.0/conf/";
    private const string Local = "http://www.opengis.net/def/crs/OGC/0/Engineering3D";

    public string Name => "jsonfg";

    public IReadOnlyList<string> Extensions => [".json", ".jsonfg"];

    public async Task<IReadOnlyList<string>> WriteAsync(Plan header, IUnitSource units, Stream output)
    {
        var shapes = await RepresentativeShapes.OfAsync(units);
        var cut = CutHeights.Around(shapes);
        using var json = PlanJsonWriter.Over(output);
        var geometry = new JsonFgGeometry(json, cut, header.Srid is { } srid && Epsg.IsNorthingFirst(srid));
        var features = new FeatureWriter(json, writeGeometry: shape =>
        {
            json.WriteNull("geometry");
            json.WritePropertyName("place");
            geometry.Write(shape);
        });
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteTexts("conformsTo", [.. shapes.Select(ClassOf).Prepend("core").Distinct().Select(name => Conformance + name)]);
        json.WriteString("coordRefSys", header.Srid is { } code ? Epsg.Uri(code) : Local);
        await features.WriteAsync(header, units);
        json.WriteEndObject();
        return [.. cut.Notes(shapes.Where(IsCut))];
    }

    private static string ClassOf(Shape shape) => shape switch
    {
        Prism prism when CutShape.HasArcs(prism) => "circular-arcs",
        Prism prism => prism.IsColumn ? "core" : "prisms",
        _ => "polyhedra",
    };

    private static bool IsCut(Shape shape) =>
        shape is not Prism prism || (ClassOf(prism) == "prisms" && double.IsPositiveInfinity(prism.Upper));
}
