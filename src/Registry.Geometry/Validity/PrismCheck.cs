using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;
using Registry.Geometry.Meshes;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Validity;

/// <summary>The axioms for a prism. Its walls are flat, closed and meet the optional axioms, so the outline decides all.</summary>
internal static class PrismCheck
{
    private const int FewCorners = 64;

    public static ShapeVerdict Of(Prism prism, Tolerances tolerances)
    {
        var height = double.IsFinite(prism.Lower) ? prism.Lower : double.IsFinite(prism.Upper) ? prism.Upper : 0;
        var verdict = IsPlainlySound(prism, tolerances.Node) ? new(Solid.Of(prism), []) : OfOutline(prism, tolerances, height);
        if (!(prism.Upper - prism.Lower >= tolerances.Node))
        {
            var fault = new ShapeFault(FaultKind.Degenerate, "A1", "its top is not above its bottom", prism.Points.First());
            return new(null, [.. verdict.Faults, fault]);
        }

        return verdict;
    }

    /// <summary>The usual parcel: one short ring whose sides neither cross nor come near a corner that they do not end at.</summary>
    private static bool IsPlainlySound(Prism prism, double tolerance)
    {
        if (prism.Rings is not [{ Corners.Count: >= 3 and <= FewCorners } ring] || ring.HasArcs)
        {
            return false;
        }

        var corners = ring.Flattened().AsSpan();
        corners = corners[0] == corners[^1] ? corners[..^1] : corners;
        for (var i = 0; i < corners.Length; i++)
        {
            var side = new Segment(corners[i], corners[(i + 1) % corners.Length]);
            var reach = side.Box.Grown(tolerance);
            for (var ahead = 2; ahead < corners.Length; ahead++)
            {
                var other = new Segment(corners[(i + ahead) % corners.Length], corners[(i + ahead + 1) % corners.Length]);
                if (other.Box.Intersects(reach) && (side.DistanceTo(other.Start) < tolerance || side.Crosses(other)))
                {
                    return false;
                }
            }
        }

        return corners.Length >= 3;
    }

    private static ShapeVerdict OfOutline(Prism prism, Tolerances tolerances, double height)
    {
        var corners = new NodeSet(prism.Rings.SelectMany(ring => ring.Corners).Select(corner => corner.At(0)), tolerances.Node);
        var rings = prism.Rings.Select(ring => Cleaned(ring, corners, tolerances.Node)).ToList();
        ShapeFault Fault(FaultKind kind, string axiom, string what, Point3 at) =>
            new(kind, axiom, $"{what} at {Figures.PlaceInPlan(at)}", at with { Z = height });

        var faults = rings.Index().Where(ring => ring.Item.Flattened().Distinct().Count() < 3)
            .Select(ring => Fault(FaultKind.Degenerate, "A1", $"ring {ring.Index + 1} encloses nothing", FirstPoint(prism, ring.Index))).ToList();
        if (faults.Count > 0)
        {
            return new(null, faults);
        }

        var solid = new PrismSolid(prism with { Rings = rings });
        var mesh = Mesh.Of([new Face(solid.Outline.Rings)], tolerances.Node).Noded(tolerances.Node);
        if (mesh.Faces[0].Count == 0)
        {
            return new(null, [Fault(FaultKind.Degenerate, "S1", "its outline encloses nothing", solid.Outline.Rings[0][0])]);
        }

        faults.AddRange(Retraced(solid.Prism, tolerances).Select(at => Fault(FaultKind.SelfIntersection, "S1", "its outline runs back over itself", at)));
        var patch = new Patch(mesh.Nodes.Points, mesh.Faces[0], 0, tolerances.Node);
        if (patch.Fault is not null || patch.Plane.Normal.Z < 0)
        {
            var crossings = EdgeCrossings.Of(mesh.Nodes.Points, mesh.Faces[0], patch.Plane).ToList();
            faults.AddRange(crossings.Count > 0
                ? crossings.Select(at => Fault(FaultKind.SelfIntersection, "A10", "its outline crosses itself", at))
                : [Fault(FaultKind.SelfIntersection, "A3", "a ring or a loop lies on the wrong side of the outline", patch.Fault ?? solid.Outline.Rings[^1][0])]);
        }

        return faults.Count > 0 ? new(null, faults) : WithConnectivity(solid, [.. patch.Pieces()], height);
    }

    private static Point3 FirstPoint(Prism prism, int ring) => prism.Rings[ring].Corners is [var first, ..] ? first.At(0) : prism.Points.First();

    /// <summary>On merged nodes, without repeats, and with a corner wherever another rests on a straight side.</summary>
    private static Ring Cleaned(Ring ring, NodeSet nodes, double tolerance) => new(
    [
        .. from side in ring.Sides
           let edge = new Edge(nodes.NumberOf(side.Start), nodes.NumberOf(side.End))
           where edge.From != edge.To
           from node in (side.Bulge == 0 ? nodes.RestingOn(edge, tolerance) : []).Prepend(edge.From)
           select new Corner(nodes.Points[node].X, nodes.Points[node].Y, side.Bulge),
    ]);

    /// <summary>The middles of sides that are run both ways: spikes and slits. Those no longer than the thickness are noise.</summary>
    private static IEnumerable<Point3> Retraced(Prism prism, Tolerances tolerances)
    {
        var sides = prism.Rings.SelectMany(ring => ring.Sides).ToHashSet();
        return sides.Where(side => side.Start < side.End && sides.Contains(side.Reversed()) && side.Start.DistanceTo(side.End) > tolerances.Thickness)
            .Select(side => side.Middle);
    }

    /// <summary>Pieces that meet at a point in plan meet along a vertical edge.</summary>
    private static ShapeVerdict WithConnectivity(PrismSolid solid, List<Patch> pieces, double height)
    {
        var joined = new DisjointSets(pieces.Count);
        var meetings = pieces.SelectMany((piece, i) => piece.Corners.Select(corner => (corner, i))).GroupBy(use => use.corner, use => use.i)
            .Where(meeting => meeting.Count() > 1).ToList();
        meetings.ForEach(meeting => meeting.ToList().ForEach(piece => joined.Join(piece, meeting.First())));
        var apart = pieces.Where((_, i) => joined.GroupOf(i) != 0).FirstOrDefault();
        return pieces.Count == 1 ? new(solid, []) : new(solid, [])
        {
            Connectivity = apart is null ? Connectivity.C1 : Connectivity.Apart,
            WeakPoint = (apart?.Corners[0] ?? meetings[0].Key) with { Z = height },
        };
    }
}
