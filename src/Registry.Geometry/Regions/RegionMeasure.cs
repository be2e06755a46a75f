using Registry.Geometry.Construction;
using Registry.Geometry.Meshes;

namespace Registry.Geometry.Regions;

/// <summary>
/// Sizes and locates a region that is known to count. Its depth is the width of the widest ball that is found in it, by bisection on the
/// radius; no ball a fifth wider fits. Sizes come from an unchecked construction, and decide no verdict.
/// </summary>
internal static class RegionMeasure
{
    /// <summary>The bisection stops when a radius that is too large is within this factor of one that fits.</summary>
    private const double RadiusPrecision = 1.04;

    public static (double Area, double? Volume) Size(Region region) =>
        region.Overlay?.Size ?? Size(region, Draft(region));

    public static NetTopologySuite.Geometries.MultiPolygon Footprint(Region region) =>
        Footprints.Union(Draft(region).Select(piece => piece.Footprint));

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
        Footprints.Union(pieces.Select(piece => piece.Footprint)).Area,
        pieces.TrueForAll(piece => piece.IsBounded) ? new CellComplex(region, snap: 0).Volume : null);

    /// <summary>The centre and the width of the widest ball that is found, starting from one witness.</summary>
    private static (Point3 Witness, double Depth) Deepest(Region region, Point3 witness, Solid? piece)
    {
        var size = region.Box.Intersection(piece?.Box.Grown(region.Tolerances.Thickness) ?? region.Box).Size;
        var widest = Math.Min(Math.Min(size.X, size.Y), size.Z) / 2;
        (witness, var radius) = MovedInward(region.Search, witness, widest);
        var tooLarge = widest;
        while (tooLarge > RadiusPrecision * radius)
        {
            var trial = Math.Sqrt(radius * tooLarge);
            if (region.Search.Find(trial, piece) is { } deeper)
            {
                (witness, radius) = MovedInward(region.Search, deeper, widest);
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
    private static (Point3 Centre, double Radius) MovedInward(IBallSearch search, Point3 centre, double widest)
    {
        const int MaxSteps = 40;
        Point3 FromBoundary(Point3 point, double limit) =>
            search.VectorFromBoundary(point, limit) is { } vector && vector.Length < widest ? vector : Point3.Up * widest;

        var from = FromBoundary(centre, widest);
        var stride = 0.9;
        for (var steps = 0; steps < MaxSteps && stride > 0.001 && from.Length < widest; steps++)
        {
            // A stride shorter than the ball's radius cannot leave the region.
            var ahead = centre + (from * stride);
            var vector = FromBoundary(ahead, 2 * from.Length);
            if (vector.Length > from.Length)
            {
                centre = ahead;
                from = vector;
            }
            else
            {
                stride /= 2;
            }
        }

        return (centre, from.Length);
    }
}
