using Registry.Model;
using Registry.Model.Records;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Registry.Formats.Tables;

/// <summary>Writes rows as a workbook of one sheet. Text is stored as text, so it is never a formula, and times are in UTC.</summary>
public static class XlsxTable
{
    private const int MaxRows = 1_048_575;
    private const int MaxCellLength = 32_767;
    private const long MaxExactNumber = 999_999_999_999_999;

    public static async Task WriteAsync(QueryResult table, Stream output, CancellationToken cancel = default)
    {
        if (table.Rows.Count > MaxRows || table.Rows.Any(row => row.Any(cell => cell is string { Length: > MaxCellLength })))
        {
            throw new InputException(
                $"A workbook holds {MaxRows} rows and {MaxCellLength} characters in a cell, and this needs more: use CSV.");
        }

        await using var book = await Spreadsheet.CreateNewAsync(output, cancellationToken: cancel);
        await book.StartWorksheetAsync("Registry", Layout(table), cancel);
        await book.AddHeaderRowAsync(table.Columns.ToArray(), book.AddStyle(new() { Font = { Bold = true } }), cancel);
        var dayStyle = book.AddStyle(new() { Format = NumberFormat.Custom("yyyy-mm-dd") });
        foreach (var row in table.Rows)
        {
            await book.AddRowAsync(row.Select(cell => ToCell(cell, dayStyle)).ToArray(), cancel);
        }

        await book.FinishAsync(cancel);
    }

    private static WorksheetOptions Layout(QueryResult table)
    {
        var layout = new WorksheetOptions { FrozenRows = 1 };
        for (var column = 0; column < table.Columns.Count; column++)
        {
            var longest = table.Rows.Take(1000).Prepend(table.Columns).Max(row => Cells.Text(row[column]).Length);
            layout.Column(column + 1).Width = Math.Clamp(longest + 2, 8, 60);
        }

        return layout;
    }

    private static Cell ToCell(object? cell, StyleId dayStyle) => cell switch
    {
        null => default,
        bool truth => new(truth),
        long number when number is >= -MaxExactNumber and <= MaxExactNumber => new(number),
        decimal number when Math.Abs(number) <= MaxExactNumber => new(number),
        double number when double.IsFinite(number) => new(number),
        DateOnly { Year: > 1900 } day => new(day.ToDateTime(TimeOnly.MinValue), dayStyle),
        DateTimeOffset { Year: > 1900 } time => new(time.UtcDateTime),
        _ => new(Cells.Text(cell)),
    };
}
