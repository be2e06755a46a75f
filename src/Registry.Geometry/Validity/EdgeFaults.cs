using Registry.Geometry.Indexes;
using Registry.Geometry.Meshes;

namespace Registry.Geometry.Validity;

/// <summary>
/// Axiom A6: every directed edge has a partner that runs the other way. An odd number of faces at an edge means an opening
/// or a loose face; an even number that do not pair means a face wound the wrong way. Edges that join up are one fault.
/// </summary>
internal static class EdgeFaults
{
    public static IEnumerable<ShapeFault> Of(Mesh mesh, FaultWriter writer)
    {
        var unpaired = Edge.Balance(mesh.Edges).Where(edge => edge.Value != 0).ToLookup(edge => edge.Value % 2 != 0, edge => edge.Key);
        if (unpaired.Count == 0)
        {
            yield break;
        }

        var nodes = mesh.Nodes.Points;
        var facesAt = mesh.Faces.SelectMany((edges, face) => edges.Select(edge => (edge.Undirected, face)))
            .ToLookup(use => use.Undirected, use => use.face);
        foreach (var kind in unpaired)
        {
            var chains = new DisjointSets(nodes.Length);
            kind.ToList().ForEach(edge => chains.Join(edge.From, edge.To));
            foreach (var chain in kind.GroupBy(edge => chains.GroupOf(edge.From)))
            {
                var face = chain.SelectMany(edge => facesAt[edge]).CountBy(face => face).MaxBy(count => count.Value).Key;
                var (from, to) = chain.Where(edge => facesAt[edge].Contains(face)).Select(edge => (nodes[edge.From], nodes[edge.To])).Min();
                var along = writer.Edge(from, to) + chain.Count() switch
                {
                    1 => "",
                    2 => " and the edge that joins it",
                    var all => $" and {all - 1} edges that join it",
                };
                var name = writer.Face(face);
                var at = (from + to) / 2;
                var hasOddFaces = kind.Key;
                yield return hasOddFaces
                    ? new(FaultKind.NotClosed, "A6", $"no face closes {name} along {along}", at)
                    : new(FaultKind.Orientation, "A6", $"{name} is wound against its neighbours along {along}", at);
            }
        }
    }
}
