namespace Registry.Geometry;

/// <summary>A position or a direction, in metres. The height of a node at an open top or bottom is infinite.</summary>
public readonly record struct Point3(double X, double Y, double Z) : IComparable<Point3>
{
    public static Point3 Up => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public static Point3 operator +(Point3 a, Point3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Point3 operator -(Point3 a, Point3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Point3 operator -(Point3 a) => new(-a.X, -a.Y, -a.Z);

    public static Point3 operator *(Point3 a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public static Point3 operator /(Point3 a, double divisor) => new(a.X / divisor, a.Y / divisor, a.Z / divisor);

    public static bool operator <(Point3 a, Point3 b) => a.CompareTo(b) < 0;

    public static bool operator >(Point3 a, Point3 b) => a.CompareTo(b) > 0;

    public static bool operator <=(Point3 a, Point3 b) => a.CompareTo(b) <= 0;

    public static bool operator >=(Point3 a, Point3 b) => a.CompareTo(b) >= 0;

    public double Dot(Point3 other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Point3 Cross(Point3 other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    public Point3 Normalized() => this / Length;

    public double DistanceTo(Point3 other) => (this - other).Length;

    /// <summary>Orders by X, then Y, then Z: the order that makes results independent of how input was listed.</summary>
    public int CompareTo(Point3 other)
    {
        if (X != other.X)
        {
            return X.CompareTo(other.X);
        }

        return Y != other.Y ? Y.CompareTo(other.Y) : Z.CompareTo(other.Z);
    }

    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");
}
