using Registry.Geometry;
using Registry.Model;

namespace Registry.Dealings.Plans;

/// <summary>Where a split cuts. The first child lies behind the plane, and the second where the normal points.</summary>
internal sealed record CuttingPlane(Point3 Through, Point3 Normal)
{
    public static CuttingPlane AtHeight(double height) => new(new(0, 0, height), Point3.Up);

    public static CuttingPlane AlongLine(Point3 from, Point3 to) => (to - from).Cross(Point3.Up) is { Length: > 0 } normal
        ? new(from, normal)
        : throw new InputException("A line needs two different points.");

    public static CuttingPlane ThroughPoints(Point3 a, Point3 b, Point3 c) => (b - a).Cross(c - a) is { Length: > 0 } normal
        ? new(a, normal)
        : throw new InputException("A plane needs three points that are not in line.");
}
