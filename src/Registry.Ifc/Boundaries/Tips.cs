using NetTopologySuite.Geometries;
using Registry.Geometry;

namespace Registry.Ifc.Boundaries;

/// <summary>
/// Where a wall ends right at the corner of two others, a room touches only one of those, and its mitre runs on through the other.
/// The room next door has measured that wall, so its limit cuts the tip off.
/// </summary>
internal static class Tips
{
    /// <summary>The least sine at which an edge runs back from a limit.</summary>
    private const double Receding = 0.02;

    public static IEnumerable<MultiPolygon> Of(List<Stretch> ring, List<Stretch> others) =>
        from pair in ring.Zip([.. ring[1..], ring[0]])
        let corner = pair.First.End
        where pair.First.Edge.Along.Cross(pair.Second.Edge.Along).Z > 0
        from other in others
        where Math.Min(other.Start.DistanceTo(corner), other.End.DistanceTo(corner)) < Reach.Furthest && other.Short.At(corner) > 0
        where pair.First.Edge.Along.Dot(other.Edge.Outward) > Receding && pair.Second.Edge.Along.Dot(other.Edge.Outward) < -Receding
        let around = Box.Around(corner).Grown(Reach.Furthest)
        let margin = Incline.Level(Areas.Sliver)
        let cut = Areas.Where(around, other.Short, (margin * 4) - other.Short, pair.First.Short - margin, pair.Second.Short - margin)
        where other.Limit.Passed.Select(layer => layer.Element).Append(other.Limit.Element).Any(wall => wall?.Footprint.Meets(cut) == true)
        select Areas.Where(around, other.Short * -1, pair.First.Short + margin, pair.Second.Short + margin);
}
