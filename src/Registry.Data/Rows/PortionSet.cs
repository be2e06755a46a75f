using System.Numerics;

namespace Registry.Data.Rows;

/// <summary>Which of a unit's portions something covers. The default is the whole unit, whatever portions it has.</summary>
internal readonly record struct PortionSet
{
    /// <summary>A bit for each portion, counted from 1. No bit is set for the whole.</summary>
    private readonly BigInteger bits;

    private PortionSet(BigInteger bits) => this.bits = bits;

    public static PortionSet Whole => default;

    public bool IsWhole => bits.IsZero;

    /// <summary>Null for the whole.</summary>
    public int[]? Numbers
    {
        get
        {
            var set = this;
            return IsWhole ? null : [.. Enumerable.Range(1, (int)bits.GetBitLength()).Where(set.Contains)];
        }
    }

    /// <param name="numbers">At least one, or null for the whole.</param>
    public static PortionSet Of(params IEnumerable<int>? numbers) =>
        new(numbers?.Aggregate(BigInteger.Zero, (set, number) => set | (BigInteger.One << number)) ?? BigInteger.Zero);

    /// <summary>All that some sets cover, of a unit with so many portions.</summary>
    public static PortionSet Union(IEnumerable<PortionSet> sets, int portionCount)
    {
        var union = BigInteger.Zero;
        foreach (var set in sets)
        {
            if (set.IsWhole)
            {
                return Whole;
            }

            union |= set.bits;
        }

        return BigInteger.PopCount(union) == portionCount ? Whole : new(union);
    }

    public bool Contains(int number) => IsWhole || !(bits >> number).IsEven;

    /// <param name="portion">Null stands for the whole of a unit that nothing covers in part.</param>
    public bool Covers(Portion? portion) => portion is null || Contains(portion.Number);

    public bool Meets(PortionSet other) => IsWhole || other.IsWhole || !(bits & other.bits).IsZero;
}
