using System.Globalization;

namespace Registry.Ifc.Law;

/// <summary>An interest's <c>timeSpec</c>. It has dates only if it is an ISO 8601 interval, with <c>..</c> for an open end.</summary>
internal sealed record Term(string Text, DateOnly? From, DateOnly? Until)
{
    public bool HasDates => From is not null || Until is not null;

    public bool HasEnded => Until < DateOnly.FromDateTime(DateTime.UtcNow);

    /// <summary>Null where there is no text, or both ends are open.</summary>
    public static Term? Parse(string? text)
    {
        if (text is null)
        {
            return null;
        }

        if (text.Split('/') is not [var from, var until] || !IsEnd(from) || !IsEnd(until))
        {
            return new(text, null, null);
        }

        var term = new Term(text, Date(from), Date(until));
        return term.HasDates ? term : null;
    }

    public static DateOnly? Date(string text) =>
        DateOnly.TryParseExact(text.Trim().Split('T')[0], "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? date
            : null;

    private static bool IsEnd(string text) => text.Trim() is ".." or "" || Date(text) is not null;
}
