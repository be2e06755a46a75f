namespace Registry.Geometry.Convex;

/// <summary>A convex piece of a face, lying in the face's plane. The solid is behind it.</summary>
internal sealed class Facet(Point3[] corners, Plane plane, double warp, int face)
{
    public Point3[] Corners { get; } = corners;

    public Plane Plane { get; } = plane;

    /// <summary>How far the face's nodes are from its plane, and so how uncertain the boundary's position is.</summary>
    public double Warp { get; } = warp;

    /// <summary>The face's position in its solid.</summary>
    public int Face { get; } = face;

    /// <summary>The extent, with the warp around it.</summary>
    public Box Box { get; } = Box.Around(corners).Grown(warp);

    /// <summary>A plane through each edge, square to the facet and facing away from it.</summary>
    public Plane[] EdgePlanes => field ??= FindEdgePlanes();

    public Facet With(Point3[] otherCorners) => new(otherCorners, Plane, Warp, Face);

    public double DistanceTo(Point3 point) => VectorTo(point).Length;

    /// <summary>The vector to a point from the nearest place on the facet.</summary>
    public Point3 VectorTo(Point3 point)
    {
        var isOverFacet = true;
        foreach (var edgePlane in EdgePlanes)
        {
            isOverFacet &= edgePlane.OffsetOf(point) <= 0;
        }

        if (isOverFacet && EdgePlanes.Length >= 3)
        {
            return Plane.Normal * Plane.OffsetOf(point);
        }

        var shortest = default(Point3);
        var least = double.PositiveInfinity;
        var previous = Corners[^1];
        foreach (var corner in Corners)
        {
            var vector = new Segment(previous, corner).VectorTo(point);
            var squared = vector.Dot(vector);
            if (squared < least)
            {
                shortest = vector;
                least = squared;
            }

            previous = corner;
        }

        return shortest;
    }

    /// <summary>The part of a convex polygon that lies squarely over or under this facet, an inset away from its edges.</summary>
    public Point3[] Over(Point3[] polygon, double inset = 0)
    {
        foreach (var edgePlane in EdgePlanes)
        {
            polygon = Polygon3.Behind(polygon, edgePlane.Advanced(-inset));
        }

        return polygon;
    }

    private Plane[] FindEdgePlanes()
    {
        var edgePlanes = new List<Plane>(Corners.Length);
        var previous = Corners[^1];
        foreach (var corner in Corners)
        {
            // An edge of a few microns, left by a cut, has no reliable direction.
            var outward = (corner - previous).Cross(Plane.Normal);
            if (outward.Length > 1e-5)
            {
                edgePlanes.Add(new(corner, outward));
            }

            previous = corner;
        }

        return [.. edgePlanes];
    }
}
