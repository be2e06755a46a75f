using System.Globalization;

namespace Registry.Formats.Tables;

/// <summary>How a cell's value is spelled in every format that holds text.</summary>
internal static class Cells
{
    public static bool IsNumber(object? cell) => cell is int or long or decimal or double;

    public static string Text(object? cell) => cell switch
    {
        bool truth => truth ? "true" : "false",
        DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
        DateTimeOffset time => time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.FFFFFF'Z'", CultureInfo.InvariantCulture),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };
}
