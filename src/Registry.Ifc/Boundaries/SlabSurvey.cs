using NetTopologySuite.Geometries;
using Registry.Geometry;
using Registry.Geometry.Indexes;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>
/// Measures, straight up or straight down from a grown room, where its lot ends in the slabs and roofs. The room's area is divided
/// wherever the slabs or the room beyond change, and each piece is measured at one point inside it.
/// </summary>
internal sealed class SlabSurvey
{
    private readonly GrownRoom grown;
    private readonly Room room;
    private readonly int sign;
    private readonly LinearFunction face;
    private readonly List<BoundingElement> slabs;
    private readonly List<GrownRoom> facing;

    /// <param name="grown">Where to measure from.</param>
    /// <param name="sign">One for up, minus one for down.</param>
    /// <param name="grownRooms">Those of all rooms.</param>
    /// <param name="elements">All elements.</param>
    public SlabSurvey(GrownRoom grown, int sign, BoxTree<GrownRoom> grownRooms, BoxTree<BoundingElement> elements)
    {
        this.grown = grown;
        room = grown.Room;
        this.sign = sign;
        face = sign > 0 ? room.Ceiling : room.Floor;
        var zone = Box.Around(grown.Area.Corners.SelectMany(corner => new[]
        {
            face.Over(corner) - (Point3.Up * (sign * Reach.Overshoot)), face.Over(corner) + (Point3.Up * (sign * Reach.Furthest)),
        }));
        slabs = elements.Near(zone).FindAll(element => !element.IsUpright);
        facing = grownRooms.Near(zone).FindAll(other => sign * (other.Room.Box.Centre.Z - room.Box.Centre.Z) > 0);
    }

    /// <summary>The planes at which the lot ends, which together cover the grown room.</summary>
    public (List<NonVerticalFace> Faces, List<BoundaryMark> Marks) Measure(BoundaryPosition kind)
    {
        var outlines = slabs.SelectMany(slab => slab.Pieces).SelectMany(piece => piece.All).Select(part => part.Area);
        var pieces = Areas.Divide(grown.Area, [room.Area, .. outlines, .. facing.Select(other => other.Area)]);
        var probes = pieces.Where(piece => piece.Breadth >= Areas.Sliver).Select(Probe).ToList();
        var covered = probes.FindAll(probe => probe.Layers.Count > 0);
        var limits = probes.ToDictionary(probe => probe, probe => SectionOf(probe, covered).LimitFor(room.Owner, kind));

        List<(LinearFunction Height, List<MultiPolygon> Areas)> planes = [];
        foreach (var piece in pieces.OrderByDescending(piece => piece.Area))
        {
            var probe = probes.Find(probe => ReferenceEquals(probe.Area, piece)) ?? Nearest(probes, piece.Inside);
            var height = probe is null ? face : face + (limits[probe].Depth * sign);
            if (planes.Find(plane => plane.Height.Matches(height, piece.Corners)).Areas is not { } areas)
            {
                areas = [];
                planes.Add((height, areas));
            }

            areas.Add(piece);
        }

        var faces = planes.ConvertAll(plane =>
            new NonVerticalFace(planes.Count == 1 ? grown.Area : Areas.Union(plane.Areas), plane.Height));
        var marks = probes.Where(probe => probe.IsInRoom).SelectMany(probe => limits[probe].Marks(face.Over(probe.At), Point3.Up * sign));
        return (faces, [.. marks]);
    }

    private static ProbedArea? Nearest(IEnumerable<ProbedArea> candidates, Point3 to) =>
        candidates.MinBy(candidate => (Math.Round(candidate.Area.Distance(new Point(to.X, to.Y)), 3), -candidate.Area.Area));

    private ProbedArea Probe(MultiPolygon area)
    {
        var at = area.Inside;
        var isInRoom = room.Area.Holds(at);
        var height = (room.Ceiling - room.Floor).At(at);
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

    private CrossSection SectionOf(ProbedArea probe, List<ProbedArea> covered)
    {
        // Slabs stop at walls as often as they run through them, so what lies in a wall, or under one, follows the slab beside it.
        var isInWall = probe.Layers.Count == 0 && (!probe.IsInRoom || probe.Area.Breadth < Reach.ThickestWall);
        var adjoining = covered.Where(other => isInWall && other.Area.IsWithinDistance(probe.Area, Reach.ThickestWall));
        var measured = Nearest(adjoining, probe.At) ?? probe;
        var next = probe.Next ?? (measured.Next is { } beside ? NextRoom.Unknown with { Near = beside.Near } : null);
        var firstGap = sign > 0 ? Reach.CeilingVoid : Reach.FloorVoid;
        var gaps = next is not null ? (Reach.Furthest, Reach.Furthest) : (firstGap, Reach.Cavity);
        var section = CrossSection.Of(probe.At, measured.Layers, next, gaps, Reach.Overshoot);

        // With no slab between them, two rooms of a lot are joined only if the gap is small enough to be an opening for a stair.
        return section.Layers.Count == 0 && next?.Near.At(probe.At) > Reach.CeilingVoid ? section with { Beyond = null } : section;
    }

    private LinearFunction Distance(LinearFunction height) => (height - face) * sign;

    /// <summary>
    /// A piece of the grown room with the same slabs and the same room beyond it throughout. Slabs are measured only over the room.
    /// </summary>
    private sealed record ProbedArea(MultiPolygon Area, Point3 At, bool IsInRoom, List<SectionLayer> Layers, NextRoom? Next);
}
