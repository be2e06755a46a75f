using Registry.Geometry;

namespace Registry.Ifc.Boundaries;

/// <summary>A length of a room's edge that has one limit.</summary>
/// <param name="Edge">The whole edge.</param>
/// <param name="From">Where it starts, measured along the edge.</param>
/// <param name="To">Where it ends.</param>
/// <param name="Limit">Where the lot ends in front of it.</param>
/// <param name="IsJunction">Whether it faces the end of a wall, and so measures nothing.</param>
/// <param name="IsOpen">Whether no room lies beyond it.</param>
internal sealed record EdgeInterval(RoomEdge Edge, double From, double To, Limit Limit, bool IsJunction, bool IsOpen)
{
    public Point3 Start => Edge.At(From);

    public Point3 Middle => Edge.At((From + To) / 2);

    public Point3 End => Edge.At(To);

    /// <summary>How far a point is on the room's side of the limit. It is negative beyond the limit.</summary>
    public LinearFunction DistanceToLimit => Limit.Depth - LinearFunction.Through(Start, 0, Edge.Outward);

    public bool IsInLineWith(EdgeInterval next) => Edge == next.Edge && Limit.Depth.Matches(next.Limit.Depth, next.Start, next.End);

    public static List<EdgeInterval> Joined(IEnumerable<EdgeInterval> intervals, Func<EdgeInterval, EdgeInterval, bool> areAlike)
    {
        List<EdgeInterval> joined = [];
        foreach (var next in intervals)
        {
            if (joined is [.., var last] && last.IsInLineWith(next) && areAlike(last, next))
            {
                joined[^1] = last with { To = next.To };
            }
            else
            {
                joined.Add(next);
            }
        }

        return joined;
    }
}
