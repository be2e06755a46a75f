namespace Registry.Geometry.Regions;

/// <summary>
/// A quick proof that two solids barely overlap: a plane, parallel to one of their faces, with one solid on each side. It is tried only
/// on small solids, and misses pairs that interlock.
/// </summary>
internal static class Separation
{
    // Past this many node-and-face pairs, looking for the plane costs more than the search that it would save.
    private const int MaxNodeFacePairs = 20_000;
    private const int MaxCorners = 24;

    /// <summary>Whether all that they share lies in a slab of the given thickness. After false, it still may.</summary>
    public static bool Exists(Solid a, Solid b, double thickness)
    {
        var shared = a.Box.Intersection(b.Box).Size;
        if (shared.X <= thickness || shared.Y <= thickness || shared.Z <= thickness)
        {
            return true;
        }

        if (a is PrismSolid first && b is PrismSolid second)
        {
            var (ring, other) = (first.Outline.Rings[0], second.Outline.Rings[0]);
            return IsBesideASide(ring, other, thickness) || IsBesideASide(other, ring, thickness);
        }

        return (long)(a.Nodes.Length + b.Nodes.Length) * (a.Normals.Length + b.Normals.Length) <= MaxNodeFacePairs
            && (IsBeyondAFace(a, b, thickness) || IsBeyondAFace(b, a, thickness));
    }

    private static bool IsBeyondAFace(Solid solid, Solid other, double thickness)
    {
        foreach (var normal in solid.Normals)
        {
            if (IsBeyond(solid.Nodes, other.Nodes, normal, thickness))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsBesideASide(Point3[] ring, Point3[] other, double thickness)
    {
        for (var i = 0; i < ring.Length && ring.Length + other.Length <= MaxCorners; i++)
        {
            if (IsBeyond(ring, other, (ring[(i + 1) % ring.Length] - ring[i]).Cross(Point3.Up), thickness))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsBeyond(Point3[] nodes, Point3[] others, Point3 direction, double thickness)
    {
        var plane = new Plane(nodes[0], direction);
        return direction != default && plane.OffsetsOf(nodes).Greatest - plane.OffsetsOf(others).Least <= thickness;
    }
}
