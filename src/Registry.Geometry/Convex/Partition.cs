namespace Registry.Geometry.Convex;

/// <summary>
/// A binary space partition. A box is cut by the planes of facets until no facet passes through a cell, so that each cell lies wholly
/// inside or outside every solid. Each cut runs through one cell only, which keeps the count of cells near that of the facets. A fragment
/// is the part of a facet that is still inside a cell, and a portal is the part of a cell's wall that it shares with one other cell.
/// Planes within 0.01 mm of each other count as one.
/// </summary>
internal sealed class Partition
{
    private const double OnPlane = 1e-9;

    // Map coordinates hold about nine decimals. Two cuts that differ by no more than their noise would leave a cell with no shape.
    private const double SamePlane = 1e-5;
    private const int CandidatesTried = 6;
    private const int FewFragments = 24;

    // A plane that leaves less than this share of the fragments on its fuller side is good enough.
    private const double WellBalanced = 0.75;

    // A plane is added only if it leaves less than this share on its fuller side.
    private const double WorthAdding = 0.85;

    // Just short of a half, so that an added plane does not fall on a real one.
    private const double OffCentre = 0.4871;

    private readonly List<SplitNode> _cuts = [];

    /// <param name="box">Should lie near the origin, where doubles are finest.</param>
    /// <param name="planes">The planes that the fragments lie in.</param>
    /// <param name="fragments">Larger ones first give fewer cells.</param>
    public Partition(Box box, IEnumerable<Plane> planes, IEnumerable<Fragment> fragments)
    {
        Planes = [.. planes];
        List<Fragment> inside = [.. fragments];
        foreach (var axis in (ReadOnlySpan<Point3>)[new(1, 0, 0), new(0, 1, 0), Point3.Up])
        {
            inside = Behind(inside, new(box.Max, axis));
            inside = Behind(inside, new(box.Min, -axis));
        }

        // Each waiting cell comes with the place in its parent's node where its own number is to be written.
        var pending = new Stack<(Cell Cell, List<Fragment> Fragments, int[] Slots, int Slot)>([(Cell.Of(box), inside, [0], 0)]);
        while (pending.TryPop(out var next))
        {
            if (next.Fragments.Count == 0)
            {
                next.Slots[next.Slot] = ~Cells.Count;
                Cells.Add(next.Cell);
                continue;
            }

            var chosen = ChoosePlane(next.Fragments);
            var label = 2 * _cuts.Count;
            var plane = Planes[chosen];
            next.Fragments.RemoveAll(fragment => fragment.Plane == chosen || plane.MaxDistanceTo(fragment.Corners) <= SamePlane);
            if (next.Cell.Split(plane, OnPlane, label) is not ({ } inFront, { } behind))
            {
                pending.Push(next);
                continue;
            }

            next.Slots[next.Slot] = _cuts.Count;
            _cuts.Add(new(chosen, new int[2]));
            pending.Push((behind, Behind(next.Fragments, plane), _cuts[^1].Sides, 0));
            pending.Push((inFront, Behind(next.Fragments, plane.Reversed()), _cuts[^1].Sides, 1));
        }
    }

    public List<Cell> Cells { get; } = [];

    /// <summary>The planes given, then those added to halve crowded cells.</summary>
    public List<Plane> Planes { get; }

    /// <summary>The pieces of a cell's walls, each with the one cell that lies beyond it. The box's own walls have none.</summary>
    public List<Portal> PortalsOf(int cell)
    {
        List<Portal> portals = [];
        foreach (var wall in Cells[cell].Walls.Where(wall => wall.Label != Cell.Outermost))
        {
            var cut = _cuts[wall.Label / 2];
            var side = wall.Label % 2;
            var pending = new Stack<(int Branch, Point3[] Corners)>([(cut.Sides[1 - side], wall.Corners)]);
            while (pending.TryPop(out var next))
            {
                if (next.Branch < 0)
                {
                    portals.Add(new(next.Corners, ~next.Branch, cut.Plane, IsFacingBack: side == 1));
                    continue;
                }

                var plane = Planes[_cuts[next.Branch].Plane];
                var sides = _cuts[next.Branch].Sides;
                var behind = Polygon3.Behind(next.Corners, plane, OnPlane);
                if (behind.Length > 0)
                {
                    pending.Push((sides[0], behind));
                }

                if (behind != next.Corners)
                {
                    pending.Push((sides[1], Polygon3.Behind(next.Corners, plane.Reversed(), OnPlane)));
                }
            }
        }

        return portals;
    }

    private static List<Fragment> Behind(List<Fragment> fragments, Plane plane)
    {
        List<Fragment> behind = [];
        foreach (var fragment in fragments)
        {
            if (Polygon3.Behind(fragment.Corners, plane, OnPlane) is { Length: > 0 } corners)
            {
                behind.Add(fragment with { Corners = corners });
            }
        }

        return behind;
    }

    private static int CountOnFullerSide(List<Fragment> fragments, Plane plane)
    {
        int behind = 0, inFront = 0;
        foreach (var fragment in fragments)
        {
            var (least, greatest) = plane.OffsetsOf(fragment.Corners);
            behind += least < -OnPlane ? 1 : 0;
            inFront += greatest > OnPlane ? 1 : 0;
        }

        return Math.Max(behind, inFront);
    }

    private int ChoosePlane(List<Fragment> fragments)
    {
        if (fragments.Count <= FewFragments)
        {
            return fragments[0].Plane;
        }

        var (best, larger) = Enumerable.Range(0, CandidatesTried)
            .Select(i => fragments[i * fragments.Count / CandidatesTried].Plane)
            .Select(plane => (Plane: plane, Count: CountOnFullerSide(fragments, Planes[plane])))
            .MinBy(candidate => candidate.Count);

        // No face of a round or scattered boundary divides its fragments evenly, so a plane across their middle is tried too.
        var centres = Box.Around(fragments.Select(fragment => Polygon3.Mean(fragment.Corners)));
        var across = new Plane(centres.Min + (centres.Size * OffCentre), centres.LongestAxis);
        if (larger < WellBalanced * fragments.Count
            || CountOnFullerSide(fragments, across) >= Math.Min(larger, WorthAdding * fragments.Count))
        {
            return best;
        }

        Planes.Add(across);
        return Planes.Count - 1;
    }

    /// <summary>A convex polygon that lies in the numbered plane.</summary>
    internal readonly record struct Fragment(Point3[] Corners, int Plane);

    /// <summary>Where a cell meets the one beyond, anticlockwise from that side.</summary>
    internal readonly record struct Portal(Point3[] Corners, int Beyond, int Plane, bool IsFacingBack);

    /// <summary>
    /// One cut in the tree. Each of its sides, behind and in front, is the number of a further cut or the bitwise complement of a cell's
    /// number.
    /// </summary>
    private readonly record struct SplitNode(int Plane, int[] Sides);
}
