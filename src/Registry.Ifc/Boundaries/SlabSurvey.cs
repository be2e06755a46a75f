using NetTopologySuite.Geometries;
using Registry.Geometry;
using Registry.Geometry.Indexes;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>Measures, straight up or straight down from a claim, where its lot ends in the slabs and roofs there.</summary>
internal sealed class SlabSurvey
{
    private readonly Claim claim;
    private readonly Room room;
    private readonly int sign;
    private readonly Incline face;
    private readonly List<BoundingElement> slabs;
    private readonly List<Claim> facing;

    /// <param name="claim">Where to measure from.</param>
    /// <param name="sign">One for up, minus one for down.</param>
    /// <param name="claims">Those of all rooms.</param>
    /// <param name="elements">All elements.</param>
    public SlabSurvey(Claim claim, int sign, BoxTree<Claim> claims, BoxTree<BoundingElement> elements)
    {
        (this.claim, room, this.sign) = (claim, claim.Room, sign);
        face = sign > 0 ? room.Ceiling : room.Floor;
        var zone = Box.Around(claim.Area.Corners.SelectMany(corner => new[]
        {
            face.Over(corner) - (Point3.Up * (sign * Reach.Overshoot)), face.Over(corner) + (Point3.Up * (sign * Reach.Furthest)),
        }));
        slabs = elements.Near(zone).FindAll(element => !element.IsUpright);
        facing = claims.Near(zone).FindAll(other => sign * (other.Room.Box.Centre.Z - room.Box.Centre.Z) > 0);
    }

    /// <summary>The planes at which the lot ends, which together cover the claim.</summary>
    public (List<Cap> Caps, List<BoundaryMark> Marks) Measure(BoundaryPosition kind)
    {
        var outlines = slabs.SelectMany(slab => slab.Pieces).SelectMany(piece => piece.All).Select(cap => cap.Area);
        var pieces = Areas.Divide(claim.Area, [room.Area, .. outlines, .. facing.Select(other => other.Area)]);
        var patches = pieces.Where(piece => piece.Breadth >= Areas.Sliver).Select(Probe).ToList();
        var covered = patches.FindAll(patch => patch.Layers.Count > 0);
        var limits = patches.ToDictionary(patch => patch, patch => SectionOf(patch, covered).LimitFor(room.Owner, kind));

        List<(Incline Height, List<MultiPolygon> Areas)> planes = [];
        foreach (var piece in pieces.OrderByDescending(piece => piece.Area))
        {
            var patch = patches.Find(patch => ReferenceEquals(patch.Area, piece)) ?? Nearest(patches, piece.Inside);
            var height = patch is null ? face : face + (limits[patch].Depth * sign);
            if (planes.Find(plane => plane.Height.Matches(height, piece.Corners)).Areas is not { } areas)
            {
                planes.Add((height, areas = []));
            }

            areas.Add(piece);
        }

        return (
            planes.ConvertAll(plane => new Cap(planes.Count == 1 ? claim.Area : Areas.Union(plane.Areas), plane.Height)),
            [.. patches.Where(patch => patch.IsInRoom).SelectMany(patch => limits[patch].Marks(face.Over(patch.At), Point3.Up * sign))]);
    }

    private static ProbedArea? Nearest(IEnumerable<ProbedArea> candidates, Point3 to) =>
        candidates.MinBy(candidate => (Math.Round(candidate.Area.Distance(new Point(to.X, to.Y)), 3), -candidate.Area.Area));

    private ProbedArea Probe(MultiPolygon area)
    {
        var at = area.Inside;
        var (isInRoom, height) = (room.Area.Holds(at), (room.Ceiling - room.Floor).At(at));
        var layers = (
            from slab in isInRoom ? slabs : []
            from span in slab.Over(at)
            let layer = new SectionLayer(slab, Distance(sign > 0 ? span.Lower : span.Upper), Distance(sign > 0 ? span.Upper : span.Lower))
            where layer.Far.At(at) > -Math.Min(Reach.Overshoot, height / 4) && layer.Near.At(at) > -Math.Max(height / 2, Reach.Finish)
            select layer).ToList();

        // The square-cut end of a pitched roof is no guide to its centre plane.
        var isEnd = layers.Exists(layer => (layer.Far - layer.Near).Steepness > Reach.Parallel && layer.Near.At(at) < Reach.CeilingVoid);
        return new(area, at, isInRoom, isEnd ? [] : layers, NeighbourAt(at));
    }

    private NextRoom? NeighbourAt(Point3 at)
    {
        var overlap = Math.Clamp((room.Ceiling - room.Floor).At(at) / 2, Areas.Sliver, 2 * Reach.Overshoot);
        return facing.Where(other => other.Area.Holds(at))
            .Select(other => new NextRoom(other.Room.Owner, Distance(sign > 0 ? other.Room.Floor : other.Room.Ceiling)))
            .Where(other => other.Near.At(at) > -overlap && other.Near.At(at) < Reach.Furthest)
            .MinBy(other => (Math.Round(other.Near.At(at), 3), other.Owner == room.Owner));
    }

    private Section SectionOf(ProbedArea patch, List<ProbedArea> covered)
    {
        // Slabs stop at walls as often as they run through them, so what lies in a wall, or under one, follows the slab beside it.
        var isInWall = patch.Layers.Count == 0 && (!patch.IsInRoom || patch.Area.Breadth < Reach.ThickestWall);
        var adjoining = covered.Where(other => isInWall && other.Area.IsWithinDistance(patch.Area, Reach.ThickestWall));
        var model = Nearest(adjoining, patch.At) ?? patch;
        var next = patch.Next ?? (model.Next is { } beside ? NextRoom.Unknown with { Near = beside.Near } : null);
        var gaps = next is not null ? (Reach.Furthest, Reach.Furthest) : (sign > 0 ? Reach.CeilingVoid : Reach.FloorVoid, Reach.Cavity);
        var section = Section.Of(patch.At, model.Layers, next, gaps, Reach.Overshoot);

        // With no slab between them, two rooms of a lot are joined only across what could be a stair's opening in one.
        return section.Layers.Count == 0 && next?.Near.At(patch.At) > Reach.CeilingVoid ? section with { Beyond = null } : section;
    }

    private Incline Distance(Incline height) => (height - face) * sign;

    /// <summary>
    /// A piece of the claim with the same slabs and the same room beyond it throughout. Slabs are measured only over the room.
    /// </summary>
    private sealed record ProbedArea(MultiPolygon Area, Point3 At, bool IsInRoom, List<SectionLayer> Layers, NextRoom? Next);
}
