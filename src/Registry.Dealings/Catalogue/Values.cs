using System.Globalization;
using System.Text.Json;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Catalogue;

/// <summary>Reads the values that users write, in any front end. A <see cref="FormatException"/> says what to write instead.</summary>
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

    /// <summary>A switch in an address, where its bare name means true.</summary>
    public static bool Flag(string text) => text.ToLowerInvariant() switch
    {
        "" or "true" or "1" or "yes" => true,
        "false" or "0" or "no" => false,
        _ => throw new FormatException("true or false"),
    };

    public static T Choice<T>(string text)
        where T : struct, Enum => (T)Choice(text, typeof(T));

    public static object Choice(string text, Type choices) =>
        Array.Find(Enum.GetNames(choices), name => Spelling(name).Equals(text, StringComparison.OrdinalIgnoreCase)) is { } known
            ? Enum.Parse(choices, known)
            : throw new FormatException($"one of {string.Join(", ", Enum.GetNames(choices).Select(Spelling))}");

    /// <summary>How users write a choice, such as <c>life-estate</c>.</summary>
    public static string Spelling(string choice) => JsonNamingPolicy.KebabCaseLower.ConvertName(choice);

    public static int Srid(string text)
    {
        var digits = text.Replace("EPSG:", "", StringComparison.OrdinalIgnoreCase);
        return int.TryParse(digits, Invariant, out var code) && code > 0
            ? code
            : throw new FormatException("an EPSG code, such as EPSG:7855");
    }

    /// <summary>Numbers with commas between them, as many as one of <paramref name="counts"/>.</summary>
    public static double[] Numbers(string text, string form, params int[] counts) =>
        text.Split(',') is var parts && counts.Contains(parts.Length) ? [.. parts.Select(Number)] : throw new FormatException(form);

    public static Point3 Position(string text)
    {
        var numbers = Numbers(text, "E,N or E,N,H, such as 321000,5813030.5,20", 2, 3);
        return new(numbers[0], numbers[1], numbers.ElementAtOrDefault(2));
    }

    public static DateOnly Day(string text) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", out var day) ? day : throw new FormatException("a day, such as 2026-03-01");

    /// <summary>A time, or the first moment of a day.</summary>
    public static DateTimeOffset StartOf(string text, AssumedZone zone)
    {
        string[] forms = ["yyyy-MM-dd", "yyyy-MM-ddTHH:mmK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFzz"];
        var style = zone == AssumedZone.Utc ? DateTimeStyles.AssumeUniversal : DateTimeStyles.AssumeLocal;
        return DateTimeOffset.TryParseExact(text.Trim().Replace(' ', 'T'), forms, Invariant, style, out var time)
            ? time.ToUniversalTime()
            : throw new FormatException(TimeForms);
    }

    /// <summary>A time, or the last moment of a day: the register as of a day includes that day's dealings.</summary>
    public static DateTimeOffset EndOf(string text, AssumedZone zone) =>
        StartOf(DateOnly.TryParseExact(text, "yyyy-MM-dd", out _) ? $"{text}T23:59:59.999999" : text, zone);

    /// <summary>A party, with its share of the group after an equals sign if it has one.</summary>
    public static GroupMember GroupMember(string text)
    {
        var sign = text.LastIndexOf('=');
        return sign > 0 ? new(text[..sign], Share(text[(sign + 1)..])) : new(text);
    }

    public static Membership Membership(string text)
    {
        var sign = text.LastIndexOf('=');
        var numbers = text[(sign + 1)..].Split(',');
        return sign > 0 && numbers.Length <= 2
            ? new(UnitId.Parse(text[..sign]), Entitlement: Amount(numbers[0]), Liability: Amount(numbers[^1]))
            : throw new FormatException("the lot, its entitlement and its liability, such as 1/PS2=60,50");
    }

    public static string[] TwoNames(string text) => text.Split(',', StringSplitOptions.TrimEntries) is [[_, ..], [_, ..]] names
        ? names
        : throw new FormatException("two names with a comma between them");
}

/// <summary>The zone of a time that is written without an offset. A server takes UTC, so that every process reads it alike.</summary>
internal enum AssumedZone
{
    Local,
    Utc,
}
