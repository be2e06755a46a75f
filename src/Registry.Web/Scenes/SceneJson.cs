using System.Text.Json;
using Registry.Formats.Writing;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Web.Scenes;

/// <summary>
/// A scene as the pages read it. A body is a list of faces, a face a list of rings, and a ring a flat list of x, y and z.
/// Positions count from an origin, since a graphics card cannot hold a millimetre of a northing. Open ends are cut at two heights.
/// </summary>
internal sealed class SceneJson(Utf8JsonWriter json, Point3 origin, CutHeights cut)
{
    public static void Write(Utf8JsonWriter json, Scene scene)
    {
        var shapes = scene.Figures.SelectMany(figure => figure.Shapes).ToList();
        var first = shapes.SelectMany(shape => shape.Points).FirstOrDefault(IsDrawable);
        var heights = CutHeights.Around(
            [.. shapes, .. scene.Walls.Select(wall => wall.Body), .. scene.Findings.SelectMany(fault => fault.Region)]);
        new SceneJson(json, new(Math.Round(first.X), Math.Round(first.Y), 0), heights).Write(scene);
    }

    private static bool IsDrawable(Point3 point) => double.IsFinite(point.X) && double.IsFinite(point.Y) && !double.IsNaN(point.Z);

    private void Write(Scene scene)
    {
        json.WriteStartObject();
        List("origin", [origin.X, origin.Y], json.WriteNumberValue);
        List("cut", [cut.Lower, cut.Upper], json.WriteNumberValue);
        json.WriteBoolean("isPartial", scene.IsPartial);
        List("units", scene.Figures, Write);
        List("walls", scene.Walls, wall => Write(wall.Body));
        List("faults", scene.Findings, Write);
        json.WriteEndObject();
    }

    private void Write(Figure figure)
    {
        json.WriteStartObject();
        json.WriteString("id", figure.Id.ToString());
        json.WriteString("class", figure.Class.Code);
        json.WriteBoolean("isPrimary", figure.Class.IsPrimary);
        json.WriteBoolean("isStratum", figure.Level == Level.Stratum);
        json.WriteBoolean("isSubject", figure.IsSubject);
        List("owners", figure.Owners, json.WriteStringValue);
        List("bodies", figure.Shapes, Write);
        json.WriteEndObject();
    }

    private void Write(Finding finding) => List(null, finding.Region, Write);

    /// <summary>A broken shape is drawn as far as it can be.</summary>
    private void Write(Shape shape)
    {
        var faces = shape.Points.Any() && shape.Points.All(IsDrawable) ? CutShape.Shells(shape, cut).SelectMany(shell => shell) : [];
        List(null, faces, face => List(null, face.Rings, ring => List(null, ring, Write)));
    }

    private void Write(Point3 node)
    {
        json.WriteNumberValue(Math.Round(node.X - origin.X, 4));
        json.WriteNumberValue(Math.Round(node.Y - origin.Y, 4));
        json.WriteNumberValue(Math.Round(node.Z, 4));
    }

    private void List<T>(string? name, IEnumerable<T> items, Action<T> write)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }
}
