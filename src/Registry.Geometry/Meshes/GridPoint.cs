namespace Registry.Geometry.Meshes;

/// <summary>A point of a face's plane in whole tenths of a micron, so that every test of left and right is exact.</summary>
internal readonly record struct GridPoint(long X, long Y) : IComparable<GridPoint>
{
    private const double PerMetre = 1e7;

    public static GridPoint Of(Point3 point) => new((long)Math.Round(point.X * PerMetre), (long)Math.Round(point.Y * PerMetre));

    /// <summary>1 if the three points turn left, -1 if right, and 0 if they are in line.</summary>
    public static int Turn(GridPoint a, GridPoint b, GridPoint c) =>
        Math.Sign(Math.BigMul(b.X - a.X, c.Y - a.Y).CompareTo(Math.BigMul(b.Y - a.Y, c.X - a.X)));

    public int CompareTo(GridPoint other) => X != other.X ? X.CompareTo(other.X) : Y.CompareTo(other.Y);
}
