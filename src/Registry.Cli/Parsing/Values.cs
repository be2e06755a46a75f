using System.Globalization;
using Registry.Geometry;
using Registry.Model.Units;

namespace Registry.Cli.Parsing;

/// <summary>Gives the words of a command line their types. A <see cref="FormatException"/> says what to write instead.</summary>
internal static class Values
{
    private const string TimeForms = "a day or a time, such as 2026-03-01, 2026-03-01T14:30 or 2026-03-01T14:30:00+11:00";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, Invariant, out var number) && double.IsFinite(number)
            ? number
            : throw new FormatException("a number, such as 12.5");

    public static int Count(string text) =>
        int.TryParse(text.TrimStart('#'), NumberStyles.None, Invariant, out var count) && count > 0
            ? count
            : throw new FormatException("a whole number from 1 up");

    public static long Serial(string text) =>
        long.TryParse(text.TrimStart('#'), NumberStyles.None, Invariant, out var serial) ? serial : throw new FormatException("its number");

    public static decimal Amount(string text) =>
        decimal.TryParse(text, NumberStyles.AllowDecimalPoint, Invariant, out var amount)
            ? amount
            : throw new FormatException("digits with at most a decimal point, such as 450000.00");

    public static Share Share(string text) =>
        Model.Units.Share.TryParse(text) ?? throw new FormatException("a share, such as 1/3, 50% or 0.5");

    public static bool YesOrNo(string text) => text.ToLowerInvariant() switch
    {
        "yes" or "true" or "on" => true,
        "no" or "false" or "off" => false,
        _ => throw new FormatException("yes or no"),
    };

    public static T Choice<T>(string text)
        where T : struct, Enum =>
        text.All(char.IsAsciiLetter) && Enum.TryParse<T>(text, ignoreCase: true, out var choice)
            ? choice
            : throw new FormatException($"one of {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}");

    public static int Srid(string text) =>
        int.TryParse(text.StartsWith("EPSG:", StringComparison.OrdinalIgnoreCase) ? text[5..] : text, Invariant, out var code) && code > 0
            ? code
            : throw new FormatException("an EPSG code, such as EPSG:7855");

    /// <summary>Numbers with commas between them, as many as one of <paramref name="counts"/>.</summary>
    public static double[] Numbers(string text, string form, params int[] counts) =>
        text.Split(',') is var parts && counts.Contains(parts.Length) ? [.. parts.Select(Number)] : throw new FormatException(form);

    public static Point3 Position(string text) =>
        Numbers(text, "E,N or E,N,H, such as 321000,5813030.5,20", 2, 3) is var numbers && numbers.Length == 3
            ? new(numbers[0], numbers[1], numbers[2])
            : new(numbers[0], numbers[1], 0);

    /// <summary>The ending is demanded so that a slip on the line cannot write a page over a plan.</summary>
    public static string PageName(string text) =>
        Path.GetExtension(text).ToLowerInvariant() is ".html" or ".htm" ? text : throw new FormatException("a name that ends in .html");

    public static DateOnly Day(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", out var day) ? day : throw new FormatException("a day, such as 2026-03-01");

    /// <summary>A time, or the first moment of a day. Without an offset it is this machine's local time.</summary>
    public static DateTimeOffset StartOf(string text)
    {
        string[] forms = ["yyyy-MM-dd", "yyyy-MM-ddTHH:mmK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFzz"];
        return DateTimeOffset.TryParseExact(text.Trim().Replace(' ', 'T'), forms, Invariant, DateTimeStyles.AssumeLocal, out var time)
            ? time.ToUniversalTime()
            : throw new FormatException(TimeForms);
    }

    /// <summary>A time, or the last moment of a day: the register as of a day includes that day's dealings.</summary>
    public static DateTimeOffset EndOf(string text) =>
        StartOf(DateOnly.TryParseExact(text, "yyyy-MM-dd", out _) ? $"{text}T23:59:59.999999" : text);
}
