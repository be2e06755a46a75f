using System.Globalization;

namespace Registry.Formats.Gis;

/// <summary>Spells a field's number as it was typed, since it may name a parcel: 12, 1234.56, and never with an exponent.</summary>
internal static class FieldNumbers
{
    private const string Digits = "0.############################";

    public static string Text(double number) => Text(number.ToString(CultureInfo.InvariantCulture), keepsAllDigits: true);

    /// <summary>A .dbf pads a fraction with the noise of its binary form, as in 1234.559999999999945.</summary>
    public static string Text(string padded) => Text(padded, keepsAllDigits: false);

    private static string Text(string text, bool keepsAllDigits) =>
        !decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? text
        : keepsAllDigits || decimal.IsInteger(number) ? number.ToString(Digits, CultureInfo.InvariantCulture)
        : Text(double.Parse(text, CultureInfo.InvariantCulture));
}
