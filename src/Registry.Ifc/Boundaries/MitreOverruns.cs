using NetTopologySuite.Geometries;
using Registry.Geometry;

namespace Registry.Ifc.Boundaries;

/// <summary>
/// Finds where the mitred corner of a grown room runs too far. If a wall ends right at the corner of two others, a room touches only one
/// of those two, and its mitre runs on through the other. The room next door has measured that other wall, so the part of the corner
/// beyond that room's limit is the overrun.
/// </summary>
internal static class MitreOverruns
{
    /// <summary>The least sine at which an edge runs back from a limit.</summary>
    private const double MinSine = 0.02;

    public static IEnumerable<MultiPolygon> Of(List<EdgeInterval> ring, List<EdgeInterval> others)
    {
        foreach (var (before, after) in ring.Zip([.. ring[1..], ring[0]]))
        {
            var isConvex = before.Edge.Along.Cross(after.Edge.Along).Z > 0;
            if (!isConvex)
            {
                continue;
            }

            foreach (var other in others)
            {
                if (PointsAt(before, after, other) && Overrun(before, after, other) is { } overrun)
                {
                    yield return overrun;
                }
            }
        }
    }

    /// <summary>Whether the corner between two intervals is near another's limit, short of it, and points towards it.</summary>
    private static bool PointsAt(EdgeInterval before, EdgeInterval after, EdgeInterval other)
    {
        var corner = before.End;
        return Math.Min(other.Start.DistanceTo(corner), other.End.DistanceTo(corner)) < Reach.Furthest
            && other.DistanceToLimit.At(corner) > 0
            && before.Edge.Along.Dot(other.Edge.Outward) > MinSine
            && after.Edge.Along.Dot(other.Edge.Outward) < -MinSine;
    }

    /// <summary>The part of the corner beyond the other's limit, if the corner meets that limit in a wall that the other found.</summary>
    private static MultiPolygon? Overrun(EdgeInterval before, EdgeInterval after, EdgeInterval other)
    {
        var around = Box.Around(before.End).Grown(Reach.Furthest);
        var margin = LinearFunction.Level(Areas.Sliver);
        var nearLimit = (margin * 4) - other.DistanceToLimit;
        var band = Areas.Where(around, other.DistanceToLimit, nearLimit, before.DistanceToLimit - margin, after.DistanceToLimit - margin);
        var walls = other.Limit.Passed.Select(layer => layer.Element).Append(other.Limit.Element);
        if (!walls.Any(wall => wall?.Footprint.Meets(band) == true))
        {
            return null;
        }

        var beyondLimit = other.DistanceToLimit * -1;
        return Areas.Where(around, beyondLimit, before.DistanceToLimit + margin, after.DistanceToLimit + margin);
    }
}
