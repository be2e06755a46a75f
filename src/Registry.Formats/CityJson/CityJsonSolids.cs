using System.Globalization;
using System.Text.Json;
using Registry.Formats.Json;
using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Formats.CityJson;

/// <summary>Builds polyhedra from a file's indexed boundaries, its transform and its geometry templates.</summary>
internal sealed class CityJsonSolids
{
    private readonly JsonText json;
    private readonly Point3 scale = new(1, 1, 1);
    private readonly Point3 shift;
    private readonly SolidsAtLevel[] templates = [];
    private long nodesFromTemplates;

    public CityJsonSolids(JsonText json, JsonRoot root)
    {
        this.json = json;
        if (root["transform"] is { } transform)
        {
            (scale, shift) = json.Read(transform, value => (Triple(value.Required("scale")), Triple(value.Required("translate"))));
        }

        if (root["geometry-templates"] is { } slice)
        {
            templates = json.Read(slice, value =>
            {
                var vertices = value.Required("vertices-templates").Each("the templates' vertices", Triple);
                return value.Required("templates").Each("the templates", template => Solids(template, vertices));
            });
        }
    }

    /// <summary>Read token by token, since this list is most of a file.</summary>
    public Point3[] VerticesOf(JsonRoot root)
    {
        if (root["vertices"] is not { } slice)
        {
            return [];
        }

        var vertices = new List<Point3>();
        var reader = json.ReaderOver(slice);
        reader.Read();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            var isList = reader.TokenType == JsonTokenType.StartArray;
            var stored = new Point3(Next(ref reader), Next(ref reader), Next(ref reader));
            var vertex = new Point3(stored.X * scale.X, stored.Y * scale.Y, stored.Z * scale.Z) + shift;
            var isValid = isList && vertex.Length <= Limits.MaxCoordinate && reader.Read() && reader.TokenType == JsonTokenType.EndArray;
            if (!isValid)
            {
                throw json.Fault(
                    slice.Start + (int)reader.TokenStartIndex,
                    $"vertex {vertices.Count} must be three numbers that lie within {Limits.MaxCoordinate:N0} of zero.");
            }

            vertices.Add(vertex);
        }

        return [.. vertices];
    }

    /// <summary>The solids at the highest level of detail that has any.</summary>
    public Shape[] AtHighestDetail(JsonElement[] geometries, Point3[] vertices)
    {
        var all = geometries.Select(geometry => Solids(geometry, vertices)).Where(each => each.Shapes.Length > 0).ToArray();
        var highest = all.Select(each => each.Level).DefaultIfEmpty().Max();
        return [.. all.Where(each => each.Level == highest).SelectMany(each => each.Shapes)];
    }

    private static double Next(ref Utf8JsonReader reader) =>
        reader.Read() && reader.TokenType is JsonTokenType.Number or JsonTokenType.String
        && double.TryParse(reader.ValueSpan, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;

    private static Point3 Triple(JsonElement value) =>
        value.Each("a vector", number => number.Number("a coordinate")) is [var x, var y, var z]
            ? new(x, y, z)
            : throw JsonValues.Wrong(value, "a vector", "three numbers");

    private static T Indexed<T>(JsonElement index, T[] list, string what) =>
        index.Number("an index") is var i && double.IsInteger(i) && i >= 0 && i < list.Length
            ? list[(int)i]
            : throw JsonValues.Wrong(index, $"the index of {what}", $"a whole number below {list.Length}");

    private SolidsAtLevel Solids(JsonElement geometry, Point3[] vertices)
    {
        Shape Solid(JsonElement shells) => new Polyhedron(shells.Each("a solid", shell => shell.Each("a shell", face =>
            new Face(face.Each("a face", ring => ring.Each("a ring", index => Indexed(index, vertices, "a vertex")))))));
        double Level() => geometry.Member("lod")?.NumberOrNone("\"lod\"") ?? 0;

        return geometry.Required("type").Text("a geometry's type")?.ToLowerInvariant() switch
        {
            "solid" => new(Level(), [Solid(geometry.Required("boundaries"))]),
            "multisolid" or "compositesolid" => new(Level(), geometry.Required("boundaries").Each("\"boundaries\"", Solid)),
            "geometryinstance" => Instance(geometry, vertices),
            _ => new(0, []),
        };
    }

    private SolidsAtLevel Instance(JsonElement geometry, Point3[] vertices)
    {
        var template = Indexed(geometry.Required("template"), templates, "a template");
        var anchors = geometry.Required("boundaries").Each("\"boundaries\"", index => Indexed(index, vertices, "a vertex"));
        var matrix = geometry.Required("transformationMatrix").Each("the matrix", number => number.Number("a matrix's entry"));
        if (anchors is not [var anchor] || matrix.Length != 16)
        {
            throw new ValueException("a GeometryInstance needs one vertex and a matrix of 16 numbers.");
        }

        if (Interlocked.Add(ref nodesFromTemplates, template.Shapes.Sum(shape => shape.Points.Count())) > Limits.MaxReusedNodes)
        {
            throw new ValueException($"the file's templates make more than {Limits.MaxReusedNodes:N0} nodes.");
        }

        double Row(int start, Point3 node) => new Point3(matrix[start], matrix[start + 1], matrix[start + 2]).Dot(node) + matrix[start + 3];
        Point3 Place(Point3 node) => anchor + new Point3(Row(0, node), Row(4, node), Row(8, node));
        return template with { Shapes = [.. template.Shapes.Select(shape => shape.Moved(Place))] };
    }

    private sealed record SolidsAtLevel(double Level, Shape[] Shapes);
}
