using Registry.Geometry;

namespace Registry.Ifc.Boundaries;

/// <summary>
/// A length that is a linear function of position in plan: the height of a plane, or the distance from a room to a wall's face.
/// </summary>
internal readonly record struct LinearFunction(double X, double Y, double Constant)
{
    private const double MinGradient = 1e-7;

    public double Steepness => double.Hypot(X, Y);

    public static LinearFunction operator +(LinearFunction a, LinearFunction b) => new(a.X + b.X, a.Y + b.Y, a.Constant + b.Constant);

    public static LinearFunction operator -(LinearFunction a, LinearFunction b) => a + (b * -1);

    public static LinearFunction operator *(LinearFunction a, double factor) => new(a.X * factor, a.Y * factor, a.Constant * factor);

    public static LinearFunction Level(double value) => new(0, 0, value);

    /// <summary>The one that has this value at a point, and rises by <paramref name="gradient"/> for each metre from there.</summary>
    public static LinearFunction Through(Point3 point, double value, Point3 gradient) => gradient.Length < MinGradient
        ? Level(value)
        : new(gradient.X, gradient.Y, value - (gradient.X * point.X) - (gradient.Y * point.Y));

    public double At(Point3 point) => (X * point.X) + (Y * point.Y) + Constant;

    public Point3 Over(Point3 point) => point with { Z = At(point) };

    /// <summary>Whether the two differ by less than rounding at all of these points.</summary>
    public bool Matches(LinearFunction other, params IEnumerable<Point3> points)
    {
        var difference = this - other;
        return points.All(point => Math.Abs(difference.At(point)) < Areas.Noise);
    }
}
