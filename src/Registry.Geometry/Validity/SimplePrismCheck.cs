using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Validity;

/// <summary>The quick proof for the usual prism: one short ring, whose sides neither cross nor come near another's corner.</summary>
internal static class SimplePrismCheck
{
    private const int FewCorners = 64;

    /// <summary>False proves nothing.</summary>
    public static bool IsSound(Prism prism, double tolerance)
    {
        if (prism.Rings is not [{ Corners.Count: >= 3 and <= FewCorners, HasArcs: false } ring]
            || !(prism.Upper - prism.Lower >= tolerance) || !IsHeight(prism.Lower) || !IsHeight(prism.Upper))
        {
            return false;
        }

        var corners = ring.Flattened().AsSpan();
        corners = corners[0] == corners[^1] ? corners[..^1] : corners;
        for (var i = 0; i < corners.Length; i++)
        {
            var side = new Segment(corners[i], corners[(i + 1) % corners.Length]);
            if (!(side.Along.Length < Shape.GreatestWidth / FewCorners) || MeetsAnother(side, i, corners, tolerance))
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
