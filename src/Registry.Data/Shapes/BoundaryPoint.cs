using System.Runtime.InteropServices;
using Registry.Geometry;

namespace Registry.Data.Shapes;

/// <summary>A row of <c>la_point</c>. A point at the end of a face string has no height, which is held as negative infinity.</summary>
internal readonly record struct BoundaryPoint(Point3 At)
{
    public Guid Id { get; } = GeometryHash.Of(At, MemoryMarshal.AsBytes([At.X, At.Y, At.Z]));

    public static Point3 WithoutHeight(Point3 point) => point with { Z = double.NegativeInfinity };
}
