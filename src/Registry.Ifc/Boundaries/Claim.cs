using NetTopologySuite.Geometries;
using Registry.Geometry;
using Registry.Geometry.Indexes;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>A room, and the area in plan that it takes for its lot: its own and its share of the walls around it.</summary>
internal sealed record Claim(Room Room, MultiPolygon Area, IReadOnlyList<List<Stretch>> Sides)
{
    public IEnumerable<BoundaryMark> Marks =>
        from stretch in Sides.SelectMany(ring => ring)
        let halfway = ((Room.Floor + Room.Ceiling) * 0.5).Over(stretch.Middle)
        from mark in stretch.Limit.Marks(halfway, stretch.Edge.Outward)
        select mark;

    public Box Box => Box.Around(Area.Corners.SelectMany(corner => new[] { Room.Floor.Over(corner), Room.Ceiling.Over(corner) }));

    public static Claim Of(Room room, BoxTree<Room> rooms, BoxTree<BoundingElement> elements, BoundaryPosition kind)
    {
        var around = room.Box.Grown(Reach.Furthest);
        var beside = rooms.Near(around).FindAll(room.IsLevelWith);
        var survey = new WallSurvey(room, elements.Near(around).FindAll(element => element.IsUpright), beside, kind);
        var rings = room.Rings.Select(survey.Around).ToList();
        var area = Areas.Union([room.Area, .. rings.SelectMany(ring => Strips.Around(ring, kind))]);
        var entered = beside.Where(other => other.Owner != room.Owner && other.Area.Meets(area) && !other.Area.Meets(room.Area));
        return new(room, entered.Aggregate(area, (kept, other) => kept.Without(other.Area)).Tidied(), rings);
    }

    public Claim WithoutTips(BoxTree<Claim> claims)
    {
        var others = claims.Near(Box.Grown(Reach.ThickestWall)).Where(other => other.Room.IsLevelWith(Room))
            .SelectMany(other => other.Sides).SelectMany(ring => ring)
            .Where(side => side.Limit.Position != BoundaryPosition.Virtual).ToList();
        var tips = Sides.SelectMany(ring => Tips.Of(ring, others)).Where(tip => tip.Meets(Area) && !tip.Meets(Room.Area)).ToList();
        return tips.Count == 0 ? this : this with { Area = Area.Without(Areas.Union(tips)).Tidied() };
    }

    /// <summary>Adds the junctions of walls that the lot's rooms enclose, unless the file keeps such a wall out of the lot.</summary>
    public Claim WithJunctions(BoxTree<Claim> claims, BoxTree<BoundingElement> elements)
    {
        var own = claims.Near(Box.Grown(Reach.ThickestWall)).Where(other => other.Room.Owner == Room.Owner && other.Room.IsLevelWith(Room));
        var holes = Areas.Union(own.Select(other => other.Area)).Holes
            .Where(hole => hole.Breadth > Areas.Noise && hole.Breadth < Reach.Cavity && hole.IsWithinDistance(Area, Areas.Sliver)).ToList();
        var walls = holes.Count == 0
            ? []
            : elements.Near(Box.Grown(Reach.ThickestWall)).FindAll(element => element.StandsBetween(Room.Box.Min.Z, Room.Box.Max.Z));
        bool IsJunction(MultiPolygon hole) => walls.FindAll(wall => wall.Footprint.Meets(hole)) is var inside
            && inside.TrueForAll(wall => wall.Position != BoundaryPosition.Interior)
            && hole.Without(Areas.Union(inside.Select(wall => wall.Footprint))).Breadth < Reach.Finish / 3;

        return holes.FindAll(IsJunction) is [_, ..] junctions ? this with { Area = Areas.Union([Area, .. junctions]).Tidied() } : this;
    }
}
