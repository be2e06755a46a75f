using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Ifc.Shapes;

namespace Registry.Ifc.Samples;

/// <summary>
/// The sample tower's plan, by the centre lines of its walls: 36 m by 20 m with cut corners, and a corridor down the middle.
/// Each side has four bays of 9 m. The south side is the north side turned half round.
/// </summary>
internal static class FloorPlan
{
    public const double Facade = 0.3;
    public const double PartyWall = 0.2;
    public const double Partition = 0.1;

    public static Point3[] Outline { get; } = Points((-16, -10), (16, -10), (18, -8), (18, 8), (16, 10), (-16, 10), (-18, 8), (-18, -8));

    public static Point3[] Corridor { get; } = Points((-18, -1), (18, -1), (18, 1), (-18, 1));

    /// <summary>The rectangle between two lines on the north side, less the building's cut corners.</summary>
    public static Point3[] Cell(double west, double east, double south, double north) =>
    [
        .. Points((west, south), (east, south)),
        .. (east, north) == (18, 10) ? Points((18, 8), (16, 10)) : Points((east, north)),
        .. (west, north) == (-18, 10) ? Points((-16, 10), (-18, 8)) : Points((west, north)),
    ];

    /// <summary>A cell less half of each wall around it.</summary>
    public static Point3[] Room(Point3[] cell) => Inset(cell, (from, to) => Thickness((from + to) / 2) / 2);

    public static Point3[] Wall(Point3 from, Point3 to)
    {
        var half = Point3.Up.Cross((to - from).Normalized()) * (Thickness((from + to) / 2) / 2);
        return [from - half, to - half, to + half, from + half];
    }

    /// <summary>A convex, anticlockwise outline with each side moved inward.</summary>
    public static Point3[] Inset(Point3[] outline, Func<Point3, Point3, double> distance) =>
    [
        .. outline.Select((corner, i) =>
        {
            var before = outline[(i + outline.Length - 1) % outline.Length];
            var after = outline[(i + 1) % outline.Length];
            var (arriving, leaving) = ((corner - before).Normalized(), (after - corner).Normalized());
            return corner + (((leaving * distance(before, corner)) - (arriving * distance(corner, after))) / arriving.Cross(leaving).Z);
        }),
    ];

    public static Point3[] Points(params (double X, double Y)[] corners) => [.. corners.Select(at => new Point3(at.X, at.Y, 0))];

    /// <summary>The space over an outline between two heights, each of which may slope.</summary>
    public static Shape Between(Point3[] outline, Func<Point3, double> lower, Func<Point3, double> upper) =>
        outline.All(corner => (lower(corner), upper(corner)) == (lower(outline[0]), upper(outline[0])))
            ? new Prism([CurvePath.Through(outline).InPlan()], lower(outline[0]), upper(outline[0]))
            : Meshes.Of(
                Meshes.Loft([.. new[] { lower, upper }.Select(height => Face.Of(outline).Mapped(at => at with { Z = height(at) }))]));

    private static double Thickness(Point3 on) => (Math.Abs(on.X), Math.Abs(on.Y)) switch
    {
        (18, _) or (_, 10) or (17, 9) => Facade,
        (0 or 9, > 1) or (_, 1) => PartyWall,
        _ => Partition,
    };
}
