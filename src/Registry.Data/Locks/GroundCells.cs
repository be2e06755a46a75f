using Registry.Geometry;

namespace Registry.Data.Locks;

/// <summary>
/// The squares of a tiered grid that cover some ground. A dealing takes the finest tier at which it needs few squares, locks
/// those exclusively, and shares the squares above them. So any two dealings whose ground meets want one square in conflicting
/// modes, whatever their sizes, and small dealings far apart want none.
/// </summary>
internal sealed class GroundCells
{
    public const int MaxCells = 16;

    private const int WorldTier = 0;
    private const int FinestTier = 7;
    private const double FinestSide = 128;
    private const int Branching = 4;
    private const int IndexBits = 28;

    private readonly int tier;
    private readonly HashSet<(long X, long Y)> cells;

    private GroundCells(int tier, HashSet<(long X, long Y)> cells) => (this.tier, this.cells) = (tier, cells);

    public static GroundCells Everything { get; } = new(WorldTier, [(0, 0)]);

    /// <summary>In the one order in which every dealing takes them, so that none can deadlock. The whole world is always first.</summary>
    public IEnumerable<(long Key, bool IsExclusive)> Locks =>
        Enumerable.Range(WorldTier + 1, tier)
            .SelectMany(above => cells.Select(cell => Key(above, cell)).Distinct().Order().Select(key => (key, above == tier)))
            .Prepend((0, tier == WorldTier));

    public static GroundCells Covering(IEnumerable<Box> boxes, double margin)
    {
        for (var tier = FinestTier; tier > WorldTier; tier--)
        {
            var cells = new HashSet<(long, long)>();
            if (boxes.SelectMany(box => Under(box.Grown(margin), tier)).All(cell => !cells.Add(cell) || cells.Count <= MaxCells))
            {
                return new(tier, cells);
            }
        }

        return Everything;
    }

    public bool Covers(Box box) => tier == WorldTier || Under(box, tier).All(cells.Contains);

    private static IEnumerable<(long X, long Y)> Under(Box box, int tier)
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

    private long Key(int above, (long X, long Y) cell)
    {
        const long Mask = (1L << IndexBits) - 1;
        var shift = int.Log2(Branching) * (tier - above);
        return ((long)above << (2 * IndexBits)) | (((cell.X >> shift) & Mask) << IndexBits) | ((cell.Y >> shift) & Mask);
    }
}
