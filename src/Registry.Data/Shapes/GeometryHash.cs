using System.Buffers.Binary;
using System.IO.Hashing;
using Registry.Geometry;

namespace Registry.Data.Shapes;

/// <summary>
/// The id of a point or a boundary, made from its geometry alone. The first 40 bits follow a Z-order curve, so that what is near
/// on the ground is near in an index; the other 88 are a hash. The hash need not resist forgery: a part's own row
/// holds its shape, and an audit compares the two by value.
/// </summary>
internal static class GeometryHash
{
    private const int BitsForEachAxis = 20;
    private const double CellSide = 8;

    public static Guid Of(Point3 near, ReadOnlySpan<byte> geometry)
    {
        var order = (SpreadCellBits(near.X) << 1) | SpreadCellBits(near.Y);
        Span<byte> bytes = stackalloc byte[sizeof(long) + 16];
        BinaryPrimitives.WriteInt64BigEndian(bytes, order);
        XxHash128.Hash(geometry, bytes[sizeof(long)..]);
        return new(bytes.Slice(sizeof(long) - (BitsForEachAxis / 4), 16), bigEndian: true);
    }

    /// <summary>The number of the coordinate's cell, with a zero before each of its bits.</summary>
    private static long SpreadCellBits(double coordinate)
    {
        var bits = (long)Math.Floor(coordinate / CellSide) & ((1 << BitsForEachAxis) - 1);
        bits = (bits | (bits << 16)) & 0x0000_FFFF_0000_FFFF;
        bits = (bits | (bits << 8)) & 0x00FF_00FF_00FF_00FF;
        bits = (bits | (bits << 4)) & 0x0F0F_0F0F_0F0F_0F0F;
        bits = (bits | (bits << 2)) & 0x3333_3333_3333_3333;
        return (bits | (bits << 1)) & 0x5555_5555_5555_5555;
    }
}
