namespace Registry.Geometry.Indexes;

/// <summary>A fixed set of items, found by their extents. Safe to search from several threads.</summary>
public sealed class BoxTree<T>
{
    private const int LeafSize = 8;

    private readonly T[] _items;
    private readonly Box[] _boxes;
    private readonly int[] _order;

    // A heap: branch n covers a run of _order, and its halves are branches 2n + 1 and 2n + 2.
    private readonly Box[] _branches;

    public BoxTree(IEnumerable<T> items, Func<T, Box> extent)
    {
        _items = [.. items];
        _boxes = new Box[_items.Length];
        _order = new int[_items.Length];
        for (var i = 0; i < _items.Length; i++)
        {
            (_boxes[i], _order[i]) = (extent(_items[i]), i);
        }

        _branches = new Box[Math.Max(1, 4 * _items.Length / LeafSize)];
        Build(0, 0, _items.Length, _items.Length > LeafSize ? new double[_items.Length] : []);
    }

    public IReadOnlyList<T> Items => _items;

    public Box Box => _branches[0];

    /// <summary>The items whose extents touch the box.</summary>
    public List<T> Near(in Box box)
    {
        List<T> found = [];
        Collect(0, 0, _items.Length, box, found);
        return found;
    }

    private static Point3 Key(in Box box) => new(box.Min.X + box.Max.X, box.Min.Y + box.Max.Y, Finite(box.Min.Z) + Finite(box.Max.Z));

    private static double Finite(double height) => Math.Abs(height) < Heights.Horizon ? height : 0;

    private Box Build(int branch, int start, int end, double[] keys)
    {
        var box = Box.Empty;
        if (end - start <= LeafSize)
        {
            for (var i = start; i < end; i++)
            {
                box = box.Union(_boxes[_order[i]]);
            }

            return _branches[branch] = box;
        }

        for (var i = start; i < end; i++)
        {
            box = box.With(Key(_boxes[_order[i]]));
        }

        var axis = box.LongestAxis;
        for (var i = start; i < end; i++)
        {
            keys[i] = Key(_boxes[_order[i]]).Dot(axis);
        }

        Array.Sort(keys, _order, start, end - start);
        var middle = (start + end) / 2;
        return _branches[branch] = Build((2 * branch) + 1, start, middle, keys).Union(Build((2 * branch) + 2, middle, end, keys));
    }

    private void Collect(int branch, int start, int end, in Box box, List<T> found)
    {
        if (!_branches[branch].Intersects(box))
        {
            return;
        }

        if (end - start > LeafSize)
        {
            Collect((2 * branch) + 1, start, (start + end) / 2, box, found);
            Collect((2 * branch) + 2, (start + end) / 2, end, box, found);
            return;
        }

        for (var i = start; i < end; i++)
        {
            if (_boxes[_order[i]].Intersects(box))
            {
                found.Add(_items[_order[i]]);
            }
        }
    }
}
