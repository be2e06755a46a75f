using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Formats.Reading;

/// <summary>Rings in space, as a file gives them.</summary>
internal static class FaceRings
{
    /// <summary>The normal of a ring, as long as the ring's area is large.</summary>
    public static Point3 Area(IReadOnlyList<Point3> ring)
    {
        var sum = default(Point3);
        for (var i = 2; i < ring.Count; i++)
        {
            sum += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        }

        return sum / 2;
    }

    /// <summary>A face whose largest ring is the outer one and whose holes run against it, whatever the file called them.</summary>
    public static Face Sorted(IReadOnlyList<IReadOnlyList<Point3>> rings)
    {
        if (rings.Count < 2)
        {
            return new(rings);
        }

        var sorted = rings.OrderByDescending(ring => Area(ring).Length).ToArray();
        var normal = Area(sorted[0]);
        return new([sorted[0], .. sorted.Skip(1).Select(hole => Area(hole).Dot(normal) > 0 ? [.. hole.Reverse()] : hole)]);
    }
}
