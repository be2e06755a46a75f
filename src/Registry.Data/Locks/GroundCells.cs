using Registry.Geometry;

namespace Registry.Data.Locks;

/// <summary>
/// The squares to lock for some ground, which is the area in plan that a dealing touches. A <em>tier</em> is a grid of squares: tier 0 is
/// one square over everything, and each later tier is four times finer, down to 128 m. A dealing takes the finest tier at which it needs
/// at most <see cref="MaxCells"/> squares, locks those exclusively, and takes shared locks on the squares that contain them.
/// So two dealings whose ground meets always conflict, whatever their sizes, and small dealings far apart never do.
/// </summary>
internal sealed class GroundCells
{
    public const int MaxCells = 16;

    private const int CoarsestTier = 0;
    private const int FinestTier = 7;
    private const double FinestSide = 128;
    private const int Branching = 4;
    private const int IndexBits = 28;

    private readonly int tier;
    private readonly HashSet<(long X, long Y)> cells;

    private GroundCells(int tier, HashSet<(long X, long Y)> cells)
    {
        this.tier = tier;
        this.cells = cells;
    }

    public static GroundCells Everything { get; } = new(CoarsestTier, [(0, 0)]);

    /// <summary>In the one order in which every dealing takes them, so that none can deadlock. Tier 0 is always first.</summary>
    public IEnumerable<(long Key, bool IsExclusive)> Locks =>
        Enumerable.Range(CoarsestTier + 1, tier)
            .SelectMany(keyTier => cells.Select(cell => Key(keyTier, cell)).Distinct().Order().Select(key => (key, keyTier == tier)))
            .Prepend((0, tier == CoarsestTier));

    public static GroundCells Covering(IEnumerable<Box> boxes, double margin)
    {
        for (var tier = FinestTier; tier > CoarsestTier; tier--)
        {
            var cells = boxes.SelectMany(box => CellsUnder(box.Grown(margin), tier)).Distinct().Take(MaxCells + 1).ToHashSet();
            if (cells.Count <= MaxCells)
            {
                return new(tier, cells);
            }
        }

        return Everything;
    }

    public bool Covers(Box box) => tier == CoarsestTier || CellsUnder(box, tier).All(cells.Contains);

    private static IEnumerable<(long X, long Y)> CellsUnder(Box box, int tier)
    {
        var side = FinestSide * Math.Pow(Branching, FinestTier - tier);
        for (var x = Index(box.Min.X); x <= Index(box.Max.X); x++)
        {
            for (var y = Index(box.Min.Y); y <= Index(box.Max.Y); y++)
            {
                yield return (x, y);
            }
        }

        // Nothing registered lies this far out, but a lodged plan may.
        long Index(double coordinate) => (long)Math.Floor(Math.Clamp(coordinate, -1e10, 1e10) / side);
    }

    /// <summary>The lock key of the square, on the same or a coarser tier, that contains a cell.</summary>
    private long Key(int keyTier, (long X, long Y) cell)
    {
        const long Mask = (1L << IndexBits) - 1;
        var shift = int.Log2(Branching) * (tier - keyTier);
        return ((long)keyTier << (2 * IndexBits)) | (((cell.X >> shift) & Mask) << IndexBits) | ((cell.Y >> shift) & Mask);
    }
}
