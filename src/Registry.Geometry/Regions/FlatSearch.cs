using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;

namespace Registry.Geometry.Regions;

/// <summary>
/// The witness search for a region whose prisms all run its full height, where a ball fits if a disc does. A disc that fits
/// can slide until it nearly touches the boundary, so it is enough to follow a track beside every side, and round every
/// corner that juts into the region, looking for a stretch that is inside and clear of all sides.
/// </summary>
internal sealed class FlatSearch
{
    // The track's distance from the boundary, in radii. Its chords round a corner keep further off than the clearance.
    private const double TrackAt = 1.1;
    private const double WidestTurn = Math.PI / 4;

    private readonly Region _region;
    private readonly double _clearance;
    private readonly double _trackAt;
    private readonly Box _centres;
    private readonly List<(Segment Side, Point3 Next, int Hand)> _sides = [];
    private readonly List<(double From, double To)> _blocked = [];

    private FlatSearch(Region region, double radius)
    {
        (_region, _clearance, _trackAt) = (region, WitnessSearch.Clearance * radius, TrackAt * radius);
        _centres = region.Box.Grown(-_clearance).WithHeights(0, 0);
    }

    private BoxTree<Segment> Index => field ??= new(_sides.Select(near => near.Side), side => side.Box);

    /// <summary>Null if the region is not of that kind. Seams between solids are left to the search in space.</summary>
    public static FlatSearch? Of(Region region, double radius)
    {
        if (!region.IsFlat || Array.Exists(region.Within, space => space.Near(region.Box).Count != 1))
        {
            return null;
        }

        var search = new FlatSearch(region, radius);
        foreach (var (i, solid) in region.Solids.Index())
        {
            foreach (var (side, next) in ((PrismSolid)solid).Outline.SidesNear(region.Box.Grown(radius)))
            {
                // The region lies on the left of the solids that it is within, and on the right of those removed.
                search._sides.Add((side, next, i < region.Within.Length ? -1 : 1));
            }
        }

        return search;
    }

    public Point3? Find()
    {
        if (_region.Box.Size.Z <= 2 * _clearance || _centres.IsEmpty)
        {
            return null;
        }

        foreach (var (side, next, hand) in _sides)
        {
            var (offset, leaving) = (side.Rightward * (hand * _trackAt), next - side.End);
            var found = FindOn(new(side.Start + offset, side.End + offset));

            // A side that doubles back may seem to turn either way.
            var turn = hand * Math.Atan2(side.Along.Cross(leaving).Z, side.Along.Dot(leaving));
            turn += turn < 0.01 - Math.PI ? Math.Tau : 0;
            for (int steps = (int)Math.Ceiling(turn / WidestTurn), step = 0; step < steps && found is null; step++)
            {
                var (sin, cos) = Math.SinCos(hand * turn / steps);
                var turned = (offset * cos) + (Point3.Up.Cross(offset) * sin);
                (found, offset) = (FindOn(new(side.End + offset, side.End + turned)), turned);
            }

            if (found is not null)
            {
                return found;
            }
        }

        return null;
    }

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

    private Point3? FindOn(Segment track)
    {
        if (!track.Box.Intersects(_centres) || track.Start == track.End)
        {
            return null;
        }

        _blocked.Clear();
        foreach (var side in Index.Near(track.Box.Grown(_clearance)))
        {
            Block(track, side);
        }

        _blocked.Add((1, 1));
        _blocked.Sort();
        var clearFrom = 0.0;
        foreach (var (from, to) in _blocked)
        {
            if (from > clearFrom && _region.AtMidHeight(track.At((clearFrom + from) / 2)) is var middle && _region.Contains(middle))
            {
                return middle;
            }

            clearFrom = Math.Max(clearFrom, to);
        }

        return null;
    }

    /// <summary>Notes the stretches of a track that pass too near to the length of a side, or to its end.</summary>
    private void Block(Segment track, Segment side)
    {
        var (along, start, ahead) = (side.Along.Normalized(), track.Start - side.Start, track.Along);
        var beside = Between(start.Dot(along), ahead.Dot(along), 0, side.Along.Length);
        var near = Between(start.Cross(along).Z, ahead.Cross(along).Z, -_clearance, _clearance);
        Block(Math.Max(beside.From, near.From), Math.Min(beside.To, near.To));

        var (corner, length) = (side.End - track.Start, ahead.Length);
        double abreast = corner.Dot(ahead) / length, aside = corner.Cross(ahead).Z / length;
        if (Math.Abs(aside) < _clearance)
        {
            var half = Math.Sqrt((_clearance * _clearance) - (aside * aside));
            Block((abreast - half) / length, (abreast + half) / length);
        }
    }

    private void Block(double from, double to)
    {
        if (from < to && from < 1 && to > 0)
        {
            _blocked.Add((from, to));
        }
    }
}
