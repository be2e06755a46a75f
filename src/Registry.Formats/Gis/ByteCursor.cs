using System.Buffers.Binary;
using Registry.Formats.Reading;

namespace Registry.Formats.Gis;

/// <summary>Reads numbers from binary geometry, and never past its end.</summary>
internal sealed class ByteCursor(ReadOnlyMemory<byte> bytes)
{
    private int position;

    public bool IsBigEndian { get; set; }

    public ReadOnlySpan<byte> Take(long length)
    {
        Require(length);
        position += (int)length;
        return bytes.Span.Slice(position - (int)length, (int)length);
    }

    public int Integer() => IsBigEndian ? BinaryPrimitives.ReadInt32BigEndian(Take(4)) : BinaryPrimitives.ReadInt32LittleEndian(Take(4));

    /// <summary>How many items follow, which must be no more than there are bytes for.</summary>
    public int Count(int bytesInEach)
    {
        var count = Integer();
        Require((long)count * bytesInEach);
        return count;
    }

    public double Number() =>
        IsBigEndian ? BinaryPrimitives.ReadDoubleBigEndian(Take(8)) : BinaryPrimitives.ReadDoubleLittleEndian(Take(8));

    public double Coordinate() => Number() is var number && Math.Abs(number) <= Limits.MaxCoordinate
        ? number
        : throw new ValueException($"a coordinate must be a number within {Limits.MaxCoordinate:N0} of zero, not {number}.");

    public static T[] Several<T>(int count, Func<T> read)
    {
        var items = new T[count];
        for (var i = 0; i < count; i++)
        {
            items[i] = read();
        }

        return items;
    }

    private void Require(long length)
    {
        if (length < 0 || length > bytes.Length - position)
        {
            throw new ValueException("its shape is damaged or cut short.");
        }
    }
}
