using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.OverlayNG;
using Registry.Geometry;
using Registry.Geometry.Indexes;
using Registry.Geometry.Shapes;

namespace Registry.Validation.Fitting;

/// <summary>
/// The outer boundary in plan of several solids, holes included. The union of their footprints, with slivers up to the thickness
/// tolerance closed, decides which points are on it. Positions always come from the solids' own corners and sides, so arcs stay exact.
/// </summary>
internal sealed class OuterBoundary
{
    /// <summary>A smaller change of direction, in degrees, is a point on a side or on an arc's chords.</summary>
    private const double MinTurn = 5;

    private static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 1000 };

    private readonly double nearness;
    private readonly Coordinate[][] rings;
    private readonly BoxTree<Side> unionSides;
    private readonly BoxTree<Side> sides;

    public OuterBoundary(IReadOnlyList<Solid> solids, Tolerances tolerances)
    {
        nearness = tolerances.Thickness / 2;
        var union = solids.Count == 0 ? Polygon.Empty : OverlayNGRobust.Union(solids.Select(solid => solid.Footprint));
        var closed = union.Buffer(nearness, Mitred).Buffer(-nearness, Mitred);
        var polygons = Enumerable.Range(0, closed.NumGeometries).Select(closed.GetGeometryN).OfType<Polygon>();
        rings = [.. polygons.SelectMany(RingsOf)];
        unionSides = new(rings.SelectMany(SidesOf), SideGeometry.Extent);
        sides = new(solids.SelectMany(SidesOf), SideGeometry.Extent);
        Corners = [.. sides.Items.Select(side => side.Start).Distinct().Where(PassesThrough).Order()];
    }

    public OuterBoundary(IEnumerable<Extent> units, Tolerances tolerances)
        : this([.. units.Where(unit => unit.Class.IsPrimary).SelectMany(unit => unit.Parts)], tolerances)
    {
    }

    /// <summary>The solids' own corners that lie on it.</summary>
    public Point3[] Corners { get; }

    /// <summary>Those of the corners at which it turns, or at which an arc ends.</summary>
    public Point3[] TurningCorners()
    {
        var turns = rings.SelectMany(ring => ring.Skip(1).Where((_, i) => IsTurn(ring, i + 1))).Select(At);
        var arcEnds = sides.Items.Where(side => side.Bulge != 0 && PassesThrough(side.Middle))
            .SelectMany(arc => new[] { arc.Start, arc.End });
        var corners = new PointIndex(Corners);
        return [.. turns.Concat(arcEnds).Select(turn => corners.Nearest(turn, nearness)).OfType<Point3>().Distinct()];
    }

    public bool PassesThrough(Point3 point) => Within(unionSides, point, nearness).Any();

    /// <summary>The nearest point of it within reach, with the side that it is on.</summary>
    public (Point3 At, Side Side)? Nearest(Point3 point, double reach) =>
        Within(sides, point, reach).Where(near => PassesThrough(near.At)).ToArray() is [_, ..] found
            ? found.MinBy(near => near.At.DistanceTo(point))
            : null;

    private static IEnumerable<(Point3 At, Side Side)> Within(BoxTree<Side> index, Point3 point, double reach) =>
        index.Near(new Box(point, point).Grown(reach)).Select(side => (At: side.Nearest(point), side))
            .Where(near => near.At.DistanceTo(point) <= reach);

    private static IEnumerable<Side> SidesOf(Solid solid) => solid.Shape is Prism prism
        ? prism.Rings.SelectMany(ring => ring.Sides)
        : solid.Footprint.Geometries.Cast<Polygon>().SelectMany(RingsOf).SelectMany(SidesOf);

    private static IEnumerable<Side> SidesOf(Coordinate[] ring) => ring.Zip(ring.Skip(1), (from, to) => new Side(At(from), At(to), 0));

    private static IEnumerable<Coordinate[]> RingsOf(Polygon polygon) =>
        polygon.Holes.Prepend(polygon.Shell).Select(ring => ring.Coordinates);

    private static Point3 At(Coordinate coordinate) => new(coordinate.X, coordinate.Y, 0);

    private static bool IsTurn(Coordinate[] ring, int i) =>
        AngleUtility.ToDegrees(AngleUtility.AngleBetween(ring[i - 1], ring[i], ring[i + 1 < ring.Length ? i + 1 : 1])) < 180 - MinTurn;
}
