using Registry.Geometry.Shapes;

namespace Registry.Geometry;

/// <summary>
/// Two finite heights that stand in for the infinities while something open is worked on. Beyond its highest and lowest
/// nodes an open shape no longer changes, so lids set out there lose nothing.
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

    public Point3 Closed(Point3 point) => point with { Z = Math.Clamp(point.Z, Bottom, Top) };

    public Box Closed(Box box) => new(Closed(box.Min), Closed(box.Max));

    public bool IsOnLid(Point3 point) => point.Z <= Bottom + 1e-6 || point.Z >= Top - 1e-6;

    public Point3 Opened(Point3 point) =>
        IsOnLid(point) ? point with { Z = point.Z > (Bottom + Top) / 2 ? double.PositiveInfinity : double.NegativeInfinity } : point;
}
