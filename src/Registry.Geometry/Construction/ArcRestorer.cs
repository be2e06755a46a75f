using Registry.Geometry.Shapes;

namespace Registry.Geometry.Construction;

/// <summary>Puts arcs back where a constructed outline runs along the chords that stood in for the operands' arcs.</summary>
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
                (_arcs[(from, to)], _arcs[(to, from)]) = (arc, arc.Reversed());
            }
        }
    }

    public Ring Restore(IReadOnlyList<Point3> ring)
    {
        Point3 At(int i) => ring[i % ring.Count];
        Side? ArcFrom(int i) => _arcs.TryGetValue((At(i), At(i + 1)), out var arc) ? arc : null;

        var first = Enumerable.Range(1, ring.Count).FirstOrDefault(i => ArcFrom(i) is null || ArcFrom(i) != ArcFrom(i - 1));
        List<Corner> corners = [];
        for (int start = first, end; start < first + ring.Count; start = end)
        {
            var arc = ArcFrom(start);
            for (end = start + 1; arc is not null && end < first + ring.Count && ArcFrom(end) == arc; end++)
            {
            }

            var bulge = arc is { } whole && whole.Start == At(start) && whole.End == At(end) ? whole.Bulge
                : end > start + 1 ? Side.Through(At(start), At((start + end) / 2), At(end)).Bulge
                : 0;
            corners.Add(new(At(start).X, At(start).Y, bulge));
        }

        return new(corners);
    }
}
