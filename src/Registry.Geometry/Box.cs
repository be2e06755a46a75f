namespace Registry.Geometry;

/// <summary>An axis-aligned extent. That of a shape open above or below reaches infinity there.</summary>
public readonly record struct Box(Point3 Min, Point3 Max)
{
    public static Box Empty { get; } = new(
        new(double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity),
        new(double.NegativeInfinity, double.NegativeInfinity, double.NegativeInfinity));

    public bool IsEmpty => Min.X > Max.X || Min.Y > Max.Y || Min.Z > Max.Z;

    public Point3 Size => Max - Min;

    public Point3 Centre => (Min + Max) / 2;

    internal Point3 LongestAxis
    {
        get
        {
            var size = Size;
            if (size.X >= size.Y && size.X >= size.Z)
            {
                return new(1, 0, 0);
            }

            return size.Y >= size.Z ? new(0, 1, 0) : Point3.Up;
        }
    }

    public static Box Around(IEnumerable<Point3> points) => Around((ReadOnlySpan<Point3>)[.. points]);

    public static Box Around(params ReadOnlySpan<Point3> points)
    {
        var box = Empty;
        foreach (var point in points)
        {
            box = box.With(point);
        }

        return box;
    }

    public static Box Around(IEnumerable<Box> boxes) => boxes.Aggregate(Empty, (all, box) => all.Union(box));

    public Box With(Point3 point) => new(Minimum(Min, point), Maximum(Max, point));

    public Box Union(Box other) => new(Minimum(Min, other.Min), Maximum(Max, other.Max));

    public Box Intersection(Box other) => new(Maximum(Min, other.Min), Minimum(Max, other.Max));

    public Box Grown(double margin) => new(Min - new Point3(margin, margin, margin), Max + new Point3(margin, margin, margin));

    public bool Intersects(in Box other) =>
        Min.X <= other.Max.X && other.Min.X <= Max.X &&
        Min.Y <= other.Max.Y && other.Min.Y <= Max.Y &&
        Min.Z <= other.Max.Z && other.Min.Z <= Max.Z;

    internal Box WithHeights(double lower, double upper) => new(Min with { Z = lower }, Max with { Z = upper });

    private static Point3 Minimum(Point3 a, Point3 b) =>
        new(double.MinNative(a.X, b.X), double.MinNative(a.Y, b.Y), double.MinNative(a.Z, b.Z));

    private static Point3 Maximum(Point3 a, Point3 b) =>
        new(double.MaxNative(a.X, b.X), double.MaxNative(a.Y, b.Y), double.MaxNative(a.Z, b.Z));
}
