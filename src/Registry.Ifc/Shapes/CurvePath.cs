using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Ifc.Shapes;

/// <summary>A curve in space as a chain of straight lines and circular arcs.</summary>
internal sealed class CurvePath
{
    private const int MaxChords = 2_000;

    // Each stop, with a point on the arc that arrives at it, if it is reached by one.
    private readonly List<(Point3 Point, Point3? Via)> stops = [];

    public int Count => stops.Count;

    public Point3 Start => stops[0].Point;

    public Point3 End => stops[^1].Point;

    public static CurvePath Through(IEnumerable<Point3> points) => points.Aggregate(new CurvePath(), (path, point) => path.To(point));

    /// <summary>How many chords keep within <paramref name="error"/> of an arc.</summary>
    public static int Chords(double radius, double sweep, double error) =>
        Math.Abs(sweep) / (2 * Math.Acos(Math.Max(0.5, 1 - (error / radius)))) is > 1 and var chords
            ? (int)Math.Min(Math.Ceiling(chords), MaxChords)
            : 1;

    public CurvePath To(Point3 point, Point3? via = null)
    {
        if (stops.Count == 0 || End.DistanceTo(point) > 1e-9)
        {
            stops.Add((point, stops.Count == 0 ? null : via));
        }

        return this;
    }

    public CurvePath Then(CurvePath next) => next.stops.Aggregate(this, (path, stop) => path.To(stop.Point, stop.Via));

    public CurvePath Reversed()
    {
        var reversed = new CurvePath();
        for (var i = stops.Count - 1; i >= 0; i--)
        {
            reversed.To(stops[i].Point, i + 1 < stops.Count ? stops[i + 1].Via : null);
        }

        return reversed;
    }

    /// <summary>The same curve in another frame. Arcs become chords only if the frame would distort them.</summary>
    public CurvePath Placed(Frame frame, double error) => frame.KeepsCircles
        ? stops.Aggregate(new CurvePath(), (path, stop) => path.To(frame.Place(stop.Point), stop.Via is { } via ? frame.Place(via) : null))
        : Through(Flattened(error).Select(frame.Place));

    public List<Point3> Flattened(double error)
    {
        var points = new List<Point3>(stops.Count);
        foreach (var (point, via) in stops)
        {
            if (via is { } onArc)
            {
                points.AddRange(InnerPoints(points[^1], onArc, point, error));
            }

            points.Add(point);
        }

        return points;
    }

    /// <summary>The loop seen from above, with its arcs kept.</summary>
    public Ring InPlan()
    {
        var isClosed = stops.Count > 1 && Start.DistanceTo(End) < 1e-9;
        var corners = new Corner[isClosed ? stops.Count - 1 : stops.Count];
        for (var i = 0; i < corners.Length; i++)
        {
            var point = stops[i].Point;
            var bulge = i + 1 < stops.Count && stops[i + 1] is (var next, { } via) ? Side.Through(point, via, next).Bulge : 0;
            corners[i] = new(point.X, point.Y, bulge);
        }

        return new(corners);
    }

    private static IEnumerable<Point3> InnerPoints(Point3 start, Point3 via, Point3 end, double error)
    {
        var first = via - start;
        var second = end - via;
        var chord = end - start;
        var normal = first.Cross(second);
        if (!(normal.Length > 1e-9 * chord.Dot(chord)))
        {
            return [];
        }

        var sweep = 2 * Math.Atan2(normal.Length, first.Dot(second));
        var chords = Chords(chord.Length / (2 * Math.Sin(sweep / 2)), sweep, error);
        return Enumerable.Range(1, chords - 1).Select(step =>
        {
            var swept = sweep * step / chords;
            var (sin, cos) = Math.SinCos((swept - sweep) / 2);
            return start + (((chord * cos) + (normal.Normalized().Cross(chord) * sin)) * (Math.Sin(swept / 2) / Math.Sin(sweep / 2)));
        });
    }
}
