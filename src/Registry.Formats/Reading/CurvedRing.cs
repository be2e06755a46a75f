using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Formats.Reading;

/// <summary>Builds a ring from line strings and circular strings laid end to end, as JSON-FG and well-known binary give them.</summary>
internal sealed class CurvedRing
{
    private readonly List<Corner> corners = [];

    public void Add(Corner[] points, bool areArcs)
    {
        if (corners.Count > 0 && points.Length > 0)
        {
            var jump = corners[^1].At(0).DistanceTo(points[0].At(0));
            if (jump > Tolerances.Default.Node)
            {
                throw new ValueException($"a piece of a CompoundCurve starts {jump:0.###} from the end of the piece before it.");
            }

            corners.RemoveAt(corners.Count - 1);
        }

        corners.AddRange(areArcs ? Arcs(points) : points);
    }

    public Ring ToRing() => new(corners.Count > 1 && corners[^1].At(0) == corners[0].At(0) ? corners[..^1] : corners);

    private static List<Corner> Arcs(Corner[] points)
    {
        if (points.Length < 3 || points.Length % 2 == 0)
        {
            throw new ValueException($"a CircularString needs an odd number of positions, three or more, not {points.Length}.");
        }

        var corners = new List<Corner>();
        for (var i = 0; i + 2 < points.Length; i += 2)
        {
            var start = points[i];
            var via = points[i + 1];
            var end = points[i + 2];

            // An arc that ends where it starts is a whole circle, with its middle position opposite.
            if (start == end)
            {
                corners.Add(start with { Bulge = 1 });
                corners.Add(via with { Bulge = 1 });
            }
            else
            {
                corners.Add(start with { Bulge = Side.Through(start.At(0), via.At(0), end.At(0)).Bulge });
            }

            if (Math.Abs(corners[^1].Bulge) > Limits.MaxBulge)
            {
                throw new ValueException("an arc's three positions lie in a line that doubles back.");
            }
        }

        return [.. corners, points[^1]];
    }
}
