namespace Registry.Geometry.Indexes;

/// <summary>A fixed set of items, found by their extents. Safe to search from several threads.</summary>
public sealed class BoxTree<T>
{
    private readonly T[] _items;
    private readonly BoxIndex _index;

    public BoxTree(IEnumerable<T> items, Func<T, Box> extent)
    {
        _items = [.. items];
        var boxes = new Box[_items.Length];
        for (var i = 0; i < boxes.Length; i++)
        {
            boxes[i] = extent(_items[i]);
        }

        _index = new(boxes);
    }

    public IReadOnlyList<T> Items => _items;

    public Box Box => _index.Box;

    /// <summary>The items whose extents touch the box.</summary>
    public List<T> Near(in Box box)
    {
        List<T> found = [];
        _index.Collect(box, _items, found);
        return found;
    }
}
