using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;
using Registry.Geometry.Regions;

namespace Registry.Geometry;

/// <summary>
/// Orders that depend only on where things are. Just over the tolerance a search may answer either way, and which way
/// must not depend on how a file lists its units, faces or corners.
/// </summary>
internal static class Canonical
{
    /// <summary>The same loop, from its least corner.</summary>
    public static Point3[] Ring(Point3[] corners)
    {
        var least = 0;
        for (var i = 1; i < corners.Length; i++)
        {
            least = corners[i] < corners[least] ? i : least;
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

    public static Space[] Pair(Space a, Space b) => (Compare(a.Box, b.Box) is not 0 and var order ? order : Compare(a.Solids, b.Solids)) > 0
        ? [b, a]
        : [a, b];

    private static int Compare(Solid a, Solid b) => a == b ? 0 : Compare(a.Box, b.Box) is not 0 and var order ? order : Compare([a], [b]);

    private static int Compare(Box a, Box b) => (a.Min, a.Max).CompareTo((b.Min, b.Max));

    private static int Compare(IEnumerable<Solid> a, IEnumerable<Solid> b) => SortedNodes(a).SequenceCompareTo(SortedNodes(b));

    private static ReadOnlySpan<Point3> SortedNodes(IEnumerable<Solid> solids) => solids.SelectMany(solid => solid.Nodes).Order().ToArray();
}
