using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Validation.Fitting;

/// <summary>Places along a line or an arc in plan, as fractions of its length.</summary>
internal static class SideGeometry
{
    /// <summary>An arc this flat strays less than a hundredth of a millimetre in 200 m.</summary>
    private const double MinBulge = 1e-7;

    public static Point3 Flat(this Point3 point) => point with { Z = 0 };

    public static Box Extent(this Side side) =>
        Box.Around(side.Start, side.End).Grown(Math.Abs(side.Bulge) * side.Start.DistanceTo(side.End) / 2);

    /// <summary>Where the side comes nearest to a point.</summary>
    public static double FractionAt(this Side side, Point3 point)
    {
        var chord = side.End - side.Start;
        if (Math.Abs(side.Bulge) < MinBulge)
        {
            return chord.Length == 0 ? 0 : Math.Clamp((point - side.Start).Dot(chord) / chord.Dot(chord), 0, 1);
        }

        var centre = ((side.Start + side.End) / 2) + (Point3.Up.Cross(chord) * ((1 - (side.Bulge * side.Bulge)) / (4 * side.Bulge)));
        var toMiddle = side.Middle - centre;
        var toPoint = point - centre;
        return Math.Clamp(0.5 + (Math.Atan2(toMiddle.Cross(toPoint).Z, toMiddle.Dot(toPoint)) / Sweep(side)), 0, 1);
    }

    public static Point3 PointAt(this Side side, double fraction)
    {
        var chord = side.End - side.Start;
        if (Math.Abs(side.Bulge) < MinBulge)
        {
            return side.Start + (chord * fraction);
        }

        var sweep = Sweep(side);
        var swept = Sweep(side) * fraction;
        var (sin, cos) = Math.SinCos((swept - sweep) / 2);
        return side.Start + (((chord * cos) + (Point3.Up.Cross(chord) * sin)) * (Math.Sin(swept / 2) / Math.Sin(sweep / 2)));
    }

    public static Point3 Nearest(this Side side, Point3 point) => side.PointAt(side.FractionAt(point));

    /// <summary>The bulge of the piece between two fractions.</summary>
    public static double BulgeBetween(this Side side, double from, double to) => Math.Tan(Sweep(side) * (to - from) / 4);

    private static double Sweep(Side side) => 4 * Math.Atan(side.Bulge);
}
