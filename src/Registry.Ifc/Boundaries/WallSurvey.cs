using Registry.Geometry;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>
/// Measures, square to each edge of a room, where its lot ends in the walls around it. An edge is divided into intervals wherever a
/// corner of a wall or of another room stands in front of it, and each interval is measured at its middle. A junction is where that line
/// runs into the end of a wall, and so says nothing of its thickness. An interval at a junction, or a very short one, takes its limit
/// from those beside it.
/// </summary>
internal sealed class WallSurvey(Room room, List<BoundingElement> elements, List<Room> rooms, BoundaryPosition kind)
{
    /// <summary>In metres: an edge this short can lie wholly against the end of a wall.</summary>
    private const double ShortEdge = 1;

    /// <summary>The intervals of one ring, in order.</summary>
    public List<EdgeInterval> Around(Point3[] ring)
    {
        var measured = EdgeInterval.Joined(RoomEdge.Around(ring).SelectMany(Along), (a, b) =>
            (a.Limit.Position, a.Limit.Element, a.IsJunction, a.IsOpen) == (b.Limit.Position, b.Limit.Element, b.IsJunction, b.IsOpen)
            && a.Limit.Passed.Select(layer => layer.Element).SequenceEqual(b.Limit.Passed.Select(layer => layer.Element)));
        return [.. measured.Select((interval, index) => IsDoubtful(interval) ? WithLimitFromBeside(measured, index) : interval)];
    }

    /// <summary>A short interval has more likely met the corner of some other wall than a change in its own.</summary>
    private static bool IsDoubtful(EdgeInterval interval)
    {
        if (interval.IsJunction)
        {
            return true;
        }

        var length = interval.To - interval.From;
        if (interval.IsOpen)
        {
            return length < Reach.Cavity;
        }

        return interval.Edge.Length > ShortEdge && length < Reach.Finish;
    }

    private IEnumerable<EdgeInterval> Along(RoomEdge edge)
    {
        var middle = edge.At(edge.Length / 2);
        var front =
            Box.Around(edge.Start, edge.End, edge.Start + (edge.Outward * Reach.Furthest), edge.End + (edge.Outward * Reach.Furthest));
        var zone = new Box(front.Min with { Z = room.Box.Min.Z }, front.Max with { Z = room.Box.Max.Z }).Grown(Areas.Sliver);
        var walls =
            elements.FindAll(wall => wall.Box.Intersects(zone) && wall.StandsBetween(room.Floor.At(middle), room.Ceiling.At(middle)));
        var others = rooms.FindAll(other => other.Box.Intersects(zone));
        var corners = walls.SelectMany(wall => wall.Rings).Concat(others.SelectMany(other => other.Rings)).SelectMany(ring => ring);
        return edge.Intervals(corners).Select(interval => Measure(edge, interval.From, interval.To, walls, others));
    }

    private EdgeInterval Measure(RoomEdge edge, double from, double to, List<BoundingElement> walls, List<Room> others)
    {
        var at = edge.At((from + to) / 2);
        var crossed = (
            from wall in walls
            from span in RoomEdge.Crossings(wall.Rings, at, edge.Outward)
            where span.Far.At(at) > Areas.Sliver && span.Near.At(at) < Reach.Furthest
            select wall.IsPlainColumn
                ? new(wall, LinearFunction.Level(span.Near.At(at)), LinearFunction.Level(span.Far.At(at)))
                : new SectionLayer(wall, span.Near, span.Far))
            .ToLookup(layer => RunsAlong(layer, edge, at));
        var next = (
            from other in others
            from span in RoomEdge.Crossings(other.Rings, at, edge.Outward)
            where span.Far.At(at) > Areas.Sliver && (span.Near.At(at) > -Reach.Finish || other.Owner == room.Owner)
            orderby Math.Round(span.Near.At(at), 2), other.Owner == room.Owner
            select new NextRoom(other.Owner, span.Near.At(at) > Areas.Noise ? span.Near : default)).FirstOrDefault();

        var section = CrossSection.Of(at, crossed[true], next, (Reach.Finish, Reach.Cavity), overshoot: 0);
        var clear = section.Beyond?.Near.At(at) ?? section.End + Reach.Finish;
        var isJunction = crossed[false]
            .Any(layer => layer.Near.At(at) < clear - Areas.Sliver && layer.Far.At(at) > section.End + Areas.Sliver)
            || (section.Beyond?.Owner == room.Owner && section.Beyond.Near.Steepness > Reach.Parallel);

        // Whatever is behind a junction, the wall in front of it is not known to be an outer one, nor the lot's own.
        var limit = isJunction
            ? (section with { Beyond = NextRoom.Unknown }).LimitFor(room.Owner, kind)
            : section.LimitFor(room.Owner, kind);
        return new(edge, from, to, limit, isJunction, IsOpen: section.Beyond is null);
    }

    /// <summary>Whether both faces of a wall follow the edge, and the wall is longer that way than it is thick.</summary>
    private static bool RunsAlong(SectionLayer layer, RoomEdge edge, Point3 at)
    {
        var (near, far) = (layer.Near.At(at), layer.Far.At(at));
        var core = at + (edge.Outward * ((near + far) / 2));
        return layer.Element.IsPlainColumn
            || (Math.Max(layer.Near.Steepness, layer.Far.Steepness) < Reach.Parallel && far < Reach.Furthest
                && RoomEdge.Crossings(layer.Element.Rings, core, edge.Along)
                    .Any(span => span.Near.At(core) <= 0 && span.Far.At(core) >= 0 && (span.Far - span.Near).At(core) > far - near));
    }

    /// <summary>
    /// Gives a doubtful interval the nearer limit of those beside it: on its own edge if there are any, or else round the corner.
    /// </summary>
    private EdgeInterval WithLimitFromBeside(List<EdgeInterval> ring, int index)
    {
        var interval = ring[index];
        EdgeInterval? Beside(int step) =>
            Enumerable.Range(1, ring.Count - 1).Select(count => ring[(index + ring.Count + (step * count)) % ring.Count])
            .FirstOrDefault(other => !IsDoubtful(other));

        var sides = new[] { Beside(-1), Beside(1) }.OfType<EdgeInterval>().ToList();
        var limits = sides.Where(side => side.Edge == interval.Edge).Select(side => side.Limit).ToList();
        if (limits.Count == 0 && interval.IsJunction && interval.Limit.Element is null && interval.Edge.Length < ShortEdge)
        {
            limits = sides.ConvertAll(side => side.Limit with { Depth = LinearFunction.Level(side.Limit.Depth.At(side.Middle)) });
        }

        // An interior boundary takes a junction only if the lot's rooms are on both sides of it. Any other runs on through it.
        var outer = limits.FindAll(limit => limit.Position != BoundaryPosition.Within);
        var usable = outer.Count > 0 || (kind == BoundaryPosition.Interior && limits.Count == 1) ? outer : limits;
        return usable.MinBy(limit => limit.Depth.At(interval.Middle)) is { } nearer ? interval with { Limit = nearer } : interval;
    }
}
