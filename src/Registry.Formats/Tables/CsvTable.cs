using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;
using Registry.Model.Records;

namespace Registry.Formats.Tables;

/// <summary>Writes rows as RFC 4180 CSV in UTF-8.</summary>
public static class CsvTable
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(",;\t\"\r\n");

    /// <summary>Without a byte-order mark Excel misreads accents; with one, most readers of a pipe misread the first heading.</summary>
    public static void Write(QueryResult table, Stream output, bool byteOrderMark)
    {
        using var text = new StreamWriter(output, new UTF8Encoding(byteOrderMark), leaveOpen: true);
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture);
        foreach (var row in table.Rows.Prepend(table.Columns))
        {
            foreach (var cell in row)
            {
                var field = cell is string words && CouldBeFormula(words) ? $"'{words}" : Cells.Text(cell);

                // Quotes also keep a field whole in a spreadsheet that is set to split at semicolons or tabs.
                csv.WriteField(field, shouldQuote: field.AsSpan().ContainsAny(Separators) || field != field.Trim());
            }

            csv.NextRecord();
        }
    }

    private static bool CouldBeFormula(string text) => text.TrimStart() is ['=' or '+' or '-' or '@', ..];
}
