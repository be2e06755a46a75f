using Registry.Geometry;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>Measures, square to each edge of a room, where its lot ends in the walls around it.</summary>
internal sealed class WallSurvey(Room room, List<BoundingElement> elements, List<Room> rooms, BoundaryPosition kind)
{
    /// <summary>In metres: an edge this short can lie wholly against the end of a wall.</summary>
    private const double Jog = 1;

    /// <summary>The stretches of one ring, in order.</summary>
    public List<Stretch> Around(Point3[] ring)
    {
        var measured = Stretch.Joined(RoomEdge.Around(ring).SelectMany(Along), (a, b) =>
            (a.Limit.Position, a.Limit.Element, a.IsJunction, a.IsOpen) == (b.Limit.Position, b.Limit.Element, b.IsJunction, b.IsOpen)
            && a.Limit.Passed.Select(layer => layer.Element).SequenceEqual(b.Limit.Passed.Select(layer => layer.Element)));
        return [.. measured.Select((stretch, index) => IsDoubtful(stretch) ? Settled(measured, index) : stretch)];
    }

    /// <summary>A short stretch of a long edge more likely sees the corner of some other wall than a change in its own.</summary>
    private static bool IsDoubtful(Stretch stretch) => stretch.IsJunction
        || stretch.To - stretch.From < (stretch.IsOpen ? Reach.Cavity : stretch.Edge.Length > Jog ? Reach.Finish : 0);

    private IEnumerable<Stretch> Along(RoomEdge edge)
    {
        var middle = edge.At(edge.Length / 2);
        var front =
            Box.Around(edge.Start, edge.End, edge.Start + (edge.Outward * Reach.Furthest), edge.End + (edge.Outward * Reach.Furthest));
        var zone = new Box(front.Min with { Z = room.Box.Min.Z }, front.Max with { Z = room.Box.Max.Z }).Grown(Areas.Sliver);
        var walls =
            elements.FindAll(wall => wall.Box.Intersects(zone) && wall.StandsBetween(room.Floor.At(middle), room.Ceiling.At(middle)));
        var others = rooms.FindAll(other => other.Box.Intersects(zone));
        var corners = walls.SelectMany(wall => wall.Rings).Concat(others.SelectMany(other => other.Rings)).SelectMany(ring => ring);
        return edge.Stretches(corners).Select(stretch => Measure(edge, stretch.From, stretch.To, walls, others));
    }

    private Stretch Measure(RoomEdge edge, double from, double to, List<BoundingElement> walls, List<Room> others)
    {
        var at = edge.At((from + to) / 2);
        var crossed = (
            from wall in walls
            from span in RoomEdge.Crossings(wall.Rings, at, edge.Outward)
            where span.Far.At(at) > Areas.Sliver && span.Near.At(at) < Reach.Furthest
            select wall.IsPost
                ? new(wall, Incline.Level(span.Near.At(at)), Incline.Level(span.Far.At(at)))
                : new SectionLayer(wall, span.Near, span.Far))
            .ToLookup(layer => RunsAlong(layer, edge, at));
        var next = (
            from other in others
            from span in RoomEdge.Crossings(other.Rings, at, edge.Outward)
            where span.Far.At(at) > Areas.Sliver && (span.Near.At(at) > -Reach.Finish || other.Owner == room.Owner)
            orderby Math.Round(span.Near.At(at), 2), other.Owner == room.Owner
            select new NextRoom(other.Owner, span.Near.At(at) > Areas.Noise ? span.Near : default)).FirstOrDefault();

        var section = Section.Of(at, crossed[true], next, (Reach.Finish, Reach.Cavity), overshoot: 0);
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
        return layer.Element.IsPost
            || (Math.Max(layer.Near.Steepness, layer.Far.Steepness) < Reach.Parallel && far < Reach.Furthest
                && RoomEdge.Crossings(layer.Element.Rings, core, edge.Along)
                    .Any(span => span.Near.At(core) <= 0 && span.Far.At(core) >= 0 && (span.Far - span.Near).At(core) > far - near));
    }

    /// <summary>A doubtful stretch follows the nearer limit of those beside it: on its own edge if it can, else round the corner.</summary>
    private Stretch Settled(List<Stretch> ring, int index)
    {
        var stretch = ring[index];
        Stretch? Beside(int step) =>
            Enumerable.Range(1, ring.Count - 1).Select(count => ring[(index + ring.Count + (step * count)) % ring.Count])
            .FirstOrDefault(other => !IsDoubtful(other));

        var sides = new[] { Beside(-1), Beside(1) }.OfType<Stretch>().ToList();
        var limits = sides.Where(side => side.Edge == stretch.Edge).Select(side => side.Limit).ToList();
        if (limits.Count == 0 && stretch.IsJunction && stretch.Limit.Element is null && stretch.Edge.Length < Jog)
        {
            limits = sides.ConvertAll(side => side.Limit with { Depth = Incline.Level(side.Limit.Depth.At(side.Middle)) });
        }

        // An interior boundary takes a junction only if the lot's rooms are on both sides of it. Any other runs on through it.
        var outer = limits.FindAll(limit => limit.Position != BoundaryPosition.Within);
        var usable = outer.Count > 0 || (kind == BoundaryPosition.Interior && limits.Count == 1) ? outer : limits;
        return usable.MinBy(limit => limit.Depth.At(stretch.Middle)) is { } nearer ? stretch with { Limit = nearer } : stretch;
    }
}
