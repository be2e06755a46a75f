using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;

namespace Registry.Geometry.Regions;

/// <summary>
/// The witness search for a region whose prisms all run its full height, where a ball fits if a disc does. A disc that fits
/// can slide until it nearly touches the boundary, so it is enough to follow a track beside every side, and round every
/// corner that juts into the region, looking for a stretch that is inside and clear of all sides.
/// </summary>
internal sealed class FlatSearch : IBallSearch
{
    // The track's distance from the boundary, in radii. Its chords round a corner keep further off than the clearance.
    private const double TrackAt = 1.1;
    private const double WidestTurn = Math.PI / 4;

    private readonly Region _region;
    private readonly BoxTree<Bank> _banks;

    private FlatSearch(Region region, List<Bank> banks) => (_region, _banks) = (region, new(banks, bank => bank.Side.Box));

    /// <summary>Null if the region is not of that kind. Seams between solids are left to the search in space.</summary>
    public static FlatSearch? Of(Region region)
    {
        if (!region.IsFlat || Array.Exists(region.Within, space => space.Near(region.Box).Count != 1))
        {
            return null;
        }

        List<Bank> banks = [];
        foreach (var (i, solid) in region.Solids.Index())
        {
            foreach (var (side, next) in ((PrismSolid)solid).Outline.SidesNear(region.Box.Grown(region.Tolerances.Thickness)))
            {
                banks.Add(new(side, next, Hand: i < region.Within.Length ? -1 : 1));
            }
        }

        // So that the witness does not depend on where each ring starts.
        banks.Sort((a, b) => (a.Side.Start, a.Side.End, a.Hand).CompareTo((b.Side.Start, b.Side.End, b.Hand)));
        return new(region, banks);
    }

    public Point3? Find(double radius, Solid? piece = null)
    {
        var clearance = IBallSearch.Clearance * radius;
        var box = _region.Box.Intersection(piece?.Box.Grown(_region.Tolerances.Thickness) ?? _region.Box);
        if (box.Grown(-clearance).IsEmpty)
        {
            return null;
        }

        var centres = box.Grown(-clearance).WithHeights(0, 0);
        foreach (var bank in piece is null ? _banks.Items : _banks.Near(box.WithHeights(0, 0)))
        {
            foreach (var track in bank.Tracks(TrackAt * radius))
            {
                if (track.Box.Intersects(centres) && FindOn(track, clearance, piece) is { } found)
                {
                    return found;
                }
            }
        }

        return null;
    }

    public Point3? WayFromBoundary(Point3 point, double limit) => _banks.Near(Box.Around(point).Grown(limit).WithHeights(0, 0))
        .Select(bank => (Point3?)bank.Side.ShortestWayTo(point with { Z = 0 })).MinBy(way => way!.Value.Length);

    /// <summary>The fractions of a track between which a quantity that changes evenly along it lies within limits.</summary>
    private static (double From, double To) Between(double atStart, double change, double least, double greatest)
    {
        if (change == 0)
        {
            return atStart >= least && atStart <= greatest ? (0, 1) : (1, 0);
        }

        double first = (least - atStart) / change, second = (greatest - atStart) / change;
        return first < second ? (first, second) : (second, first);
    }

    /// <summary>Adds the stretches of a track that pass too near to the length of a side, or to its end.</summary>
    private static void Block(Segment track, Segment side, double clearance, List<(double From, double To)> blocked)
    {
        void Add(double from, double to)
        {
            if (from < to && from < 1 && to > 0)
            {
                blocked.Add((from, to));
            }
        }

        var (along, start, ahead) = (side.Along.Normalized(), track.Start - side.Start, track.Along);
        var beside = Between(start.Dot(along), ahead.Dot(along), 0, side.Along.Length);
        var near = Between(start.Cross(along).Z, ahead.Cross(along).Z, -clearance, clearance);
        Add(Math.Max(beside.From, near.From), Math.Min(beside.To, near.To));

        var (corner, length) = (side.End - track.Start, ahead.Length);
        double abreast = corner.Dot(ahead) / length, aside = corner.Cross(ahead).Z / length;
        if (Math.Abs(aside) < clearance)
        {
            var half = Math.Sqrt((clearance * clearance) - (aside * aside));
            Add((abreast - half) / length, (abreast + half) / length);
        }
    }

    private Point3? FindOn(Segment track, double clearance, Solid? piece)
    {
        List<(double From, double To)> blocked = [(1, 1)];
        foreach (var bank in _banks.Near(track.Box.Grown(clearance)))
        {
            Block(track, bank.Side, clearance, blocked);
        }

        blocked.Sort();
        var clearFrom = 0.0;
        foreach (var (from, to) in blocked)
        {
            if (from > clearFrom && _region.AtMidHeight(track.At((clearFrom + from) / 2)) is var middle
                && _region.Contains(middle) && piece?.Contains(middle) != false)
            {
                return middle;
            }

            clearFrom = Math.Max(clearFrom, to);
        }

        return null;
    }

    /// <summary>A side that may bound the region.</summary>
    /// <param name="Side">With its own solid on its left.</param>
    /// <param name="Next">The corner after its end.</param>
    /// <param name="Hand">1 if the region would lie on its right, and -1 if on its left.</param>
    private readonly record struct Bank(Segment Side, Point3 Next, int Hand)
    {
        /// <summary>The track beside it, and the chords round its end if that juts into the region.</summary>
        public IEnumerable<Segment> Tracks(double distance)
        {
            var (offset, leaving) = (Side.Rightward * (Hand * distance), Next - Side.End);
            yield return new(Side.Start + offset, Side.End + offset);

            // A side that doubles back may seem to turn either way.
            var turn = Hand * Math.Atan2(Side.Along.Cross(leaving).Z, Side.Along.Dot(leaving));
            turn += turn < 0.01 - Math.PI ? Math.Tau : 0;
            for (int steps = turn > 1e-4 ? (int)Math.Ceiling(turn / WidestTurn) : 0, step = 0; step < steps; step++)
            {
                var (sin, cos) = Math.SinCos(Hand * turn / steps);
                var turned = (offset * cos) + (Point3.Up.Cross(offset) * sin);
                yield return new(Side.End + offset, Side.End + turned);
                offset = turned;
            }
        }
    }
}
