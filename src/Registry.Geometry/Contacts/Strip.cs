using Registry.Geometry.Convex;

namespace Registry.Geometry.Contacts;

/// <summary>A place where two solids face each other across more than the thickness tolerance, but not much more.</summary>
/// <param name="Middle">Half way between the two faces.</param>
/// <param name="Width">The distance between them there.</param>
public sealed record Strip(Point3 Middle, double Width)
{
    /// <summary>The strips up to a width, the largest first.</summary>
    public static IEnumerable<Strip> Between(Solid solid, Solid other, double widest, Tolerances tolerances) =>
        Facing.Between(solid, other, tolerances.Thickness, widest)
            .Where(facing => Polygon3.Breadth(facing.Seen) > tolerances.Thickness)
            .OrderByDescending(facing => Polygon3.Area(facing.Seen))
            .Select(facing => (facing.Facet, facing.Other, Seen: MiddleOf(facing.Seen)))
            .Where(at => at.Facet.Plane.OffsetOf(at.Seen) > tolerances.Thickness + at.Facet.Warp + at.Other.Warp)
            .Select(at => new Strip((at.Seen + at.Facet.Plane.Project(at.Seen)) / 2, at.Facet.Plane.OffsetOf(at.Seen)));

    private static Point3 MiddleOf(Point3[] polygon) =>
        Polygon3.Mean(Array.ConvertAll(polygon, LidHeights.Beyond(polygon.Select(corner => corner.Z), margin: 1).Closed));
}
