using System.Globalization;
using System.Numerics;

namespace Registry.Model.Units;

/// <summary>An exact fraction in lowest terms. Sums and differences may leave the range from nothing to the whole.</summary>
public sealed record Share : IComparable<Share>
{
    private const int LongestText = 200;

    public Share(BigInteger numerator, BigInteger denominator)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(denominator);
        var divisor = BigInteger.GreatestCommonDivisor(numerator, denominator);
        (Numerator, Denominator) = (numerator / divisor, denominator / divisor);
    }

    public static Share None { get; } = new(0, 1);

    public static Share Whole { get; } = new(1, 1);

    public BigInteger Numerator { get; }

    public BigInteger Denominator { get; }

    public static Share operator +(Share a, Share b) =>
        new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator);

    public static Share operator -(Share a, Share b) => a + new Share(-b.Numerator, b.Denominator);

    public static Share operator *(Share a, Share b) => new(a.Numerator * b.Numerator, a.Denominator * b.Denominator);

    public static bool operator <(Share a, Share b) => a.CompareTo(b) < 0;

    public static bool operator >(Share a, Share b) => a.CompareTo(b) > 0;

    public static bool operator <=(Share a, Share b) => a.CompareTo(b) <= 0;

    public static bool operator >=(Share a, Share b) => a.CompareTo(b) >= 0;

    public static Share Sum(IEnumerable<Share> shares) => shares.Aggregate(None, (sum, share) => sum + share);

    /// <summary>Reads <c>1/3</c>, <c>50%</c>, <c>0.5</c> or <c>0,5</c> exactly: <c>0.33</c> is not a third.</summary>
    public static Share? TryParse(string text) => text.Length > LongestText ? null : text.Trim().Split('/') switch
    {
        [var top, var bottom] when Digits(top.Trim()) is { } numerator && Digits(bottom.Trim()) is { IsZero: false } denominator =>
            new(numerator, denominator),
        [[.. var percentage, '%']] => Decimal(percentage.Trim()) is { } share ? share * new Share(1, 100) : null,
        [var number] => Decimal(number),
        _ => null,
    };

    public int CompareTo(Share? other) => other is null ? 1 : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public override string ToString() => FormattableString.Invariant($"{Numerator}/{Denominator}");

    /// <param name="divisor">More than nothing.</param>
    internal Share DividedBy(Share divisor) => new(Numerator * divisor.Denominator, Denominator * divisor.Numerator);

    private static Share? Decimal(string text) => text.Split('.', ',') switch
    {
        [var whole] when Digits(whole) is { } value => new(value, 1),
        [var whole, var fraction] when Digits(whole + fraction) is { } value => new(value, BigInteger.Pow(10, fraction.Length)),
        _ => null,
    };

    private static BigInteger? Digits(string text) =>
        BigInteger.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : null;
}
