using Registry.Geometry.Meshes;

namespace Registry.Geometry.Validity;

/// <summary>What can be wrong with one face: it is not flat (A8), an open edge leans (AE1), or its rings cross (A3, A5).</summary>
internal static class FaceFaults
{
    public static IEnumerable<ShapeFault> Of(MeshSurface surface, Tolerances tolerances, FaultWriter writer)
    {
        foreach (var patch in surface.Patches)
        {
            var face = writer.Face(patch.Source);
            foreach (var (from, to) in patch.Edges.Select(edge => (surface.Nodes[edge.From], surface.Nodes[edge.To])))
            {
                if ((writer.Lids.IsOnLid(from) || writer.Lids.IsOnLid(to)) && to.Z - from.Z > 1
                    && ((to - from) with { Z = 0 }).Length > tolerances.Node)
                {
                    var leaning = $"{writer.Edge(from, to)} of {face} is open but not vertical";
                    yield return new(FaultKind.NotFlat, "AE1", leaning, (from + to) / 2);
                }
            }

            if (patch.Warp > tolerances.Flatness + 1e-7)
            {
                var worst = patch.Corners.MaxBy(corner => Math.Abs(patch.Plane.OffsetOf(corner)));
                var description = $"{face} is not flat: its node at {writer.Place(worst)} is {Figures.Length(patch.Warp)} off its plane, "
                    + $"where {Figures.Length(tolerances.Flatness)} is allowed";
                yield return new(FaultKind.NotFlat, "A8", description, worst);
            }
            else if (patch.Fault is { } fault)
            {
                var crossings = EdgeCrossings.Of(surface.Nodes, patch.Edges, patch.Plane).ToList();
                foreach (var at in crossings.DefaultIfEmpty(fault))
                {
                    var (axiom, what) = crossings.Count > 0
                        ? ("A5", $"the edges of {face} cross")
                        : ("A3", $"a ring of {face} lies on the wrong side of another");
                    yield return new(FaultKind.SelfIntersection, axiom, $"{what} at {writer.Place(at)}", at);
                }
            }
        }
    }
}
