namespace Registry.Geometry.Meshes;

/// <summary>A directed edge between two numbered nodes.</summary>
internal readonly record struct Edge(int From, int To)
{
    public Edge Reversed => new(To, From);

    /// <summary>The same value for an edge and its reverse.</summary>
    public Edge Undirected => From < To ? this : Reversed;

    /// <summary>1 if it runs as <see cref="Undirected"/> does, else -1.</summary>
    public int Direction => From < To ? 1 : -1;

    public static IEnumerable<Edge> Around(IReadOnlyList<int> ring) =>
        ring.Select((node, i) => new Edge(node, ring[(i + 1) % ring.Count])).Where(edge => edge.From != edge.To);

    /// <summary>For each undirected edge, how many more times it is run one way than the other.</summary>
    public static Dictionary<Edge, int> Balance(IEnumerable<Edge> edges)
    {
        Dictionary<Edge, int> balance = [];
        foreach (var edge in edges)
        {
            balance[edge.Undirected] = balance.GetValueOrDefault(edge.Undirected) + edge.Direction;
        }

        return balance;
    }

    /// <summary>What is left when each edge and its reverse cancel.</summary>
    public static List<Edge> Net(IEnumerable<Edge> edges)
    {
        List<Edge> net = [];
        foreach (var (edge, surplus) in Balance(edges))
        {
            for (var i = 0; i < Math.Abs(surplus); i++)
            {
                net.Add(surplus > 0 ? edge : edge.Reversed);
            }
        }

        return net;
    }
}
