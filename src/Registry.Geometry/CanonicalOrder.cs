using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;
using Registry.Geometry.Regions;

namespace Registry.Geometry;

/// <summary>
/// Puts corners, facets and solids in an order that depends only on their coordinates. For a region just thicker than the tolerance a
/// search may answer either way, and its answer must not depend on how a file lists its units, faces or corners.
/// </summary>
internal static class CanonicalOrder
{
    /// <summary>The same loop, from its least corner.</summary>
    public static Point3[] Ring(Point3[] corners)
    {
        var least = 0;
        for (var i = 1; i < corners.Length; i++)
        {
            if (corners[i] < corners[least])
            {
                least = i;
            }
        }

        return least == 0 ? corners : [.. corners.AsSpan(least), .. corners.AsSpan(0, least)];
    }

    public static BoxTree<Facet> Facets(IEnumerable<Facet> facets)
    {
        Facet[] sorted = [.. facets];
        Array.Sort(sorted, (a, b) => a.Corners.AsSpan().SequenceCompareTo(b.Corners));
        return new(sorted, facet => facet.Box);
    }

    public static Solid[] Solids(IEnumerable<Solid> solids)
    {
        Solid[] sorted = [.. solids];
        Array.Sort(sorted, Compare);
        return sorted;
    }

    public static Space[] Pair(Space a, Space b)
    {
        var order = Compare(a.Box, b.Box);
        if (order == 0)
        {
            order = Compare(a.Solids, b.Solids);
        }

        return order > 0 ? [b, a] : [a, b];
    }

    private static int Compare(Solid a, Solid b)
    {
        if (a == b)
        {
            return 0;
        }

        var order = Compare(a.Box, b.Box);
        return order != 0 ? order : Compare([a], [b]);
    }

    private static int Compare(Box a, Box b) => (a.Min, a.Max).CompareTo((b.Min, b.Max));

    private static int Compare(IEnumerable<Solid> a, IEnumerable<Solid> b) => SortedNodes(a).SequenceCompareTo(SortedNodes(b));

    private static ReadOnlySpan<Point3> SortedNodes(IEnumerable<Solid> solids) => solids.SelectMany(solid => solid.Nodes).Order().ToArray();
}
