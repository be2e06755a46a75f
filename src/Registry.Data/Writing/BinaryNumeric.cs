using System.Buffers.Binary;
using System.Numerics;

namespace Registry.Data.Writing;

/// <summary>PostgreSQL's binary form of <c>numeric</c>: a header, then digits in base 10,000 that break at the decimal point.</summary>
internal static class BinaryNumeric
{
    private const int PlacesInDigit = 4;
    private const int Base = 10_000;
    private const short Negative = 0x4000;

    public static byte[] Of(decimal value)
    {
        var bits = decimal.GetBits(value);
        return Of(new BigInteger(new decimal(bits[0], bits[1], bits[2], value < 0, scale: 0)), value.Scale);
    }

    /// <param name="units">The number without its decimal point.</param>
    /// <param name="places">How many of its figures come after the point.</param>
    public static byte[] Of(BigInteger units, int places = 0)
    {
        var afterPoint = (places + PlacesInDigit - 1) / PlacesInDigit;
        var digits = new Stack<short>();
        var rest = BigInteger.Abs(units) * BigInteger.Pow(10, (afterPoint * PlacesInDigit) - places);
        while (!rest.IsZero)
        {
            rest = BigInteger.DivRem(rest, Base, out var digit);
            digits.Push((short)digit);
        }

        var weightOfFirst = checked((short)(digits.Count - afterPoint - 1));
        short[] words = [checked((short)digits.Count), weightOfFirst, units.Sign < 0 ? Negative : default, (short)places, .. digits];
        var bytes = new byte[words.Length * sizeof(short)];
        for (var i = 0; i < words.Length; i++)
        {
            BinaryPrimitives.WriteInt16BigEndian(bytes.AsSpan(i * sizeof(short)), words[i]);
        }

        return bytes;
    }
}
