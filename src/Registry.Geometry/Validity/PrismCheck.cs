using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Validity;

/// <summary>The axioms for a prism. Its walls are flat, closed and meet the optional axioms, so the outline decides all.</summary>
internal static class PrismCheck
{
    private const int FewCorners = 64;

    public static ShapeVerdict Of(Prism prism, Tolerances tolerances)
    {
        var verdict = IsPlainlySound(prism, tolerances.Node) ? new(Solid.Of(prism), []) : new OutlineCheck(prism, tolerances).Verdict();
        if (!(prism.Upper - prism.Lower >= tolerances.Node))
        {
            var fault = new ShapeFault(FaultKind.Degenerate, "A1", "its top is not above its bottom", prism.Points.First());
            return new(null, [.. verdict.Faults, fault]);
        }

        return verdict;
    }

    /// <summary>The usual parcel: one short ring whose sides neither cross nor come near a corner that they do not end at.</summary>
    private static bool IsPlainlySound(Prism prism, double tolerance)
    {
        if (prism.Rings is not [{ Corners.Count: >= 3 and <= FewCorners } ring] || ring.HasArcs)
        {
            return false;
        }

        var corners = ring.Flattened().AsSpan();
        corners = corners[0] == corners[^1] ? corners[..^1] : corners;
        for (var i = 0; i < corners.Length; i++)
        {
            var side = new Segment(corners[i], corners[(i + 1) % corners.Length]);
            var reach = side.Box.Grown(tolerance);
            for (var ahead = 2; ahead < corners.Length; ahead++)
            {
                var other = new Segment(corners[(i + ahead) % corners.Length], corners[(i + ahead + 1) % corners.Length]);
                if (other.Box.Intersects(reach) && (side.DistanceTo(other.Start) < tolerance || side.Crosses(other)))
                {
                    return false;
                }
            }
        }

        return corners.Length >= 3;
    }
}
