using Registry.Geometry.Construction;
using Registry.Geometry.Indexes;
using Registry.Geometry.Meshes;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Validity;

/// <summary>
/// Checks a prism against the axioms. Its walls are always flat and closed, so only its heights and its outline can be at fault. A
/// hairline is a side that the outline runs along in both directions: a spike, or a slit to a hole.
/// </summary>
internal sealed class PrismCheck(Prism prism, Tolerances tolerances)
{
    // Nearer than this, a corner was drawn on a side, and not merely close to it.
    private const double AsDrawn = 1e-6;

    /// <summary>The height at which faults are reported: the first finite one of the floor and the ceiling, or else zero.</summary>
    private double Height => new[] { prism.Lower, prism.Upper }.FirstOrDefault(double.IsFinite);

    public ShapeVerdict Verdict()
    {
        var outline = OfOutline();
        return prism.Upper - prism.Lower >= tolerances.Node
            ? outline
            : new(null, [.. outline.Faults, Fault(FaultKind.Degenerate, "A1", "its top is not above its bottom", prism.Points.First())]);
    }

    /// <summary>The sides that are run both ways: spikes and slits.</summary>
    private static List<Side> Retraced(IEnumerable<Ring> rings)
    {
        var sides = rings.SelectMany(ring => ring.Sides).ToHashSet();
        return [.. sides.Where(side => side.Start < side.End && sides.Contains(side.Reversed()))];
    }

    private ShapeVerdict OfOutline()
    {
        var rings = Cleaned(tolerances.Node);
        List<ShapeFault> faults =
        [
            .. rings.Index().Where(ring => ring.Item.Flattened().Distinct().Count() < 3)
                .Select(ring => Fault(FaultKind.Degenerate, "A1", $"ring {ring.Index + 1} encloses nothing", FirstPointOf(ring.Index))),
        ];
        if (faults.Count > 0)
        {
            return new(null, faults);
        }

        var solid = new PrismSolid(prism with { Rings = rings });
        var mesh = Mesh.Of([new Face(solid.Outline.Rings)], tolerances.Node).Noded(tolerances.Node);
        if (mesh.Faces[0].Count == 0)
        {
            return new(null, [Fault(FaultKind.Degenerate, "S1", "its outline encloses nothing", FirstPointOf(0))]);
        }

        var hairlines = Retraced(solid.Prism.Rings);
        var patch = new Patch(mesh.Nodes.Points, mesh.Faces[0], 0, tolerances.Node);
        List<ShapeFault> crossings = [.. Crossings(mesh, patch)];
        List<Patch> pieces = crossings.Count == 0 ? [.. patch.Pieces()] : [];
        var mayDropSpikes = prism.IsModelled && pieces.Count == 1;
        if (hairlines.Count > 0 && !mayDropSpikes)
        {
            faults.AddRange(Spikes());
        }

        faults.AddRange(crossings);
        if (faults.Count > 0)
        {
            return new(null, faults);
        }

        if (pieces.Count > 1)
        {
            return InPieces(solid, pieces);
        }

        return hairlines.Count > 0 ? WithoutHairlines(hairlines[0], solid, patch) : new(solid, []);
    }

    private ShapeFault Fault(FaultKind kind, string axiom, string what, Point3 at) =>
        new(kind, axiom, $"{what} at {Figures.PlaceInPlan(at)}", at with { Z = Height });

    private Point3 FirstPointOf(int ring) => prism.Rings[ring].Corners is [var first, ..] ? first.At(0) : prism.Points.First();

    /// <summary>The rings on merged nodes, without repeats, and with a corner wherever another rests on a straight side.</summary>
    private List<Ring> Cleaned(double tolerance)
    {
        var nodes = new NodeSet(prism.Rings.SelectMany(ring => ring.Corners).Select(corner => corner.At(0)), tolerance);
        IEnumerable<Corner> CornersOf(Ring ring) =>
            from side in ring.Sides
            let edge = new Edge(nodes.NumberOf(side.Start), nodes.NumberOf(side.End))
            where edge.From != edge.To
            from node in (side.Bulge == 0 ? nodes.RestingOn(edge, tolerance) : []).Prepend(edge.From)
            select new Corner(nodes.Points[node].X, nodes.Points[node].Y, side.Bulge);

        return [.. prism.Rings.Select(ring => new Ring([.. CornersOf(ring)]))];
    }

    /// <summary>Where the outline was drawn back over itself, for more than the thickness.</summary>
    private IEnumerable<ShapeFault> Spikes() => Retraced(Cleaned(AsDrawn).Select((ring, i) => ring.Wound(anticlockwise: i == 0)))
        .Where(side => side.Start.DistanceTo(side.End) > tolerances.Thickness)
        .Select(side => Fault(FaultKind.SelfIntersection, "S1", "its outline runs back over itself", side.Middle));

    private IEnumerable<ShapeFault> Crossings(Mesh mesh, Patch patch)
    {
        if (patch.Fault is null && patch.Plane.Normal.Z > 0)
        {
            return [];
        }

        var astray = patch.Fault ?? FirstPointOf(prism.Rings.Count - 1);
        return EdgeCrossings.Of(mesh.Nodes.Points, mesh.Faces[0], patch.Plane)
            .Select(at => Fault(FaultKind.SelfIntersection, "A10", "its outline crosses itself", at))
            .DefaultIfEmpty(Fault(FaultKind.SelfIntersection, "A3", "a ring or a loop lies on the wrong side of the outline", astray));
    }

    /// <summary>Drops the spikes and slits that a program drew, or that the node tolerance has closed.</summary>
    private ShapeVerdict WithoutHairlines(Side hairline, PrismSolid solid, Patch patch)
    {
        var arcs = new ArcRestorer(solid.Prism.Rings);
        return new(new PrismSolid(prism with { Rings = [.. patch.Faces().Single().Rings.Select(arcs.Restore)] }), [])
        {
            Mends = [$"a spike or slit of no width at {Figures.PlaceInPlan(hairline.Middle)} is dropped"],
        };
    }

    /// <summary>
    /// The verdict on an outline in several pieces. Those that meet at a point in plan share a vertical edge, which is C1.
    /// </summary>
    private ShapeVerdict InPieces(PrismSolid solid, List<Patch> pieces)
    {
        var joined = new DisjointSets(pieces.Count);
        var meetings = pieces.SelectMany((piece, i) => piece.Corners.Select(corner => (Corner: corner, Piece: i)))
            .GroupBy(use => use.Corner, use => use.Piece).Where(meeting => meeting.Count() > 1).ToList();
        foreach (var meeting in meetings)
        {
            foreach (var piece in meeting)
            {
                joined.Join(piece, meeting.First());
            }
        }

        var apart = pieces.Where((_, i) => joined.GroupOf(i) != 0).FirstOrDefault();
        return new(solid, [])
        {
            Connectivity = apart is null ? Connectivity.C1 : Connectivity.Apart,
            WeakPoint = (apart?.Corners[0] ?? meetings[0].Key) with { Z = Height },
        };
    }
}
