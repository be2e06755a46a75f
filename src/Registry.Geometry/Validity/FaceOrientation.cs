using Registry.Geometry.Meshes;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Validity;

/// <summary>
/// Finds faces that are wound the wrong way, where it is certain which way is right: those that disagree with their neighbours, and whole
/// shells that are inside out. Only edges that have exactly two faces pass a direction on.
/// </summary>
internal static class FaceOrientation
{
    /// <summary>In each run of faces that meet two to an edge, those that disagree with most of the rest.</summary>
    public static HashSet<int> AgainstNeighbours(Mesh mesh)
    {
        HashSet<int> turned = [];
        if (Edge.Balance(mesh.Edges).Values.All(surplus => surplus == 0))
        {
            return turned;
        }

        var uses = mesh.Faces.SelectMany((edges, face) => edges.Select(edge => (Edge: edge, Face: face)))
            .ToLookup(use => use.Edge.Undirected);
        var agrees = new bool?[mesh.Faces.Count];
        foreach (var seed in Enumerable.Range(0, agrees.Length).Where(face => agrees[face] is null))
        {
            List<int> run = [seed];
            agrees[seed] = true;
            for (var i = 0; i < run.Count; i++)
            {
                foreach (var edge in mesh.Faces[run[i]].Where(edge => uses[edge.Undirected].Count() == 2))
                {
                    foreach (var other in uses[edge.Undirected].Where(use => agrees[use.Face] is null))
                    {
                        agrees[other.Face] = agrees[run[i]] == (other.Edge != edge);
                        run.Add(other.Face);
                    }
                }
            }

            var majority = 2 * run.Count(face => agrees[face] == true) >= run.Count;
            turned.UnionWith(run.Where(face => agrees[face] != majority));
        }

        return turned;
    }

    /// <summary>The faces of each shell that is wholly inside out.</summary>
    public static HashSet<int> WrongWayOut(MeshSurface surface, Polyhedron shape)
    {
        var wrong = shape.IsMesh ? AgainstNesting(surface) : AgainstStatement(surface, shape);
        return [.. wrong.SelectMany(shell => shell.Patches).Select(patch => patch.Source)];
    }

    /// <summary>The first shell is stated to be the outside, and the rest to be cavities. Lids belong to the first.</summary>
    private static IEnumerable<MeshSurface> AgainstStatement(MeshSurface surface, Polyhedron shape)
    {
        var shellOf = shape.Shells.SelectMany((faces, shell) => faces.Select(_ => shell)).ToArray();
        return from stated in surface.Patches.GroupBy(patch => shellOf.ElementAtOrDefault(patch.Source))
               let shell = new MeshSurface(surface.Nodes, [.. stated])
               where shell.Volume > 0 != (stated.Key == 0)
                   && (shape.Shells.Count == 1 || Edge.Net(stated.SelectMany(patch => patch.Edges)).Count == 0)
               select shell;
    }

    /// <summary>A mesh states nothing, so a connected shell is a cavity when an odd number of others surround it.</summary>
    private static IEnumerable<MeshSurface> AgainstNesting(MeshSurface surface)
    {
        var connected = new Indexes.DisjointSets(surface.Nodes.Length);
        foreach (var patch in surface.Patches)
        {
            patch.Edges.ForEach(edge => connected.Join(edge.From, patch.Edges[0].From));
        }

        var shells = surface.Patches.GroupBy(patch => connected.GroupOf(patch.Edges[0].From))
            .Select(patches => new MeshSurface(surface.Nodes, [.. patches])).ToList();
        bool Surrounds(MeshSurface outer, MeshSurface inner) => outer != inner && Math.Abs(outer.Volume) > Math.Abs(inner.Volume)
            && inner.Patches.All(patch => outer.WindingAt(patch.Corners[0]) != 0);
        return shells.Where(shell => shell.Volume > 0 != (shells.Count(other => Surrounds(other, shell)) % 2 == 0));
    }
}
