namespace Registry.Geometry.Meshes;

/// <summary>
/// Cuts into triangles the area on the left of a set of directed edges in the plane, and so proves that they bound one.
/// Rings may touch at nodes. Edges that cross, lie on each other or pass through a node are a fault, as is an area that
/// is enclosed twice or the wrong way round. The triangles depend only on the geometry, not on the order of the edges.
/// </summary>
internal sealed class SweepTriangulator
{
    private readonly Point3[] _points;
    private readonly GridPoint[] _grid;

    // The edges that the sweep line meets, from south to north. Even ones have the area above them, odd ones below.
    private readonly List<Border> _borders = [];

    public SweepTriangulator(Point3[] points, IReadOnlyList<Edge> edges)
    {
        (_points, _grid) = (points, Array.ConvertAll(points, GridPoint.Of));
        var starting = edges
            .Select(edge => Compare(edge.From, edge.To) < 0 ? new Border(edge.From, edge.To, true) : new Border(edge.To, edge.From, false))
            .ToLookup(border => border.West);
        var nodes = edges.Select(edge => edge.From).Distinct().ToList();
        nodes.Sort(Compare);
        for (var i = 0; i < nodes.Count && Fault is null; i++)
        {
            var isDoubled = i + 1 < nodes.Count && Compare(nodes[i], nodes[i + 1]) == 0;
            Fault = isDoubled ? points[nodes[i]] : Pass(nodes[i], [.. starting[nodes[i]]]);
        }
    }

    /// <summary>Anticlockwise. Meaningless after a fault.</summary>
    public List<int[]> Triangles { get; } = [];

    /// <summary>Where the edges first go wrong, if they do.</summary>
    public Point3? Fault { get; }

    private int Compare(int a, int b) => _grid[a].CompareTo(_grid[b]);

    private int Turn(int a, int b, int c) => GridPoint.Turn(_grid[a], _grid[b], _grid[c]);

    private Point3? Pass(int node, List<Border> starting)
    {
        var first = FirstNotBelow(node);
        var end = first;
        for (; end < _borders.Count && Turn(_borders[end].West, _borders[end].East, node) == 0; end++)
        {
            if (_borders[end].East != node)
            {
                return _points[node];
            }
        }

        starting.Sort((a, b) => Turn(node, b.East, a.East));
        for (var i = 0; i < starting.Count; i++)
        {
            if (starting[i].IsFloor != ((first + i) % 2 == 0) || (i > 0 && Turn(node, starting[i - 1].East, starting[i].East) == 0))
            {
                return _points[node];
            }
        }

        if ((starting.Count + end - first) % 2 != 0)
        {
            return _points[node];
        }

        Triangulate(node, first, end, starting);
        _borders.RemoveRange(first, end - first);
        _borders.InsertRange(first, starting);
        return CrossingBelow(first) ?? CrossingBelow(first + starting.Count);
    }

    private int FirstNotBelow(int node)
    {
        int low = 0, high = _borders.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Turn(_borders[middle].West, _borders[middle].East, node) > 0 ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private void Triangulate(int node, int first, int end, List<Border> starting)
    {
        var below = first % 2 == 1 ? _borders[first - 1].Front : null;
        List<int>? above = null;
        if (below is not null && first == end)
        {
            // The node splits an area: it can always see the front's easternmost node.
            var apex = below.IndexOf(below.Max(Comparer<int>.Create(Compare)));
            above = below[apex..];
            below.RemoveRange(apex + 1, below.Count - apex - 1);
            JoinFromSouth(above, node);
        }

        for (var i = first + (first % 2); i < end; i += 2)
        {
            JoinFromSouth(_borders[i].Front, node);
            above = i == end - 1 ? _borders[i].Front : above;
        }

        if (below is not null)
        {
            for (; below.Count >= 2 && Turn(below[^2], node, below[^1]) > 0; below.RemoveAt(below.Count - 1))
            {
                Triangles.Add([below[^2], node, below[^1]]);
            }

            below.Add(node);
        }

        if (starting.Count == 0 && above is not null)
        {
            below?.AddRange(above.Skip(1));
        }

        foreach (var border in starting)
        {
            border.Front = border == starting[^1] && above is not null ? above : [node];
        }
    }

    private void JoinFromSouth(List<int> front, int node)
    {
        var done = 0;
        for (; done + 1 < front.Count && Turn(front[done], node, front[done + 1]) > 0; done++)
        {
            Triangles.Add([front[done], node, front[done + 1]]);
        }

        front.RemoveRange(0, done);
        front.Insert(0, node);
    }

    private Point3? CrossingBelow(int position)
    {
        if (position == 0 || position >= _borders.Count)
        {
            return null;
        }

        var (a, b, c, d) = (_borders[position - 1].West, _borders[position - 1].East, _borders[position].West, _borders[position].East);
        if (Turn(a, b, c) * Turn(a, b, d) >= 0 || Turn(c, d, a) * Turn(c, d, b) >= 0)
        {
            return null;
        }

        var (first, second) = (_points[b] - _points[a], _points[d] - _points[c]);
        var fraction = (_points[c] - _points[a]).Cross(second).Z / first.Cross(second).Z;
        return _points[a] + (first * (double.IsFinite(fraction) ? Math.Clamp(fraction, 0, 1) : 0));
    }

    private sealed class Border(int west, int east, bool isFloor)
    {
        public int West => west;

        public int East => east;

        /// <summary>Whether the area lies above it.</summary>
        public bool IsFloor => isFloor;

        /// <summary>For a floor: the nodes, from south to north, along which the triangles made so far end.</summary>
        public List<int> Front { get; set; } = [];
    }
}
