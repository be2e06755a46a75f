namespace Registry.Geometry.Convex;

/// <summary>A convex piece of a face, lying in the face's plane. The solid is behind it.</summary>
internal sealed class Facet(Point3[] corners, Plane plane, double warp, int face)
{
    public Point3[] Corners { get; } = corners;

    public Plane Plane { get; } = plane;

    /// <summary>How far the face's nodes stray from its plane: the doubt about where the boundary lies.</summary>
    public double Warp { get; } = warp;

    /// <summary>The face's position in its solid.</summary>
    public int Face { get; } = face;

    /// <summary>The extent, with the warp around it.</summary>
    public Box Box { get; } = Box.Around(corners).Grown(warp);

    /// <summary>A plane through each edge, square to the facet and facing away from it.</summary>
    public Plane[] Rims => field ??= FindRims();

    public Facet With(Point3[] otherCorners) => new(otherCorners, Plane, Warp, Face);

    public double DistanceTo(Point3 point) => ShortestWayTo(point).Length;

    /// <summary>The step to a point from the nearest place on the facet.</summary>
    public Point3 ShortestWayTo(Point3 point)
    {
        var isOverFacet = true;
        foreach (var rim in Rims)
        {
            isOverFacet &= rim.OffsetOf(point) <= 0;
        }

        if (isOverFacet && Rims.Length >= 3)
        {
            return Plane.Normal * Plane.OffsetOf(point);
        }

        var (shortest, least, previous) = (default(Point3), double.PositiveInfinity, Corners[^1]);
        foreach (var corner in Corners)
        {
            var way = new Segment(previous, corner).ShortestWayTo(point);
            (shortest, least) = way.Dot(way) < least ? (way, way.Dot(way)) : (shortest, least);
            previous = corner;
        }

        return shortest;
    }

    /// <summary>The part of a convex polygon that lies squarely over or under this facet, an inset away from its edges.</summary>
    public Point3[] Over(Point3[] polygon, double inset = 0)
    {
        foreach (var rim in Rims)
        {
            polygon = Polygon3.Behind(polygon, rim.Advanced(-inset));
        }

        return polygon;
    }

    private Plane[] FindRims()
    {
        var (rims, previous) = (new List<Plane>(Corners.Length), Corners[^1]);
        foreach (var corner in Corners)
        {
            // An edge of a few microns, left by a cut, has no direction to speak of.
            var outward = (corner - previous).Cross(Plane.Normal);
            if (outward.Length > 1e-5)
            {
                rims.Add(new(corner, outward));
            }

            previous = corner;
        }

        return [.. rims];
    }
}
