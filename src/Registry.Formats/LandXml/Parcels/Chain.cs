using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Formats.LandXml.Parcels;

/// <summary>
/// Segments end to end. Two ends meet if they are within the node tolerance. The gap is the distance from the last end back to the start:
/// a chain whose gap is wider than the tolerance stays open, and is reported.
/// </summary>
internal sealed record Chain(IReadOnlyList<BoundarySegment> Segments, double Gap)
{
    private static readonly double MaxGap = Tolerances.Default.Node * 1.001;

    public bool IsClosed => Gap <= MaxGap;

    public double Perimeter => Segments.Sum(segment => segment.Length);

    public Ring Ring => new(
    [
        .. Segments.Select(segment => new Corner(segment.Start.At.X, segment.Start.At.Y, segment.Bulge)),
        .. IsClosed ? [] : new[] { new Corner(Segments[^1].End.At.X, Segments[^1].End.At.Y) },
    ]);

    public Point3[] Nodes => [.. Segments.Select(segment => segment.Start.At), .. IsClosed ? [] : new[] { Segments[^1].End.At }];

    /// <summary>
    /// Joins segments in the file's order, and looks further afield only where that breaks off:
    /// drawing programs list lines in any order and direction. Each closing starts a new chain.
    /// </summary>
    /// <param name="segments">As the file lists them.</param>
    /// <param name="between">The step from one position to another in metres, with or without its height.</param>
    public static List<Chain> Join(BoundarySegment[] segments, Func<Point3, Point3, Point3> between)
    {
        var isUsed = new bool[segments.Length];
        var ends = new Lazy<ILookup<(long, long), int>>(() => segments
            .SelectMany((segment, index) => new[] { (At: segment.Start.At, Index: index), (At: segment.End.At, Index: index) })
            .ToLookup(end => Cell(end.At), end => end.Index));
        var last = 0;

        (long X, long Y) Cell(Point3 at)
        {
            var cell = between(segments[0].Start.At, at) / (2 * MaxGap);
            return ((long)Math.Floor(cell.X), (long)Math.Floor(cell.Y));
        }

        bool Meet(Point3 a, Point3 b) => between(a, b).Length <= MaxGap;
        IEnumerable<int> Candidates(Point3 at)
        {
            yield return (last + 1) % segments.Length;
            var (x, y) = Cell(at);
            foreach (var index in Enumerable.Range(0, 9).SelectMany(near => ends.Value[(x + (near / 3) - 1, y + (near % 3) - 1)]))
            {
                yield return index;
            }
        }

        void Extend(List<BoundarySegment> chain)
        {
            while (chain[^1].End.At is var at && (chain.Count == 1 || !Meet(at, chain[0].Start.At)))
            {
                bool Continues(int i) => !isUsed[i] && (Meet(at, segments[i].Start.At) || Meet(at, segments[i].End.At));
                var next = Candidates(at).FirstOrDefault(Continues, -1);
                if (next < 0)
                {
                    return;
                }

                isUsed[next] = true;
                last = next;
                chain.Add(Meet(at, segments[next].Start.At) ? segments[next] : segments[next].Reversed());
            }
        }

        static void Reverse(List<BoundarySegment> chain)
        {
            var reversed = chain.Select(segment => segment.Reversed()).Reverse().ToArray();
            chain.Clear();
            chain.AddRange(reversed);
        }

        var chains = new List<Chain>();
        for (var first = 0; first < segments.Length; first++)
        {
            // A line of no length, left over when its ring has closed, is not the start of another.
            if (isUsed[first] || Meet(segments[first].Start.At, segments[first].End.At))
            {
                continue;
            }

            isUsed[first] = true;
            last = first;
            List<BoundarySegment> chain = [segments[first]];
            Extend(chain);
            if (!Meet(chain[^1].End.At, chain[0].Start.At))
            {
                Reverse(chain);
                Extend(chain);
                Reverse(chain);
            }

            chains.Add(new(chain, between(chain[^1].End.At, chain[0].Start.At).Length));
        }

        return chains;
    }
}
