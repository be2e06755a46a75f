using System.Globalization;
using System.Text;
using Registry.Model.Records;
using Wcwidth;

namespace Registry.Formats.Tables;

/// <summary>Lays rows out in columns for a terminal. Nothing is cut short, so ids and names can be copied from it.</summary>
public static class TextTable
{
    /// <summary>A longer cell sticks out, rather than pushing its whole column off the screen.</summary>
    private const int MaxColumnWidth = 60;

    public static void Write(QueryResult table, TextWriter output)
    {
        string[] headings = [.. table.Columns.Select(Harmless)];
        var rows = table.Rows.Select(row => row.Select(cell => Harmless(Cells.Text(cell))).ToArray()).ToList();
        var columns = headings.Select((heading, column) => new Column(
            Math.Min(MaxColumnWidth, rows.Append(headings).Max(row => Width(row[column]))),
            table.Rows.Any(row => Cells.IsNumber(row[column])))).ToArray();

        foreach (var row in rows.Prepend([.. columns.Select(column => new string('-', column.Width))]).Prepend(headings))
        {
            output.WriteLine(string.Join("  ", row.Select((cell, column) => columns[column].Pad(cell))).TrimEnd());
        }
    }

    /// <summary>Spells out the characters with which stored text could move the cursor, forge a line or reverse one.</summary>
    public static string Harmless(string text)
    {
        if (!text.Any(IsControl))
        {
            return text;
        }

        var shown = new StringBuilder();
        foreach (var letter in text)
        {
            if (IsControl(letter))
            {
                shown.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}");
            }
            else
            {
                shown.Append(letter);
            }
        }

        return shown.ToString();
    }

    private static bool IsControl(char letter) =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');

    private static int Width(string text) =>
        Ascii.IsValid(text) ? text.Length : text.EnumerateRunes().Sum(letter => Math.Max(0, UnicodeCalculator.GetWidth(letter.Value)));

    private sealed record Column(int Width, bool HasNumbers)
    {
        public string Pad(string cell)
        {
            var padding = new string(' ', Math.Max(0, Width - TextTable.Width(cell)));
            return HasNumbers ? padding + cell : cell + padding;
        }
    }
}
