using Registry.Geometry;
using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;

namespace Registry.Formats.Reading;

/// <summary>Rings in space, as a file gives them.</summary>
internal static class FaceRings
{
    /// <summary>A face whose largest ring is the outer one and whose holes run against it, whatever the file called them.</summary>
    public static Face Sorted(IReadOnlyList<IReadOnlyList<Point3>> rings)
    {
        if (rings.Count < 2)
        {
            return new(rings);
        }

        var sorted = rings.OrderByDescending(ring => Polygon3.AreaVector(ring).Length).ToArray();
        var normal = Polygon3.AreaVector(sorted[0]);
        return new([sorted[0], .. sorted.Skip(1).Select(hole => Polygon3.AreaVector(hole).Dot(normal) > 0 ? [.. hole.Reverse()] : hole)]);
    }
}
