using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Construction;

/// <summary>
/// Builds a solid that stands in for the space behind a plane, as far as a margin beyond a box. A level or vertical plane gives a prism.
/// A plane that is almost vertical cannot cut a box that is open above or below.
/// </summary>
internal static class HalfSpace
{
    private const double Margin = 1;

    /// <summary>In metres: how far a plane may rise across an open box.</summary>
    private const double MaxRise = 1e6;

    public static Solid? Behind(Plane plane, Box around)
    {
        var box = around.Grown(Margin);
        var ((west, south, _), (east, north, _)) = box;
        Point3[] outline = [new(west, south, 0), new(east, south, 0), new(east, north, 0), new(west, north, 0)];
        if (Math.Abs(plane.Normal.Z) < 1e-12)
        {
            return Polygon3.Behind(outline, plane) is { Length: > 0 } kept ? Solid.Of(PrismOn(kept)) : null;
        }

        if (plane.Normal is { X: 0, Y: 0 })
        {
            var column = PrismOn(outline);
            var height = plane.Origin.Z;
            return Solid.Of(plane.Normal.Z > 0 ? column with { Upper = height } : column with { Lower = height });
        }

        var heights = Array.ConvertAll(outline, corner => -plane.OffsetOf(corner) / plane.Normal.Z);
        if (!double.IsFinite(box.Size.Z) && heights.Max() - heights.Min() > MaxRise)
        {
            throw new ConstructionException("the plane is too nearly vertical to cut an open shape; use a vertical one", plane.Origin);
        }

        var lids = double.IsFinite(box.Size.Z) ? LidHeights.Horizons : LidHeights.Beyond([.. heights, box.Min.Z, box.Max.Z], Margin);
        bool IsLid(Point3[] wall) => Array.TrueForAll(wall, corner => lids.IsOnLid(corner) && corner.Z == wall[0].Z);
        var walls = Cell.Of(lids.Closed(box)).Split(plane, onPlane: 1e-6).Behind?.Walls
            .Select(wall => wall.Corners).Where(wall => !IsLid(wall));
        return walls is null ? null : Solid.Of(new Polyhedron([[.. walls.Select(wall => Face.Of(wall).Mapped(lids.Opened))]]));
    }

    private static Prism PrismOn(Point3[] outline) => new([new Ring([.. outline.Select(corner => new Corner(corner.X, corner.Y))])]);
}
