using Registry.Geometry.Indexes;

namespace Registry.Geometry.Meshes;

/// <summary>
/// Splits a closed surface into strongly connected (C2) shells: faces that meet at an edge, with the inside between them,
/// belong together. A shell with a positive volume is the outside of one piece; one with a negative volume is a cavity.
/// </summary>
internal static class ShellFinder
{
    public static List<MeshSurface> Of(MeshSurface surface)
    {
        var patches = surface.Patches;
        var shells = new DisjointSets(surface.Patches.Count);
        var uses = patches.SelectMany((patch, face) => patch.Edges.Select(edge => (Edge: edge, Face: face)));
        foreach (var shared in uses.GroupBy(use => use.Edge.Undirected))
        {
            var around = shared.ToList();
            if (around.Count > 2)
            {
                var axis = new Plane(default, surface.Nodes[shared.Key.To] - surface.Nodes[shared.Key.From]);
                around = [.. around.OrderBy(use => Bearing(axis, patches[use.Face].Plane.Normal.Cross(axis.Normal) * use.Edge.Direction))];
            }

            // A face that runs against the edge has the inside anticlockwise of it.
            for (var i = 0; i < around.Count; i++)
            {
                if (around[i].Edge.Direction < 0)
                {
                    shells.Join(around[i].Face, around[(i + 1) % around.Count].Face);
                }
            }
        }

        return [.. Enumerable.Range(0, patches.Count).GroupBy(shells.GroupOf, face => patches[face])
            .Select(shell => new MeshSurface(surface.Nodes, [.. shell]))];
    }

    /// <summary>Each piece's outer shell, then the cavities in it.</summary>
    public static List<List<MeshSurface>> Pieces(MeshSurface surface)
    {
        var shells = Of(surface).ToLookup(shell => shell.Volume > 0);
        var pieces = shells[true].OrderBy(shell => shell.Volume).Select(outer => new List<MeshSurface> { outer }).ToList();
        foreach (var cavity in pieces.Count > 0 ? shells[false] : [])
        {
            var justInside = pieces.Count > 1 ? JustBehind(cavity) : default;
            var smallestAround = pieces.SkipLast(1).FirstOrDefault(piece => piece[0].WindingAt(justInside) > 0) ?? pieces[^1];
            smallestAround.Add(cavity);
        }

        return pieces;
    }

    /// <summary>A point 0.01 mm behind the middle of a shell's largest triangle.</summary>
    private static Point3 JustBehind(MeshSurface shell)
    {
        var triangle = shell.Patches.SelectMany(patch => patch.Triangles).MaxBy(corners => Convex.Polygon3.Area(corners))!;
        return Convex.Polygon3.Mean(triangle) - (Convex.Polygon3.AreaVector(triangle).Normalized() * 1e-5);
    }

    private static double Bearing(Plane plane, Point3 direction)
    {
        var (across, along) = plane.Axes();
        return Math.Atan2(direction.Dot(along), direction.Dot(across));
    }
}
