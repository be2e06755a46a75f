namespace Registry.Geometry.Shapes;

/// <summary>A flat piece of boundary. Seen from outside, its outer ring runs anticlockwise and its holes clockwise.</summary>
/// <param name="Rings">The outer ring, then the holes. A ring need not repeat its first node.</param>
public sealed record Face(IReadOnlyList<IReadOnlyList<Point3>> Rings)
{
    public static Face Of(params Point3[] ring) => new([ring]);

    public Face Reversed() => new([.. Rings.Select(ring => ring.Reverse().ToArray())]);

    public Face Mapped(Func<Point3, Point3> map) => new([.. Rings.Select(ring => ring.Select(map).ToArray())]);
}
