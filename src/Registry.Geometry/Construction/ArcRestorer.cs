using Registry.Geometry.Shapes;

namespace Registry.Geometry.Construction;

/// <summary>
/// Puts arcs back where a constructed outline runs along the chords that stood in for the operands' arcs. A run of chords that covers a
/// whole arc gets that arc's exact bulge, and a part of one gets the arc through its ends and middle. A lone chord of a longer arc stays
/// straight.
/// </summary>
internal sealed class ArcRestorer
{
    private readonly Dictionary<(Point3 From, Point3 To), Side> _arcs = [];

    public ArcRestorer(IEnumerable<Ring> rings)
    {
        foreach (var arc in rings.SelectMany(ring => ring.Sides).Where(side => side.Bulge != 0))
        {
            Point3[] points = [arc.Start, .. arc.InnerPoints(), arc.End];
            foreach (var (from, to) in points.Zip(points.Skip(1)))
            {
                _arcs[(from, to)] = arc;
                _arcs[(to, from)] = arc.Reversed();
            }
        }
    }

    public Ring Restore(IReadOnlyList<Point3> ring)
    {
        Point3 At(int i) => ring[i % ring.Count];
        Side? ArcFrom(int i) => _arcs.TryGetValue((At(i), At(i + 1)), out var arc) ? arc : null;

        var first = Enumerable.Range(1, ring.Count).FirstOrDefault(i => ArcFrom(i) is null || ArcFrom(i) != ArcFrom(i - 1));
        List<Corner> corners = [];
        var start = first;
        while (start < first + ring.Count)
        {
            var arc = ArcFrom(start);
            var end = start + 1;
            while (arc is not null && end < first + ring.Count && ArcFrom(end) == arc)
            {
                end++;
            }

            var bulge = 0.0;
            if (arc is { } whole && whole.Start == At(start) && whole.End == At(end))
            {
                bulge = whole.Bulge;
            }
            else if (end > start + 1)
            {
                bulge = Side.Through(At(start), At((start + end) / 2), At(end)).Bulge;
            }

            corners.Add(new(At(start).X, At(start).Y, bulge));
            start = end;
        }

        return new(corners);
    }
}
