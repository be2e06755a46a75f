using NetTopologySuite.Geometries;
using Registry.Geometry;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>
/// Builds the strips of wall between a room's edges and its lot's limits. Their ends are mitred at the corners, so that the strips of all
/// the rooms around a junction of walls fill it.
/// </summary>
internal static class WallStrips
{
    /// <summary>The sine of the angle below which two edges are one bent side, whose limits step rather than meet.</summary>
    private const double MinCornerSine = 0.2;

    public static IEnumerable<MultiPolygon> Around(List<EdgeInterval> ring, BoundaryPosition kind)
    {
        var runs = EdgeInterval.Joined(ring, (a, b) => kind != BoundaryPosition.Interior || a.Limit.Position == b.Limit.Position);
        foreach (var (index, run) in runs.Index().Where(one => one.Item.Limit.Depth.At(one.Item.Middle) > Areas.Noise))
        {
            var before = runs[(index + runs.Count - 1) % runs.Count];
            var after = runs[(index + 1) % runs.Count];
            var (along, outward) = (run.Edge.Along, run.Edge.Outward);
            var start = run.Start - (along * Reach.Furthest);
            var end = run.End + (along * Reach.Furthest);
            List<Point3> strip = [start, end, end + (outward * Reach.Furthest), start + (outward * Reach.Furthest)];
            strip = Areas.Clip(strip, run.DistanceToLimit);
            var startMitre = Mitre(run, before, run.Start, -along, kind);
            var endMitre = Mitre(run, after, run.End, along, kind);
            strip = Areas.Clip(strip, LinearFunction.Through(run.Start, 0, Point3.Up.Cross(startMitre)));
            strip = Areas.Clip(strip, LinearFunction.Through(run.End, 0, endMitre.Cross(Point3.Up)));
            yield return Areas.Of([strip]);
        }
    }

    /// <summary>The direction in which a strip's end leaves its corner.</summary>
    /// <param name="run">The strip's interval.</param>
    /// <param name="other">The interval that shares the corner.</param>
    /// <param name="corner">Where they meet.</param>
    /// <param name="onward">Along the strip's edge and past the corner.</param>
    /// <param name="kind">The kind of boundary.</param>
    private static Point3 Mitre(EdgeInterval run, EdgeInterval other, Point3 corner, Point3 onward, BoundaryPosition kind)
    {
        var depth = Math.Max(Areas.Noise, run.Limit.Depth.At(corner));
        var otherDepth = Math.Max(0, other.Limit.Depth.At(corner));
        var sine = other.Edge.Outward.Dot(onward);
        var cosine = other.Edge.Outward.Dot(run.Edge.Outward);

        // How far the end moves along the edge for each unit that it moves outward.
        double lean;
        if (Math.Abs(sine) >= MinCornerSine)
        {
            lean = ((otherDepth / depth) - cosine) / sine;
        }
        else
        {
            lean = cosine > 0 ? sine / (1 + cosine) : 0;
        }

        // Strips may overlap at an inward corner. An interior boundary takes a junction of partitions later, and only if it is enclosed.
        var isInward = sine < 0;
        var isInner = kind == BoundaryPosition.Interior && otherDepth > Areas.Noise
            && (run.Limit.Position, other.Limit.Position) == (BoundaryPosition.Within, BoundaryPosition.Within);
        if (isInward)
        {
            lean = Math.Max(0, lean);
        }
        else if (isInner)
        {
            lean = Math.Min(0, lean);
        }

        return (run.Edge.Outward + (onward * lean)).Normalized();
    }
}
