namespace Registry.Geometry.Indexes;

/// <summary>
/// A bounding-volume tree over numbered boxes. Each branch is halved at the median of its boxes' centres, along the axis where those
/// spread most. Boxes may be infinitely high or low, and none can be added later.
/// </summary>
internal sealed class BoxIndex
{
    private const int LeafSize = 8;

    private readonly Box[] _boxes;
    private readonly int[] _order;

    // A heap: branch n covers a run of _order, and its halves are branches 2n + 1 and 2n + 2.
    private readonly Box[] _branches;

    public BoxIndex(Box[] boxes)
    {
        _boxes = boxes;
        _order = new int[boxes.Length];
        var centres = new Point3[boxes.Length > LeafSize ? boxes.Length : 0];
        for (var i = 0; i < _order.Length; i++)
        {
            _order[i] = i;
        }

        for (var i = 0; i < centres.Length; i++)
        {
            centres[i] = boxes[i].WithHeights(Finite(boxes[i].Min.Z), Finite(boxes[i].Max.Z)).Centre;
        }

        _branches = new Box[Math.Max(1, 4 * boxes.Length / LeafSize)];
        Build(0, 0, boxes.Length, centres);
    }

    public Box Box => _branches[0];

    /// <summary>Adds the item of each box that touches the given one.</summary>
    public void Collect<T>(in Box box, T[] items, List<T> found) => Collect(0, 0, _order.Length, box, items, found);

    private static double Finite(double height) => Math.Abs(height) < LidHeights.Horizon ? height : 0;

    private Box Build(int branch, int start, int end, Point3[] centres)
    {
        var box = Box.Empty;
        if (end - start <= LeafSize)
        {
            for (var i = start; i < end; i++)
            {
                box = box.Union(_boxes[_order[i]]);
            }
        }
        else
        {
            var middle = (start + end) / 2;
            PartitionAtMedian(start, middle, end, centres, Box.Around(centres.AsSpan(start..end)).LongestAxis);
            var firstHalf = Build((2 * branch) + 1, start, middle, centres);
            var secondHalf = Build((2 * branch) + 2, middle, end, centres);
            box = firstHalf.Union(secondHalf);
        }

        _branches[branch] = box;
        return box;
    }

    /// <summary>Hoare's selection: nothing before the middle lies further along the axis than anything after it.</summary>
    private void PartitionAtMedian(int start, int middle, int end, Point3[] centres, Point3 axis)
    {
        for (int low = start, high = end - 1, round = 0; low < high; round++)
        {
            // The pivot is chosen by a multiplicative hash, so that sorted or regular input does not give a run of bad ones.
            var hash = (uint)(low + high + round) * 2654435761u;
            var pivot = centres[low + (int)(hash % (uint)(high - low + 1))].Dot(axis);
            var (left, right) = (low, high);
            while (left <= right)
            {
                while (centres[left].Dot(axis) < pivot)
                {
                    left++;
                }

                while (centres[right].Dot(axis) > pivot)
                {
                    right--;
                }

                if (left <= right)
                {
                    (centres[left], centres[right]) = (centres[right], centres[left]);
                    (_order[left], _order[right]) = (_order[right], _order[left]);
                    left++;
                    right--;
                }
            }

            if (right < middle)
            {
                low = left;
            }

            if (middle < left)
            {
                high = right;
            }
        }
    }

    private void Collect<T>(int branch, int start, int end, in Box box, T[] items, List<T> found)
    {
        if (!_branches[branch].Intersects(box))
        {
            return;
        }

        if (end - start > LeafSize)
        {
            Collect((2 * branch) + 1, start, (start + end) / 2, box, items, found);
            Collect((2 * branch) + 2, (start + end) / 2, end, box, items, found);
            return;
        }

        for (var i = start; i < end; i++)
        {
            if (_boxes[_order[i]].Intersects(box))
            {
                found.Add(items[_order[i]]);
            }
        }
    }
}
