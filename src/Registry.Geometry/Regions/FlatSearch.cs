using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;

namespace Registry.Geometry.Regions;

/// <summary>
/// The witness search for a region whose prisms all run its full height, where a ball fits if a disc does. A disc that fits can slide
/// until it nearly touches the boundary, so it is enough to follow a track beside every side, and round every corner that juts into the
/// region, looking for a stretch that is inside and clear of all sides. A track is a line at 1.1 radii from a side, or a chord at that
/// distance from a corner. Each space of the region must have just one solid near it.
/// </summary>
internal sealed class FlatSearch : IBallSearch
{
    // The track's distance from the boundary, in radii. Its chords round a corner keep further off than the clearance.
    private const double TrackDistance = 1.1;
    private const double MaxTurnPerChord = Math.PI / 4;

    private readonly Region _region;
    private readonly BoxTree<BoundarySide> _sides;

    private FlatSearch(Region region, List<BoundarySide> sides)
    {
        _region = region;
        _sides = new(sides, boundary => boundary.Side.Box);
    }

    /// <summary>Null if the region is not of that kind. Seams between solids are left to the search in space.</summary>
    public static FlatSearch? Of(Region region)
    {
        if (!region.IsFlat || Array.Exists(region.Within, space => space.Near(region.Box).Count != 1))
        {
            return null;
        }

        List<BoundarySide> sides = [];
        foreach (var (i, solid) in region.Solids.Index())
        {
            foreach (var (side, next) in ((PrismSolid)solid).Outline.SidesNear(region.Box.Grown(region.Tolerances.Thickness)))
            {
                sides.Add(new(side, next, RegionSide: i < region.Within.Length ? -1 : 1));
            }
        }

        // So that the witness does not depend on where each ring starts.
        sides.Sort((a, b) => (a.Side.Start, a.Side.End, a.RegionSide).CompareTo((b.Side.Start, b.Side.End, b.RegionSide)));
        return new(region, sides);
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
        foreach (var boundary in piece is null ? _sides.Items : _sides.Near(box.WithHeights(0, 0)))
        {
            foreach (var track in boundary.Tracks(TrackDistance * radius))
            {
                if (track.Box.Intersects(centres) && FindOn(track, clearance, piece) is { } found)
                {
                    return found;
                }
            }
        }

        return null;
    }

    public Point3? VectorFromBoundary(Point3 point, double limit) => _sides.Near(Box.Around(point).Grown(limit).WithHeights(0, 0))
        .Select(boundary => (Point3?)boundary.Side.VectorTo(point with { Z = 0 })).MinBy(vector => vector!.Value.Length);

    /// <summary>The fractions of a track between which a quantity that changes evenly along it lies within limits.</summary>
    private static (double From, double To) Between(double atStart, double change, double least, double greatest)
    {
        if (change == 0)
        {
            return atStart >= least && atStart <= greatest ? (0, 1) : (1, 0);
        }

        var first = (least - atStart) / change;
        var second = (greatest - atStart) / change;
        return first < second ? (first, second) : (second, first);
    }

    /// <summary>Adds the stretches of a track that pass too near to the length of a side, or to its end.</summary>
    private static void AddBlocked(Segment track, Segment side, double clearance, List<(double From, double To)> blocked)
    {
        void Add(double from, double to)
        {
            if (from < to && from < 1 && to > 0)
            {
                blocked.Add((from, to));
            }
        }

        var along = side.Along.Normalized();
        var start = track.Start - side.Start;
        var ahead = track.Along;
        var beside = Between(start.Dot(along), ahead.Dot(along), 0, side.Along.Length);
        var near = Between(start.Cross(along).Z, ahead.Cross(along).Z, -clearance, clearance);
        Add(Math.Max(beside.From, near.From), Math.Min(beside.To, near.To));

        var corner = side.End - track.Start;
        var length = ahead.Length;
        var abreast = corner.Dot(ahead) / length;
        var aside = corner.Cross(ahead).Z / length;
        if (Math.Abs(aside) < clearance)
        {
            var half = Math.Sqrt((clearance * clearance) - (aside * aside));
            Add((abreast - half) / length, (abreast + half) / length);
        }
    }

    /// <summary>The middle of the first stretch of a track that is clear of all sides and inside the region.</summary>
    private Point3? FindOn(Segment track, double clearance, Solid? piece)
    {
        List<(double From, double To)> blocked = [(1, 1)];
        foreach (var boundary in _sides.Near(track.Box.Grown(clearance)))
        {
            AddBlocked(track, boundary.Side, clearance, blocked);
        }

        blocked.Sort();
        var clearFrom = 0.0;
        foreach (var (from, to) in blocked)
        {
            if (from > clearFrom)
            {
                var middle = _region.AtMidHeight(track.At((clearFrom + from) / 2));
                if (_region.Contains(middle) && piece?.Contains(middle) != false)
                {
                    return middle;
                }
            }

            clearFrom = Math.Max(clearFrom, to);
        }

        return null;
    }

    /// <summary>A side that may bound the region.</summary>
    /// <param name="Side">With its own solid on its left.</param>
    /// <param name="Next">The corner after its end.</param>
    /// <param name="RegionSide">1 if the region would lie on its right, and -1 if on its left.</param>
    private readonly record struct BoundarySide(Segment Side, Point3 Next, int RegionSide)
    {
        /// <summary>The track beside it, and the chords round its end if that juts into the region.</summary>
        public IEnumerable<Segment> Tracks(double distance)
        {
            var offset = Side.Rightward * (RegionSide * distance);
            var leaving = Next - Side.End;
            yield return new(Side.Start + offset, Side.End + offset);

            // A side that doubles back may seem to turn either way.
            var turn = RegionSide * Math.Atan2(Side.Along.Cross(leaving).Z, Side.Along.Dot(leaving));
            if (turn < 0.01 - Math.PI)
            {
                turn += Math.Tau;
            }

            var steps = turn > 1e-4 ? (int)Math.Ceiling(turn / MaxTurnPerChord) : 0;
            for (var step = 0; step < steps; step++)
            {
                var (sin, cos) = Math.SinCos(RegionSide * turn / steps);
                var turned = (offset * cos) + (Point3.Up.Cross(offset) * sin);
                yield return new(Side.End + offset, Side.End + turned);
                offset = turned;
            }
        }
    }
}
