using NetTopologySuite.Geometries;
using Registry.Geometry;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>The areas between a room's edges and their limits, mitred at corners so that those of all rooms fill a junction.</summary>
internal static class Strips
{
    /// <summary>The sine of the angle below which two edges are one bent side, whose limits step rather than meet.</summary>
    private const double Bend = 0.2;

    public static IEnumerable<MultiPolygon> Around(List<Stretch> ring, BoundaryPosition kind)
    {
        var runs = Stretch.Joined(ring, (a, b) => kind != BoundaryPosition.Interior || a.Limit.Position == b.Limit.Position);
        foreach (var (index, run) in runs.Index().Where(one => one.Item.Limit.Depth.At(one.Item.Middle) > Areas.Noise))
        {
            var (before, after) = (runs[(index + runs.Count - 1) % runs.Count], runs[(index + 1) % runs.Count]);
            var (along, outward) = (run.Edge.Along, run.Edge.Outward);
            var (start, end) = (run.Start - (along * Reach.Furthest), run.End + (along * Reach.Furthest));
            List<Point3> strip = [start, end, end + (outward * Reach.Furthest), start + (outward * Reach.Furthest)];
            strip = Areas.Clip(strip, run.Short);
            strip = Areas.Clip(strip, Incline.Through(run.Start, 0, Point3.Up.Cross(Mitre(run, before, run.Start, -along, kind))));
            strip = Areas.Clip(strip, Incline.Through(run.End, 0, Mitre(run, after, run.End, along, kind).Cross(Point3.Up)));
            yield return Areas.Of([strip]);
        }
    }

    /// <summary>The direction in which a strip's end leaves its corner.</summary>
    /// <param name="run">The strip's stretch.</param>
    /// <param name="other">The stretch that shares the corner.</param>
    /// <param name="corner">Where they meet.</param>
    /// <param name="onward">Along the strip's edge and past the corner.</param>
    /// <param name="kind">The kind of boundary.</param>
    private static Point3 Mitre(Stretch run, Stretch other, Point3 corner, Point3 onward, BoundaryPosition kind)
    {
        var (depth, otherDepth) = (Math.Max(Areas.Noise, run.Limit.Depth.At(corner)), Math.Max(0, other.Limit.Depth.At(corner)));
        var (sine, cosine) = (other.Edge.Outward.Dot(onward), other.Edge.Outward.Dot(run.Edge.Outward));
        var lean = Math.Abs(sine) < Bend ? (cosine > 0 ? sine / (1 + cosine) : 0) : ((otherDepth / depth) - cosine) / sine;

        // Strips may overlap at an inward corner. An interior boundary takes a junction of partitions later, and only if it is enclosed.
        var isInward = sine < 0;
        var isInner = kind == BoundaryPosition.Interior && otherDepth > Areas.Noise
            && (run.Limit.Position, other.Limit.Position) == (BoundaryPosition.Within, BoundaryPosition.Within);
        return (run.Edge.Outward + (onward * (isInward ? Math.Max(0, lean) : isInner ? Math.Min(0, lean) : lean))).Normalized();
    }
}
