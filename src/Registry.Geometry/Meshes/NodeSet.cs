using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;

namespace Registry.Geometry.Meshes;

/// <summary>
/// Numbered nodes, no two closer than a tolerance (axiom A1). Each is one of the points given, so no point moves further
/// than the tolerance, and their order depends only on where they are (axiom A0).
/// </summary>
internal sealed class NodeSet
{
    // Points exactly a tolerance apart, as on a millimetre grid, stay apart whatever the rounding of doubles.
    private const double Strictly = 0.999;

    // Square to no wall that anyone builds, so that few points are level along it.
    private static readonly Point3 SweepDirection = new Point3(0.7411, 0.5237, 0.4201).Normalized();

    private readonly Dictionary<Point3, int> _numbers = [];

    public NodeSet(IEnumerable<Point3> points, double tolerance)
    {
        var sorted = points.Distinct().ToArray();
        Array.Sort(sorted, (a, b) => (a.Dot(SweepDirection), a).CompareTo((b.Dot(SweepDirection), b)));
        List<Point3> nodes = new(sorted.Length);
        foreach (var point in sorted)
        {
            var (number, least) = (nodes.Count, tolerance * Strictly);
            for (var i = nodes.Count - 1; i >= 0 && (point - nodes[i]).Dot(SweepDirection) < tolerance; i--)
            {
                (number, least) = point.DistanceTo(nodes[i]) < least ? (i, point.DistanceTo(nodes[i])) : (number, least);
            }

            _numbers[point] = number;
            if (number == nodes.Count)
            {
                nodes.Add(point);
            }
        }

        Points = [.. nodes];
    }

    public Point3[] Points { get; }

    private BoxTree<int> Index => field ??= new(Enumerable.Range(0, Points.Length), node => new(Points[node], Points[node]));

    /// <summary>The node that one of the given points became.</summary>
    public int NumberOf(Point3 point) => _numbers[point];

    /// <summary>The nodes that rest on an edge, between its ends, in order along it.</summary>
    public int[] RestingOn(Edge edge, double tolerance)
    {
        var (start, end) = (Points[edge.Undirected.From], Points[edge.Undirected.To]);
        var (along, length) = ((end - start).Normalized(), start.DistanceTo(end));
        var resting = Index.Near(Box.Around(start, end).Grown(tolerance));

        // Half a tolerance from the ends, or two edges from one node could each claim the other's end.
        resting.RemoveAll(node =>
            Math.Abs((Points[node] - start).Dot(along) - (length / 2)) >= (length - tolerance) / 2
            || new Segment(start, end).DistanceTo(Points[node]) >= tolerance * Strictly);
        if (resting.Count == 0)
        {
            return [];
        }

        int[] ordered = [.. resting.OrderBy(node => (Points[node] - start).Dot(along))];
        return edge.Direction > 0 ? ordered : [.. ordered.Reverse()];
    }
}
