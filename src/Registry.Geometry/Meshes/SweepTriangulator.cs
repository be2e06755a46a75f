namespace Registry.Geometry.Meshes;

/// <summary>
/// Cuts into triangles the area on the left of a set of directed edges in the plane, and so proves that they bound one. Rings may touch
/// at nodes. Edges that cross, lie on each other or pass through a node are a fault, as is an area that is enclosed twice or the wrong
/// way round. The triangles depend only on the geometry, not on the order of the edges. A line sweeps from west to east, and stops at
/// each node. Coordinates are rounded to a <see cref="GridPoint"/>, so nodes that round to one grid point are a fault too.
/// </summary>
internal sealed class SweepTriangulator
{
    private readonly Point3[] _points;
    private readonly GridPoint[] _grid;

    // The edges that the sweep line meets, from south to north. Even ones have the area above them, odd ones below.
    private readonly List<SweptEdge> _active = [];

    public SweepTriangulator(Point3[] points, IReadOnlyList<Edge> edges)
    {
        _points = points;
        _grid = Array.ConvertAll(points, GridPoint.Of);
        var starting = edges
            .Select(edge => Compare(edge.From, edge.To) < 0
                ? new SweptEdge(edge.From, edge.To, hasAreaAbove: true)
                : new SweptEdge(edge.To, edge.From, hasAreaAbove: false))
            .ToLookup(swept => swept.West);
        var nodes = edges.Select(edge => edge.From).Distinct().ToList();
        nodes.Sort(Compare);
        for (var i = 0; i < nodes.Count && Fault is null; i++)
        {
            var isDoubled = i + 1 < nodes.Count && Compare(nodes[i], nodes[i + 1]) == 0;
            Fault = isDoubled ? points[nodes[i]] : SweepPast(nodes[i], [.. starting[nodes[i]]]);
        }
    }

    /// <summary>Anticlockwise. Meaningless after a fault.</summary>
    public List<int[]> Triangles { get; } = [];

    /// <summary>Where the edges first go wrong, if they do.</summary>
    public Point3? Fault { get; }

    private int Compare(int a, int b) => _grid[a].CompareTo(_grid[b]);

    private int Turn(int a, int b, int c) => GridPoint.Turn(_grid[a], _grid[b], _grid[c]);

    /// <summary>
    /// Moves the sweep line past a node, replacing the edges that end there by those that start. Returns the place of a fault, if any.
    /// </summary>
    private Point3? SweepPast(int node, List<SweptEdge> starting)
    {
        var first = FirstNotBelow(node);
        var end = first;
        for (; end < _active.Count && Turn(_active[end].West, _active[end].East, node) == 0; end++)
        {
            if (_active[end].East != node)
            {
                return _points[node];
            }
        }

        starting.Sort((a, b) => Turn(node, b.East, a.East));
        for (var i = 0; i < starting.Count; i++)
        {
            if (starting[i].HasAreaAbove != ((first + i) % 2 == 0) || (i > 0 && Turn(node, starting[i - 1].East, starting[i].East) == 0))
            {
                return _points[node];
            }
        }

        if ((starting.Count + end - first) % 2 != 0)
        {
            return _points[node];
        }

        Triangulate(node, first, end, starting);
        _active.RemoveRange(first, end - first);
        _active.InsertRange(first, starting);
        return CrossingBelow(first) ?? CrossingBelow(first + starting.Count);
    }

    private int FirstNotBelow(int node)
    {
        int low = 0, high = _active.Count;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (Turn(_active[middle].West, _active[middle].East, node) > 0)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>Adds the triangles that a node completes. The edges numbered from first up to end are those that end at it.</summary>
    private void Triangulate(int node, int first, int end, List<SweptEdge> starting)
    {
        var below = first % 2 == 1 ? _active[first - 1].Front : null;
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
            JoinFromSouth(_active[i].Front, node);
            if (i == end - 1)
            {
                above = _active[i].Front;
            }
        }

        if (below is not null)
        {
            while (below.Count >= 2 && Turn(below[^2], node, below[^1]) > 0)
            {
                Triangles.Add([below[^2], node, below[^1]]);
                below.RemoveAt(below.Count - 1);
            }

            below.Add(node);
        }

        if (starting.Count == 0 && above is not null)
        {
            below?.AddRange(above.Skip(1));
        }

        foreach (var swept in starting)
        {
            swept.Front = swept == starting[^1] && above is not null ? above : [node];
        }
    }

    /// <summary>Adds a triangle for each step at the south end of a front that the node can see, and puts the node at that end.</summary>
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

    /// <summary>Where the edge at a position on the sweep line crosses the one below it, if it does.</summary>
    private Point3? CrossingBelow(int position)
    {
        if (position == 0 || position >= _active.Count)
        {
            return null;
        }

        var a = _active[position - 1].West;
        var b = _active[position - 1].East;
        var c = _active[position].West;
        var d = _active[position].East;
        if (Turn(a, b, c) * Turn(a, b, d) >= 0 || Turn(c, d, a) * Turn(c, d, b) >= 0)
        {
            return null;
        }

        var (first, second) = (_points[b] - _points[a], _points[d] - _points[c]);
        var fraction = (_points[c] - _points[a]).Cross(second).Z / first.Cross(second).Z;
        return _points[a] + (first * (double.IsFinite(fraction) ? Math.Clamp(fraction, 0, 1) : 0));
    }

    /// <summary>An edge, by its western and eastern nodes.</summary>
    private sealed class SweptEdge(int west, int east, bool hasAreaAbove)
    {
        public int West => west;

        public int East => east;

        public bool HasAreaAbove => hasAreaAbove;

        /// <summary>If the area lies above it: the nodes, from south to north, along which the triangles made so far end.</summary>
        public List<int> Front { get; set; } = [];
    }
}
