using System.Numerics;
using Registry.Ifc.Schema;
using Registry.Ifc.Step;
using Registry.Model.Units;

namespace Registry.Ifc.Law;

/// <summary>Reads shares, which the papers give as real numbers or as whole ones, into exact fractions.</summary>
internal static class StatedShares
{
    private const int MaxDenominator = 1000;

    /// <summary>A real with six decimals or more stands for a fraction this near to it: 0.333333 is a third, but 0.33 is not.</summary>
    private const double RoundingAtSixPlaces = 5.1e-7;

    /// <summary>Text such as <c>1/3</c>, a real from 0 to 1, or a percentage above 1.</summary>
    public static Share? Of(PropertySet? set)
    {
        if (set?.Values("Share").ToArray() is not [var value, ..])
        {
            return null;
        }

        var share = value.Unwrapped.Kind == StepKind.Number ? Fraction(value.Number) : Share.TryParse(value.Text!);
        return share ?? throw set.Entity.Fault($"{set.Name}.Share is '{value.Text}', which is not a share such as 1/3, 0.25 or 25%");
    }

    private static Share? Fraction(double number)
    {
        if (number is < 0 or > 100)
        {
            return null;
        }

        var whole = number > 1 ? 100 : 1;
        for (var denominator = 1; denominator <= MaxDenominator; denominator++)
        {
            var numerator = Math.Round(number * denominator);
            if (numerator > 0 && Math.Abs(number - (numerator / denominator)) < RoundingAtSixPlaces && !IsShortDecimal(number))
            {
                return new(new BigInteger(numerator), denominator * whole);
            }
        }

        return Share.TryParse(FormattableString.Invariant($"{(decimal)number}")) is { } exact ? exact * new Share(1, whole) : null;
    }

    private static bool IsShortDecimal(double number) => Math.Round(number, 5) == number;
}
