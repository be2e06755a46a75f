using Registry.Geometry;

namespace Registry.Ifc.Boundaries;

/// <summary>A straight side of a room in plan, with the room on its left.</summary>
internal sealed record RoomEdge(Point3 Start, Point3 End)
{
    public double Length { get; } = Start.DistanceTo(End);

    public Point3 Along { get; } = (End - Start).Normalized();

    public Point3 Outward => Along.Cross(Point3.Up);

    public static IEnumerable<RoomEdge> Around(Point3[] ring) =>
        ring.Select((corner, i) => new RoomEdge(corner, ring[(i + 1) % ring.Length]));

    public Point3 At(double station) => Start + (Along * station);

    /// <summary>The distances at which a line from a point enters and leaves an area, as they change with the point.</summary>
    public static IEnumerable<(LinearFunction Near, LinearFunction Far)> Crossings(
        IEnumerable<Point3[]> rings, Point3 from, Point3 direction)
    {
        var across = Point3.Up.Cross(direction);
        List<LinearFunction> sides = [];
        foreach (var ring in rings)
        {
            for (int i = 0, previous = ring.Length - 1; i < ring.Length; previous = i++)
            {
                var (start, end) = (ring[previous] - from, ring[i] - from);
                if (start.Dot(across) > 0 != end.Dot(across) > 0)
                {
                    var slope = (end - start).Dot(direction) / (end - start).Dot(across);
                    sides.Add(LinearFunction.Through(from, start.Dot(direction) - (slope * start.Dot(across)), across * slope));
                }
            }
        }

        return sides.OrderBy(side => side.At(from)).Chunk(2).Select(pair => (pair[0], pair[^1]));
    }

    /// <summary>Divides the edge, by distance along it, wherever one of the corners stands in front of it.</summary>
    public IEnumerable<(double From, double To)> Intervals(IEnumerable<Point3> corners)
    {
        var stations = corners.Select(corner => corner - Start)
            .Where(offset => offset.Dot(Outward) is > -Areas.Sliver and < Reach.Furthest)
            .Select(offset => offset.Dot(Along)).Where(station => station < Length - Areas.Sliver).Order();
        var from = 0.0;
        foreach (var station in stations.Where(station => station > from + Areas.Sliver))
        {
            yield return (from, station);
            from = station;
        }

        yield return (from, Length);
    }
}
