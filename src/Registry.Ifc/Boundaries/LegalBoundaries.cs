using Registry.Geometry;
using Registry.Geometry.Construction;
using Registry.Geometry.Indexes;
using Registry.Geometry.Regions;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>A lot's solids, one for each separate piece, or why it has none.</summary>
internal sealed record DerivedLot(IReadOnlyList<Solid> Solids, IReadOnlyList<BoundaryMark> Marks, ConstructionException? Failure = null);

/// <summary>
/// Builds lots from their rooms and the building elements around them. Each room is first grown sideways to its share of the walls
/// (<see cref="WallSurvey"/>), and then up and down to its share of the slabs (<see cref="SlabSurvey"/>). The blocks that this gives are
/// joined into solids. Only elements within the distances of <see cref="Reach"/> are seen, so the time is proportional to the number of
/// rooms. Arcs become chords.
/// </summary>
internal sealed class LegalBoundaries(IReadOnlyList<BoundingElement> all, BoundaryPosition kind, Tolerances tolerances)
{
    private readonly BoxTree<BoundingElement> elements = new(all, element => element.Box);

    /// <param name="lots">The spaces of each lot.</param>
    /// <param name="common">The spaces of no lot, which make a wall a shared one.</param>
    public List<DerivedLot> Derive(IReadOnlyList<IReadOnlyList<Solid>> lots, IEnumerable<Solid> common)
    {
        var spaces = lots.SelectMany((lot, owner) => lot.Select(space => (space, owner)))
            .Concat(common.Select(space => (space, owner: Room.Common)));
        var divided = InParallel(spaces, one => Room.In(one.space, one.owner, elements).ToList());
        var rooms = new BoxTree<Room>(divided.SelectMany(pieces => pieces), room => room.Box);
        var drafts = Index(InParallel(rooms.Items, room => GrownRoom.Of(room, rooms, elements, kind)));
        var grownRooms = Index(InParallel(drafts.Items, grown => grown.WithoutOverruns(drafts).WithJunctions(drafts, elements)));
        var byOwner = grownRooms.Items.ToLookup(grown => grown.Room.Owner);
        var built = InParallel(Enumerable.Range(0, lots.Count), owner => Build(byOwner[owner], grownRooms));
        var parts = new BoxTree<(int Owner, Solid Solid)>(
            built.SelectMany((lot, owner) => lot.Solids.Select(solid => (owner, solid))), part => part.Solid.Box);
        return InParallel(built.Index(), lot => WithoutContestedCorners(lot.Item, lot.Index, parts, lots));
    }

    public PlanPart PartOf(Solid solid, DerivedLot lot, string? label) => new(solid.Shape, label, PartKind.BuildingUnit)
    {
        Marks = FaceMarks.Of(solid, new(lot.Marks, mark => new(mark.At, mark.At)), elements),
    };

    private static List<TResult> InParallel<T, TResult>(IEnumerable<T> items, Func<T, TResult> work) =>
        [.. items.AsParallel().AsOrdered().Select(work)];

    private static BoxTree<GrownRoom> Index(IEnumerable<GrownRoom> grownRooms) =>
        new(grownRooms.Where(grown => !grown.Area.IsEmpty), grown => grown.Box);

    private DerivedLot Build(IEnumerable<GrownRoom> own, BoxTree<GrownRoom> grownRooms)
    {
        var (blocks, marks) = (new List<Block>(), new List<BoundaryMark>());
        foreach (var grown in own)
        {
            var below = new SlabSurvey(grown, sign: -1, grownRooms, elements).Measure(kind);
            var above = new SlabSurvey(grown, sign: 1, grownRooms, elements).Measure(kind);
            blocks.AddRange(Blocks.Between(below.Faces, above.Faces));
            marks.AddRange([.. grown.Marks, .. below.Marks, .. above.Marks]);
        }

        return Attempt(() => Blocks.Join(blocks, tolerances), marks);
    }

    /// <summary>
    /// Where walls of unlike thickness meet, two lots can claim one corner, which goes to the earlier. Lots whose spaces themselves
    /// overlap are left so, for the rules to report.
    /// </summary>
    private DerivedLot WithoutContestedCorners(
        DerivedLot lot, int owner, BoxTree<(int Owner, Solid Solid)> parts, IReadOnlyList<IReadOnlyList<Solid>> spaces)
    {
        bool Overlap(IReadOnlyList<Solid> these, IReadOnlyList<Solid> those) =>
            Region.Overlap(new(these, tolerances), new(those, tolerances));

        var rivals = lot.Solids
            .SelectMany(solid => parts.Near(solid.Box).Where(other => other.Owner < owner && Overlap([solid], [other.Solid])))
            .Where(other => !Overlap(spaces[owner], spaces[other.Owner])).Select(other => other.Solid).Distinct().ToList();
        return rivals.Count == 0 ? lot : Attempt(() => Booleans.Difference(lot.Solids, rivals, tolerances), lot.Marks);
    }

    private static DerivedLot Attempt(Func<IReadOnlyList<Solid>> build, IReadOnlyList<BoundaryMark> marks)
    {
        try
        {
            return new(build(), marks);
        }
        catch (ConstructionException failure)
        {
            return new([], [], failure);
        }
    }
}
