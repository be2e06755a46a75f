using System.Globalization;
using System.IO.Compression;
using ClosedXML.Excel;
using CsvHelper;
using CsvHelper.Configuration;
using Registry.Model;

namespace Registry.Formats.Tables;

/// <summary>A row as a spreadsheet numbers it. A workbook's cells keep their types; those of CSV are all text.</summary>
internal sealed record SheetRow(int Number, IReadOnlyList<object?> Cells, bool HasStrayQuote = false);

/// <summary>A number that its cell shows as a percentage: 50% has the value 0.5.</summary>
internal sealed record Percentage(double Value)
{
    public override string ToString() => FormattableString.Invariant($"{Value * 100:0.#############}%");
}

internal sealed record Sheet(string Name, IReadOnlyList<SheetRow> Rows);

/// <summary>
/// Reads the cells of CSV and of xlsx workbooks, leaving out blank rows. A workbook is held in memory, and may unpack to 256 MiB.
/// Shares need a cell's number format, to tell 50% from 0.5, and need a formula without a saved value told from a blank cell.
/// </summary>
internal static class SheetReader
{
    private const long MaxUnpackedBytes = 256 << 20;

    public static bool IsWorkbook(byte[] content) => content is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static IEnumerable<SheetRow> OfCsv(string text, char separator)
    {
        var hasStrayQuote = false;
        using var csv = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = bad => hasStrayQuote |= bad.Field.TrimStart().StartsWith('"'),
        });
        while (csv.Read())
        {
            if (csv.Record is { } cells && !cells.All(string.IsNullOrWhiteSpace))
            {
                yield return new(csv.Row, cells, hasStrayQuote);
            }

            hasStrayQuote = false;
        }
    }

    public static List<Sheet> OfWorkbook(byte[] content, string file)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(content));
            if (zip.Entries.Sum(entry => (double)entry.Length) > MaxUnpackedBytes)
            {
                throw new InputException($"{file}: the workbook unpacks to more than the limit of 256 MiB; save it as CSV.");
            }

            using var book = new XLWorkbook(new MemoryStream(content));
            return [.. book.Worksheets.Select(sheet => new Sheet(sheet.Name, [.. sheet.RowsUsed().Select(RowOf).Where(IsFilled)]))];
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The library has no one type of exception for a file that it cannot read.
            throw new InputException(
                $"{file}: this is not an xlsx workbook, or is damaged, or has a password; save it as xlsx or CSV.", error);
        }
    }

    private static bool IsFilled(SheetRow row) => row.Cells.Any(cell => !string.IsNullOrWhiteSpace(Cells.Text(cell)));

    private static SheetRow RowOf(IXLRow row)
    {
        var cells = new object?[row.LastCellUsed()?.Address.ColumnNumber ?? 0];
        foreach (var cell in row.CellsUsed())
        {
            cells[cell.Address.ColumnNumber - 1] = ValueOf(cell);
        }

        return new(row.RowNumber(), cells);
    }

    /// <summary>A formula gives the value that was saved with it, and is never worked out here.</summary>
    private static object? ValueOf(IXLCell cell) => cell.CachedValue switch
    {
        { IsBlank: true } => cell.HasFormula ? "#N/A" : null,
        { IsNumber: true } value when cell.Style.NumberFormat is { NumberFormatId: 9 or 10 } or { Format: [.., not '\\', '%'] } =>
            new Percentage(value.GetNumber()),
        { IsNumber: true } value => value.GetNumber(),
        { IsDateTime: true } value => value.GetDateTime(),
        var value => value.ToString(CultureInfo.InvariantCulture),
    };
}
