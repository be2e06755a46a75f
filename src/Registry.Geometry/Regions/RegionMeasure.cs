using Registry.Geometry.Construction;
using Registry.Geometry.Meshes;

namespace Registry.Geometry.Regions;

/// <summary>Sizes and locates a region that is known to count. Nothing here decides a verdict.</summary>
internal static class RegionMeasure
{
    public static (double Area, double? Volume) Size(Region region) =>
        region.Overlay?.Size ?? Size(region, Draft(region));

    public static Measured Whole(Region region)
    {
        var pieces = Draft(region);
        var (area, volume) = region.Overlay?.Size ?? Size(region, pieces);
        var (witness, depth) = Deepest(region, region.Witness!.Value, piece: null);
        return new(witness, depth, area, volume, [.. pieces.Select(piece => piece.Shape)]);
    }

    public static IReadOnlyList<Measured> Pieces(Region region)
    {
        List<Measured> found = [];
        foreach (var piece in Draft(region))
        {
            if (region.Search.Find(region.Tolerances.Thickness / 2, piece) is { } start)
            {
                var (witness, depth) = Deepest(region, start, piece);
                found.Add(new(witness, depth, piece.Area, piece.Volume, [piece.Shape]));
            }
        }

        return found.Count > 0 ? [.. found.OrderBy(piece => piece.Witness)] : [Whole(region)];
    }

    private static List<Solid> Draft(Region region) => Booleans.Draft(region, Snapping.Attempts(region.Tolerances)[0]).ConvertAll(Solid.Of);

    private static (double Area, double? Volume) Size(Region region, List<Solid> pieces) => (
        Outlines.Union(pieces.Select(piece => piece.Footprint)).Area,
        pieces.TrueForAll(piece => piece.IsBounded) ? new CellComplex(region, snap: 0).Volume : null);

    private static (Point3 Witness, double Depth) Deepest(Region region, Point3 witness, Solid? piece)
    {
        var size = region.Box.Intersection(piece?.Box.Grown(region.Tolerances.Thickness) ?? region.Box).Size;
        var widest = Math.Min(Math.Min(size.X, size.Y), size.Z) / 2;
        (witness, var radius) = Climbed(region.Search, witness, widest);
        for (var tooLarge = widest; tooLarge > 1.04 * radius;)
        {
            var trial = Math.Sqrt(radius * tooLarge);
            if (region.Search.Find(trial, piece) is { } deeper)
            {
                (witness, radius) = Climbed(region.Search, deeper, widest);
                radius = Math.Max(trial, radius);
            }
            else
            {
                tooLarge = trial;
            }
        }

        return (witness, 2 * radius);
    }

    /// <summary>Steps away from the nearest boundary while that makes more room, as to the middle of a slab or a strip.</summary>
    private static (Point3 Centre, double Radius) Climbed(IBallSearch search, Point3 centre, double widest)
    {
        const int MostSteps = 40;
        Point3 WayTo(Point3 point, double limit) =>
            search.WayFromBoundary(point, limit) is { } way && way.Length < widest ? way : Point3.Up * widest;

        var from = WayTo(centre, widest);
        for (var (steps, stride) = (0, 0.9); steps < MostSteps && stride > 0.001 && from.Length < widest; steps++)
        {
            // A stride shorter than the ball's radius cannot leave the region.
            var ahead = centre + (from * stride);
            var way = WayTo(ahead, 2 * from.Length);
            (centre, from, stride) = way.Length > from.Length ? (ahead, way, stride) : (centre, from, stride / 2);
        }

        return (centre, from.Length);
    }
}
