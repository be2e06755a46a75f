namespace Registry.Geometry;

/// <summary>A plane, whose front is the side that its normal points to.</summary>
public readonly record struct Plane
{
    /// <summary>The cosine above which two directions count as parallel: about eight degrees.</summary>
    internal const double NearlyParallel = 0.99;

    public Plane(Point3 origin, Point3 normal)
    {
        Origin = origin;
        Normal = normal.Normalized();
    }

    public Point3 Origin { get; private init; }

    /// <summary>Of length one.</summary>
    public Point3 Normal { get; private init; }

    /// <summary>Positive in front, negative behind.</summary>
    public double OffsetOf(Point3 point) => (point - Origin).Dot(Normal);

    internal Plane Reversed() => this with { Normal = -Normal };

    /// <summary>The parallel plane that lies a distance in front.</summary>
    internal Plane Advanced(double distance) => this with { Origin = Origin + (Normal * distance) };

    internal Plane Through(Point3 point) => this with { Origin = point };

    internal Point3 Project(Point3 point) => point - (Normal * OffsetOf(point));

    /// <summary>The least and the greatest offset of the points.</summary>
    internal (double Least, double Greatest) OffsetsOf(ReadOnlySpan<Point3> points)
    {
        double least = double.PositiveInfinity, greatest = double.NegativeInfinity;
        var (origin, normal) = (Origin, Normal);
        foreach (ref readonly var point in points)
        {
            var offset = ((point.X - origin.X) * normal.X) + ((point.Y - origin.Y) * normal.Y) + ((point.Z - origin.Z) * normal.Z);
            least = double.MinNative(least, offset);
            greatest = double.MaxNative(greatest, offset);
        }

        return (least, greatest);
    }

    /// <summary>The distance from the plane to the furthest of the points, on either side.</summary>
    internal double MaxDistanceTo(ReadOnlySpan<Point3> points)
    {
        var (least, greatest) = OffsetsOf(points);
        return Math.Max(-least, greatest);
    }

    /// <summary>Two directions in the plane, the second a quarter turn anticlockwise from the first as seen from the front.</summary>
    internal (Point3 Across, Point3 Along) Axes()
    {
        var across = (Math.Abs(Normal.Z) > 0.9 ? new Point3(0, 1, 0) : Point3.Up).Cross(Normal).Normalized();
        return (across, Normal.Cross(across));
    }
}
