using System.ComponentModel.DataAnnotations;
using Registry.Dealings.Scenes;
using Registry.Formats.Writing;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Units;
using DrawnBody = System.Collections.Generic.IEnumerable<double[][]>;

namespace Registry.Dealings.Json;

/// <summary>A scene as the pages read it. A body is a list of faces, a face a list of rings, and a ring a flat list of x, y, z.</summary>
/// <param name="Origin">The easting and northing from which x and y count: a graphics card cannot hold a millimetre of a northing.</param>
/// <param name="Cut">The lower and upper heights at which open ends are cut.</param>
/// <param name="Faults">The region of each finding, in the report's order.</param>
internal sealed record Scene(
    [property: Length(2, 2)] double[] Origin, [property: Length(2, 2)] double[] Cut, bool IsPartial, IEnumerable<SceneUnit> Units,
    IEnumerable<DrawnBody> Walls, IEnumerable<IEnumerable<DrawnBody>> Faults)
{
    private const int Decimals = 4;

    public static Scene Of(SceneContents scene)
    {
        var shapes = scene.Units.SelectMany(unit => unit.Shapes).ToList();
        var first = shapes.SelectMany(shape => shape.Points).FirstOrDefault(IsDrawable);
        var origin = new Point3(Math.Round(first.X), Math.Round(first.Y), 0);
        var cut = CutHeights.Around(
            [.. shapes, .. scene.Walls.Select(wall => wall.Body), .. scene.Findings.SelectMany(finding => finding.Region)]);
        DrawnBody Draw(Shape shape) => BodyOf(shape, origin, cut);

        return new(
            [origin.X, origin.Y],
            [cut.Lower, cut.Upper],
            scene.IsPartial,
            scene.Units.Select(unit => new SceneUnit(
                unit.Id.ToString(), unit.Class.Code, unit.Class.IsPrimary, unit.Level == Level.Stratum, unit.IsSubject, unit.Owners,
                unit.Shapes.Select(Draw))),
            scene.Walls.Select(wall => Draw(wall.Body)),
            scene.Findings.Select(finding => finding.Region.Select(Draw)));
    }

    /// <summary>A broken shape is drawn too, unless it has a point that is nowhere.</summary>
    private static DrawnBody BodyOf(Shape shape, Point3 origin, CutHeights cut)
    {
        if (!shape.Points.Any() || !shape.Points.All(IsDrawable))
        {
            return [];
        }

        var faces = CutShape.Shells(shape, cut).SelectMany(shell => shell);
        return faces.Select(face => face.Rings.Select(ring => CoordinatesOf(ring, origin)).ToArray());
    }

    private static double[] CoordinatesOf(IEnumerable<Point3> ring, Point3 origin) =>
        [.. ring.SelectMany(node => new[] { node.X - origin.X, node.Y - origin.Y, node.Z }).Select(value => Math.Round(value, Decimals))];

    private static bool IsDrawable(Point3 point) => double.IsFinite(point.X) && double.IsFinite(point.Y) && !double.IsNaN(point.Z);
}

/// <param name="IsSubject">Whether the scene is about it. The others surround those that it is about.</param>
internal sealed record SceneUnit(
    string Id, string Class, bool IsPrimary, bool IsStratum, bool IsSubject, IReadOnlyList<string> Owners, IEnumerable<DrawnBody> Bodies);
