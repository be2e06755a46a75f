using NetTopologySuite.Geometries;
using Registry.Geometry;
using Registry.Geometry.Indexes;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>
/// A room grown sideways to its lot's boundary: its own area in plan and its share of the walls around it. The sides are the measured
/// intervals of each of the room's rings.
/// </summary>
internal sealed record GrownRoom(Room Room, MultiPolygon Area, IReadOnlyList<List<EdgeInterval>> Sides)
{
    public IEnumerable<BoundaryMark> Marks =>
        from interval in Sides.SelectMany(ring => ring)
        let halfway = ((Room.Floor + Room.Ceiling) * 0.5).Over(interval.Middle)
        from mark in interval.Limit.Marks(halfway, interval.Edge.Outward)
        select mark;

    public Box Box => Box.Around(Area.Corners.SelectMany(corner => new[] { Room.Floor.Over(corner), Room.Ceiling.Over(corner) }));

    public static GrownRoom Of(Room room, BoxTree<Room> rooms, BoxTree<BoundingElement> elements, BoundaryPosition kind)
    {
        var around = room.Box.Grown(Reach.Furthest);
        var beside = rooms.Near(around).FindAll(room.IsLevelWith);
        var survey = new WallSurvey(room, elements.Near(around).FindAll(element => element.IsUpright), beside, kind);
        var rings = room.Rings.Select(survey.Around).ToList();
        var area = Areas.Union([room.Area, .. rings.SelectMany(ring => WallStrips.Around(ring, kind))]);
        var entered = beside.Where(other => other.Owner != room.Owner && other.Area.Meets(area) && !other.Area.Meets(room.Area));
        return new(room, entered.Aggregate(area, (kept, other) => kept.Without(other.Area)).Tidied(), rings);
    }

    /// <summary>Cuts off the corners that <see cref="MitreOverruns"/> finds.</summary>
    public GrownRoom WithoutOverruns(BoxTree<GrownRoom> grownRooms)
    {
        var others = grownRooms.Near(Box.Grown(Reach.ThickestWall)).Where(other => other.Room.IsLevelWith(Room))
            .SelectMany(other => other.Sides).SelectMany(ring => ring)
            .Where(side => side.Limit.Position != BoundaryPosition.Virtual).ToList();
        var overruns = Sides.SelectMany(ring => MitreOverruns.Of(ring, others))
            .Where(overrun => overrun.Meets(Area) && !overrun.Meets(Room.Area)).ToList();
        return overruns.Count == 0 ? this : this with { Area = Area.Without(Areas.Union(overruns)).Tidied() };
    }

    /// <summary>Adds the junctions of walls that the lot's rooms enclose, unless the file keeps such a wall out of the lot.</summary>
    public GrownRoom WithJunctions(BoxTree<GrownRoom> grownRooms, BoxTree<BoundingElement> elements)
    {
        var own = grownRooms.Near(Box.Grown(Reach.ThickestWall))
            .Where(other => other.Room.Owner == Room.Owner && other.Room.IsLevelWith(Room));
        var holes = Areas.Union(own.Select(other => other.Area)).Holes
            .Where(hole => hole.Breadth > Areas.Noise && hole.Breadth < Reach.Cavity && hole.IsWithinDistance(Area, Areas.Sliver)).ToList();
        var walls = holes.Count == 0
            ? []
            : elements.Near(Box.Grown(Reach.ThickestWall)).FindAll(element => element.StandsBetween(Room.Box.Min.Z, Room.Box.Max.Z));
        bool IsJunction(MultiPolygon hole)
        {
            var inside = walls.FindAll(wall => wall.Footprint.Meets(hole));
            return inside.TrueForAll(wall => wall.Position != BoundaryPosition.Interior)
                && hole.Without(Areas.Union(inside.Select(wall => wall.Footprint))).Breadth < Reach.Finish / 3;
        }

        var junctions = holes.FindAll(IsJunction);
        return junctions.Count == 0 ? this : this with { Area = Areas.Union([Area, .. junctions]).Tidied() };
    }
}
