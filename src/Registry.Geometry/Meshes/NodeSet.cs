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
    private const double JustUnder = 0.999;

    // Points are sorted along this direction. It is oblique to the usual walls and floors, so that few points tie.
    private static readonly Point3 SweepDirection = new Point3(0.7411, 0.5237, 0.4201).Normalized();

    private readonly Dictionary<Point3, int> _numbers = [];

    public NodeSet(IEnumerable<Point3> points, double tolerance)
    {
        var sorted = points.Distinct().ToArray();
        Array.Sort(sorted, (a, b) => (a.Dot(SweepDirection), a).CompareTo((b.Dot(SweepDirection), b)));
        List<Point3> nodes = new(sorted.Length);
        foreach (var point in sorted)
        {
            var number = nodes.Count;
            var least = tolerance * JustUnder;
            for (var i = nodes.Count - 1; i >= 0 && (point - nodes[i]).Dot(SweepDirection) < tolerance; i--)
            {
                var distance = point.DistanceTo(nodes[i]);
                if (distance < least)
                {
                    number = i;
                    least = distance;
                }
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
        var along = (end - start).Normalized();
        var length = start.DistanceTo(end);
        var resting = Index.Near(Box.Around(start, end).Grown(tolerance));

        // Nodes within half a tolerance of an end are left out, or two edges from one node could each be split at the other's end.
        resting.RemoveAll(node =>
            Math.Abs((Points[node] - start).Dot(along) - (length / 2)) >= (length - tolerance) / 2
            || new Segment(start, end).DistanceTo(Points[node]) >= tolerance * JustUnder);
        if (resting.Count == 0)
        {
            return [];
        }

        int[] ordered = [.. resting.OrderBy(node => (Points[node] - start).Dot(along))];
        return edge.Direction > 0 ? ordered : [.. ordered.Reverse()];
    }
}
