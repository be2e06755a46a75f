using Registry.Dealings.Catalogue;
using Registry.Model;

namespace Registry.Web.Hosting;

internal static class ApiTimes
{
    /// <summary>The moment that <c>as-of</c> names. A day means its end.</summary>
    public static DateTimeOffset EndOf(string text)
    {
        try
        {
            return Values.EndOf(text, AssumedZone.Utc);
        }
        catch (FormatException)
        {
            throw new InputException($"'{text}' is not a day or a time, such as 2026-03-01 or 2026-03-01T14:30:00Z.");
        }
    }
}
