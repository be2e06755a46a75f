using Registry.Geometry.Shapes;

namespace Registry.Geometry;

/// <summary>
/// Two finite heights that stand in for the infinities while an open shape is worked on. A lid is the level face that closes the shape at
/// one of them. An open shape has the same section everywhere beyond its highest and lowest finite nodes, so lids placed there lose
/// nothing.
/// </summary>
internal readonly record struct LidHeights(double Bottom, double Top)
{
    /// <summary>Where the facets of an open solid end: beyond every finite height.</summary>
    public const double Horizon = 2 * Shape.GreatestHeight;

    public static LidHeights Horizons => new(-Horizon, Horizon);

    /// <summary>Lids a margin clear of every finite height.</summary>
    public static LidHeights Beyond(IEnumerable<double> heights, double margin)
    {
        var finite = heights.Where(height => Math.Abs(height) < Horizon).DefaultIfEmpty().ToArray();
        return new(Math.Floor(finite.Min() - margin), Math.Ceiling(finite.Max() + margin));
    }

    /// <summary>A point beyond a lid is brought onto it.</summary>
    public Point3 Closed(Point3 point) => point with { Z = Math.Clamp(point.Z, Bottom, Top) };

    public Box Closed(Box box) => new(Closed(box.Min), Closed(box.Max));

    public bool IsOnLid(Point3 point) => point.Z <= Bottom + 1e-6 || point.Z >= Top - 1e-6;

    /// <summary>A point on a lid goes back to infinity. Any other stays where it is.</summary>
    public Point3 Opened(Point3 point)
    {
        if (!IsOnLid(point))
        {
            return point;
        }

        var isOnTop = point.Z > (Bottom + Top) / 2;
        return point with { Z = isOnTop ? double.PositiveInfinity : double.NegativeInfinity };
    }
}
