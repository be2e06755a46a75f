using System.Buffers.Binary;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using Registry.Geometry;

namespace Registry.Data.Shapes;

/// <summary>
/// The id of a point or a boundary, made from its geometry alone. The first 40 bits follow a Z-order curve, so that what is near
/// on the ground is near in an index; the other 88 are a hash. Nothing rests on that being hard to forge: a part's own row
/// holds its shape, and an audit compares the two.
/// </summary>
internal static class Address
{
    private const int BitsForEachAxis = 20;
    private const double CellSide = 8;

    public static Guid Of(Point3 near, ReadOnlySpan<byte> geometry)
    {
        var (x, y, order) = ((long)Math.Floor(near.X / CellSide), (long)Math.Floor(near.Y / CellSide), 0L);
        for (var bit = BitsForEachAxis - 1; bit >= 0; bit--)
        {
            order = (order << 2) | (((x >> bit) & 1) << 1) | ((y >> bit) & 1);
        }

        Span<byte> bytes = stackalloc byte[sizeof(long) + 16];
        BinaryPrimitives.WriteInt64BigEndian(bytes, order);
        XxHash128.Hash(geometry, bytes[sizeof(long)..]);
        return new(bytes.Slice(sizeof(long) - (BitsForEachAxis / 4), 16), bigEndian: true);
    }
}

/// <summary>An LADM point. That at the end of a face string has a height of negative infinity.</summary>
internal readonly record struct Node(Point3 At)
{
    public Guid Id => Address.Of(At, MemoryMarshal.AsBytes([At.X, At.Y, At.Z]));
}
