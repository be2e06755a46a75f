using Registry.Geometry.Meshes;

namespace Registry.Geometry.Validity;

/// <summary>Axioms A2 and A7, which forbid needless nodes and holes but make no inside uncertain.</summary>
internal static class OptionalFaults
{
    public static List<ShapeFault> Of(MeshSurface surface, OptionalAxioms axioms, FaultWriter writer)
    {
        List<ShapeFault> faults = [];
        if (axioms.HasFlag(OptionalAxioms.A2))
        {
            faults.AddRange(NodesWithFewFaces(surface, writer));
        }

        if (axioms.HasFlag(OptionalAxioms.A7))
        {
            faults.AddRange(HolesOnHoles(surface, writer));
        }

        return faults;
    }

    private static IEnumerable<ShapeFault> NodesWithFewFaces(MeshSurface surface, FaultWriter writer) =>
        surface.Patches.SelectMany(patch => patch.Corners).CountBy(node => node)
            .Where(node => node.Value < 3 && !writer.Lids.IsOnLid(node.Key))
            .Select(node => node.Key)
            .Select(at => new ShapeFault(FaultKind.Degenerate, "A2", $"only two faces meet at the node at {writer.Place(at)}", at));

    private static IEnumerable<ShapeFault> HolesOnHoles(MeshSurface surface, FaultWriter writer)
    {
        var outer = surface.Patches.SelectMany(patch => patch.Edges.Except(patch.HoleEdges())).ToHashSet();
        return from patch in surface.Patches
               from edge in patch.HoleEdges().Where(edge => !outer.Contains(edge.Reversed)).Take(1)
               let start = surface.Nodes[edge.From]
               let end = surface.Nodes[edge.To]
               select new ShapeFault(
                   FaultKind.NotClosed,
                   "A7",
                   $"{writer.Edge(start, end)}, on a hole in {writer.Face(patch.Source)}, is on no other face's outer ring",
                   (start + end) / 2);
    }
}
