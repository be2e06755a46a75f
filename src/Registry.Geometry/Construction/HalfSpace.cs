using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Construction;

/// <summary>As much of the space behind a plane as matters to a box. A level or upright plane gives a prism.</summary>
internal static class HalfSpace
{
    private const double Margin = 1;

    public static Solid? Behind(Plane plane, Box around)
    {
        var box = around.Grown(Margin);
        Point3[] outline = [new(box.Min.X, box.Min.Y, 0), new(box.Max.X, box.Min.Y, 0), new(box.Max.X, box.Max.Y, 0), new(box.Min.X, box.Max.Y, 0)];
        if (Math.Abs(plane.Normal.Z) < 1e-12)
        {
            return Polygon.Behind(outline, plane) is { Length: > 0 } kept ? Solid.Of(PrismOn(kept)) : null;
        }

        if (plane.Normal is { X: 0, Y: 0 })
        {
            return Solid.Of(plane.Normal.Z > 0 ? PrismOn(outline) with { Upper = plane.Origin.Z } : PrismOn(outline) with { Lower = plane.Origin.Z });
        }

        var heights = Array.ConvertAll(outline, corner => -plane.OffsetOf(corner) / plane.Normal.Z);
        if (!double.IsFinite(box.Size.Z) && heights.Max() - heights.Min() > 1e6)
        {
            throw new ConstructionException("the plane is too nearly vertical to cut an open shape; use a vertical one", plane.Origin);
        }

        var lids = double.IsFinite(box.Size.Z) ? Heights.Horizons : Heights.Beyond([.. heights, box.Min.Z, box.Max.Z], Margin);
        var faces = Cell.Of(lids.Closed(box)).Split(plane, 1e-6).Behind?.Walls.Where(wall => !Array.TrueForAll(wall.Corners, IsOnOneLid(wall.Corners[0])));
        return faces is null ? null : Solid.Of(new Polyhedron([[.. faces.Select(wall => Face.Of(wall.Corners).Mapped(lids.Opened))]]));

        Predicate<Point3> IsOnOneLid(Point3 first) => corner => lids.IsOnLid(corner) && corner.Z == first.Z;
    }

    private static Prism PrismOn(Point3[] outline) => new([new Ring([.. outline.Select(corner => new Corner(corner.X, corner.Y))])]);
}
