using Registry.Geometry.Shapes;

namespace Registry.Geometry.Meshes;

/// <summary>
/// Faces as Thompson and van Oosterom define them: sets of directed edges on shared nodes. Merging nodes and splitting edges treats every
/// face alike, so a closed mesh stays closed. Splitting an edge can bring further nodes to rest on its pieces, so it is repeated, at most
/// four times.
/// </summary>
internal sealed record Mesh(NodeSet Nodes, IReadOnlyList<List<Edge>> Faces)
{
    private const int MaxPasses = 4;

    public IEnumerable<Edge> Edges => Faces.SelectMany(face => face);

    public static Mesh Of(IReadOnlyList<Face> faces, double tolerance)
    {
        var nodes = new NodeSet(faces.SelectMany(face => face.Rings).SelectMany(ring => ring), tolerance);
        IEnumerable<Edge> EdgesOf(IReadOnlyList<Point3> ring) => Edge.Around(ring.Select(nodes.NumberOf).ToArray());
        return new(nodes, [.. faces.Select(face => Edge.Net(face.Rings.SelectMany(EdgesOf)))]);
    }

    /// <summary>The same faces with the nodes that they use moved, and merged where that brings them together.</summary>
    public Mesh Moved(Func<int, Point3> move, double tolerance)
    {
        var moved = Edges.Select(edge => edge.From).Distinct().ToDictionary(node => node, move);
        var nodes = new NodeSet(moved.Values, tolerance);
        Edge Renumbered(Edge edge) => new(nodes.NumberOf(moved[edge.From]), nodes.NumberOf(moved[edge.To]));
        return new(nodes, [.. Faces.Select(face => Edge.Net(face.Select(Renumbered).Where(edge => edge.From != edge.To)))]);
    }

    /// <summary>Splits each edge at the nodes that rest on it (axioms A5 and A9). A sliver thinner than the tolerance vanishes.</summary>
    public Mesh Noded(double tolerance) => Noded(tolerance, mesh => mesh.Edges.Select(edge => edge.Undirected).Distinct());

    /// <summary>Splits only the edges that lack a partner, at the nodes that rest on them.</summary>
    public Mesh NodedWhereUnpaired(double tolerance) =>
        Noded(tolerance, mesh => Edge.Balance(mesh.Edges).Where(edge => edge.Value != 0).Select(edge => edge.Key));

    /// <summary>Drops each node that has only two edges and lies on the straight line between its neighbours.</summary>
    public Mesh WithoutRedundantNodes()
    {
        var degrees = new int[Nodes.Points.Length];
        foreach (var edge in Edges.Select(edge => edge.Undirected).Distinct())
        {
            degrees[edge.From]++;
            degrees[edge.To]++;
        }

        var isRedundant = Array.ConvertAll(degrees, degree => degree == 2);
        foreach (var (first, second) in Faces.SelectMany(ConsecutiveEdges))
        {
            var start = Nodes.Points[first.From];
            var middle = Nodes.Points[first.To];
            var end = Nodes.Points[second.To];
            isRedundant[first.To] &= new Convex.Segment(start, end).DistanceTo(middle) < 1e-5;
        }

        return this with { Faces = [.. Faces.Select(face => Edge.Net(Bridged(face, isRedundant)))] };
    }

    public Mesh WithTurned(Func<int, bool> isTurned) =>
        this with { Faces = [.. Faces.Select((face, i) => isTurned(i) ? face.ConvertAll(edge => edge.Reversed) : face)] };

    private static IEnumerable<(Edge First, Edge Second)> ConsecutiveEdges(List<Edge> face) =>
        face.Join(face, first => first.To, second => second.From, (first, second) => (first, second));

    /// <summary>The face's edges, with each run of them through redundant nodes made into one.</summary>
    private static IEnumerable<Edge> Bridged(List<Edge> face, bool[] isRedundant)
    {
        var next = face.Where(edge => isRedundant[edge.From])
            .DistinctBy(edge => edge.From).ToDictionary(edge => edge.From, edge => edge.To);
        int End(int node)
        {
            while (isRedundant[node])
            {
                node = next[node];
            }

            return node;
        }

        return face.Where(edge => !isRedundant[edge.From])
            .Select(edge => edge with { To = End(edge.To) })
            .Where(edge => edge.From != edge.To);
    }

    private Mesh Noded(double tolerance, Func<Mesh, IEnumerable<Edge>> candidates)
    {
        var mesh = this;
        for (var pass = 0; pass < MaxPasses; pass++)
        {
            Dictionary<Edge, Edge[]> paths = [];
            foreach (var edge in candidates(mesh))
            {
                if (Nodes.RestingOn(edge, tolerance) is { Length: > 0 } between)
                {
                    int[] path = [edge.From, .. between, edge.To];
                    paths[edge] = [.. path.Zip(path.Skip(1), (from, to) => new Edge(from, to))];
                    paths[edge.Reversed] = [.. paths[edge].Select(step => step.Reversed)];
                }
            }

            if (paths.Count == 0)
            {
                break;
            }

            mesh = mesh with
            {
                Faces = [.. mesh.Faces.Select(face => Edge.Net(face.SelectMany(edge => paths.GetValueOrDefault(edge) ?? [edge])))],
            };
        }

        return mesh;
    }
}
