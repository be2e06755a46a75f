using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Validity;

/// <summary>
/// A quick proof that the usual prism is sound: it has one ring of at most 64 straight sides, which neither cross nor come near another
/// side's corner.
/// </summary>
internal static class SimplePrismCheck
{
    private const int MaxCorners = 64;

    /// <summary>After false, the prism may still be sound, and <see cref="PrismCheck"/> decides.</summary>
    public static bool IsSound(Prism prism, double tolerance)
    {
        if (prism.Rings is not [{ Corners.Count: >= 3 and <= MaxCorners, HasArcs: false } ring]
            || !(prism.Upper - prism.Lower >= tolerance) || !IsHeight(prism.Lower) || !IsHeight(prism.Upper))
        {
            return false;
        }

        var corners = ring.Flattened().AsSpan();
        if (corners[0] == corners[^1])
        {
            corners = corners[..^1];
        }

        for (var i = 0; i < corners.Length; i++)
        {
            var side = new Segment(corners[i], corners[(i + 1) % corners.Length]);
            if (!(side.Along.Length < Shape.MaxWidth / MaxCorners) || MeetsAnother(side, i, corners, tolerance))
            {
                return false;
            }
        }

        return corners.Length >= 3;
    }

    private static bool IsHeight(double height) => Math.Abs(height) is <= Shape.GreatestHeight or double.PositiveInfinity;

    private static bool MeetsAnother(Segment side, int number, ReadOnlySpan<Point3> corners, double tolerance)
    {
        var reach = side.Box.Grown(tolerance);
        for (var ahead = 2; ahead < corners.Length; ahead++)
        {
            var other = new Segment(corners[(number + ahead) % corners.Length], corners[(number + ahead + 1) % corners.Length]);
            if (other.Box.Intersects(reach) && (side.DistanceTo(other.Start) < tolerance || side.Crosses(other)))
            {
                return true;
            }
        }

        return false;
    }
}
