using NetTopologySuite.Geometries;
using Registry.Geometry;
using Registry.Geometry.Indexes;

namespace Registry.Ifc.Boundaries;

/// <summary>A piece of a space that has one floor plane, one ceiling plane and upright sides, and lies on one storey.</summary>
/// <param name="Owner">The number of its lot, or <see cref="Common"/>.</param>
/// <param name="Area">Where it lies in plan.</param>
/// <param name="Floor">The plane below it.</param>
/// <param name="Ceiling">The plane above it.</param>
internal sealed record Room(int Owner, MultiPolygon Area, LinearFunction Floor, LinearFunction Ceiling)
{
    public const int Common = -1;

    /// <summary>In metres: a slab nearer than this to a room's floor, its ceiling or another slab starts no further storey.</summary>
    private const double MinStoreyHeight = 1;

    public Box Box { get; } = Box.Around(Area.Corners.SelectMany(corner => new[] { Floor.Over(corner), Ceiling.Over(corner) }));

    public IReadOnlyList<Point3[]> Rings { get; } = [.. Area.Rings];

    /// <summary>The rooms of a space, less any walls that it was drawn into.</summary>
    public static IEnumerable<Room> In(Solid space, int owner, BoxTree<BoundingElement> elements)
    {
        var faces = new NonVerticalFaces(space.Faces);
        var outlines = faces.All.Select(face => face.Area).ToList();
        var columns =
            from face in faces.All.Count == 2 ? [outlines[0]] : Areas.Divide(Areas.Union(outlines), outlines)
            from span in faces.Over(face.Inside)
            group face by span into same
            from area in Areas.Union(same).Tidied().Pieces
            select new Room(owner, area, same.Key.Lower, same.Key.Upper);
        return columns.SelectMany(column => column.SplitAtStoreys(elements)).SelectMany(room => room.WithoutWalls(elements));
    }

    /// <summary>Whether the two are side by side rather than one above the other.</summary>
    public bool IsLevelWith(Room other) =>
        Math.Min(Box.Max.Z, other.Box.Max.Z) - Math.Max(Box.Min.Z, other.Box.Min.Z)
        > Math.Min(2 * Reach.Overshoot, Math.Min(Box.Size.Z, other.Box.Size.Z) / 2);

    public Room WithArea(MultiPolygon area) => new(Owner, area, Floor, Ceiling);

    // A stairwell or a double-height room has other walls and other neighbours on each storey.
    private IEnumerable<Room> SplitAtStoreys(BoxTree<BoundingElement> elements)
    {
        var (lowest, highest) = (Area.Corners.Max(Floor.At), Area.Corners.Min(Ceiling.At));
        List<double> levels = [];
        foreach (var slab in elements.Near(Box.Grown(MinStoreyHeight)).Where(slab => !slab.IsUpright && slab.Box.Size.Z < MinStoreyHeight)
            .OrderByDescending(slab => slab.Box.Size.Z).ThenBy(slab => slab.Box.Min.Z))
        {
            var level = slab.Box.Centre.Z;
            if (level > lowest + MinStoreyHeight && level < highest - MinStoreyHeight
                && levels.TrueForAll(other => Math.Abs(other - level) > MinStoreyHeight))
            {
                levels.Add(level);
            }
        }

        LinearFunction[] planes = [Floor, .. levels.Order().Select(LinearFunction.Level), Ceiling];
        return planes.Zip(planes.Skip(1), (floor, ceiling) => new Room(Owner, Area, floor, ceiling));
    }

    /// <summary>The room less the walls that it was drawn into, and with the holes that were left for columns filled.</summary>
    private IEnumerable<Room> WithoutWalls(BoxTree<BoundingElement> elements)
    {
        var near = elements.Near(Box).Where(element => element.StandsBetween(Box.Min.Z, Box.Max.Z)).ToList();
        var columnHoles = Area.Holes
            .Where(hole => near.Exists(column => column.IsPlainColumn && column.Footprint.Holds(hole.Inside))).ToList();
        var walls = near.Where(wall => !wall.IsPlainColumn && wall.Footprint.Meets(Area)).Select(wall => wall.Footprint).ToList();
        return columnHoles.Count + walls.Count == 0
            ? [this]
            : Areas.Union([Area, .. columnHoles]).Without(Areas.Union(walls)).Tidied().Pieces.Select(WithArea);
    }
}
