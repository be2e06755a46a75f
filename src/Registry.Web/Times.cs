using System.Globalization;
using Registry.Model;

namespace Registry.Web;

/// <summary>Reads days and times. One without an offset is in UTC, so that every process reads it alike.</summary>
internal static class Times
{
    private const string Day = "yyyy-MM-dd";

    private static readonly string[] Forms = [Day, "yyyy-MM-ddTHH:mmK", "yyyy-MM-ddTHH:mm:ss.FFFFFFFK"];

    public static DateTimeOffset StartOf(string text) =>
        DateTimeOffset.TryParseExact(text, Forms, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? time.ToUniversalTime()
            : throw new InputException($"'{text}' is not a day or a time, such as 2026-03-01 or 2026-03-01T14:30:00Z.");

    /// <summary>The register as of a day includes that day's dealings.</summary>
    public static DateTimeOffset EndOf(string text) =>
        text.Length == Day.Length ? StartOf(text).AddTicks(TimeSpan.TicksPerDay - 10) : StartOf(text);
}
