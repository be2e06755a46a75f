using System.Globalization;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Records;

namespace Registry.Formats.Tables;

/// <summary>
/// Who owns what, as an office keeps it in CSV or an xlsx workbook. The header is the first row, among the first 50 that are not blank,
/// that names a unit column and an owner column. Rows are read as text here; the register checks their units, parties and shares.
/// </summary>
/// <param name="Rows">Every row below the header that is not blank.</param>
/// <param name="Findings">What was assumed or not used.</param>
public sealed record OwnerTable(IReadOnlyList<OwnerRow> Rows, IReadOnlyList<Finding> Findings)
{
    private const int MaxDenominator = 100_000;

    public static OwnerTable Read(byte[] content, string file, string? sheet = null, string? encoding = null)
    {
        var findings = new List<Finding>();
        var rows = SheetReader.IsWorkbook(content) ? FromWorkbook(content, file, sheet) : FromCsv(content, file, encoding, findings);
        var header = OwnerColumns.Find(rows) ?? throw NoHeader(file);
        if (header.Synonyms is { } synonyms)
        {
            throw InputException.At(file, $"row {header.Number}", $"the columns {Quoted(synonyms)} mean the same; rename all but one.");
        }

        if (header.Unused.Any())
        {
            findings.Add(Rules.LeftOut.Note($"{file}: these columns are not used: {Quoted(header.Unused)}."));
        }

        var owners = rows.Where(row => row.Number > header.Number && !header.IsRepeatedBy(row)).Select(row => Owner(row, header)).ToList();
        return owners.Count > 0 ? new(owners, findings) : throw new InputException($"{file}: there are no rows below the headings.");
    }

    private static IReadOnlyList<SheetRow> FromWorkbook(byte[] content, string file, string? name)
    {
        var sheets = SheetReader.OfWorkbook(content, file);
        if (name is not null)
        {
            return sheets.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Rows
                ?? throw new InputException($"{file}: there is no sheet '{name}', only {Quoted(sheets.Select(sheet => sheet.Name))}.");
        }

        return sheets.FindAll(sheet => OwnerColumns.Find(sheet.Rows) is not null) switch
        {
            [] => throw NoHeader(file),
            [var only] => only.Rows,
            var several => throw new InputException(
                $"{file}: the sheets {Quoted(several.Select(sheet => sheet.Name))} all list owners; "
                + $"choose one with {Mention.Option("sheet")}."),
        };
    }

    private static List<SheetRow> FromCsv(byte[] content, string file, string? encoding, List<Finding> findings)
    {
        var (text, isAssumed) = PlainText.Decode(content, file, encoding);
        if (isAssumed)
        {
            findings.Add(PlainText.Assumption(file));
        }

        var readings = ",;\t|".Select(separator => SheetReader.OfCsv(text, separator));
        return readings.FirstOrDefault(rows => OwnerColumns.Find(rows) is not null)?.ToList() ?? throw NoHeader(file);
    }

    private static OwnerRow Owner(SheetRow row, OwnerColumns header)
    {
        string Text(OwnerColumn column) => Cells.Text(header.Cell(row, column)).Trim();

        var unit = Text(OwnerColumn.Unit);
        var plan = Text(OwnerColumn.Plan);
        var externalId = Text(OwnerColumn.ExternalId);
        var lacksPlan = plan.Length > 0 && !unit.Replace('\\', '/').EndsWith($"/{plan}", StringComparison.OrdinalIgnoreCase);
        var share = header.Cell(row, OwnerColumn.Share) switch
        {
            Percentage percentage when Fraction(percentage.Value) is { } fraction => fraction,
            double number when Fraction(header.SharesArePercentages ? number / 100 : number) is { } fraction => fraction,
            string text when Scientific(text) is { } plain => plain,
            _ => Text(OwnerColumn.Share),
        };
        var lacksSign = header.SharesArePercentages && share.Length > 0 && share.AsSpan().IndexOfAny('%', '/') < 0;
        return new(row.Number, lacksPlan ? $"{unit}/{plan}" : unit, Text(OwnerColumn.Party), lacksSign ? $"{share}%" : share)
        {
            ExternalId = externalId.Length > 0 ? externalId : null,
            Fault = FaultOf(row, header),
        };
    }

    private static string? FaultOf(SheetRow row, OwnerColumns header) => Enum.GetValues<OwnerColumn>()
        .Select(column => header.Cell(row, column) switch
        {
            _ when row.HasStrayQuote => "a quotation mark is not closed where its cell ends",
            DateTime day => $"a cell holds the date {day:yyyy-MM-dd}, which a spreadsheet makes of a fraction; format it as text",
            "#N/A" or "#REF!" or "#VALUE!" or "#NAME?" or "#DIV/0!" or "#NUM!" or "#NULL!" => "a cell holds a formula's error",
            _ when header.Surplus(row) is { } surplus => $"'{surplus}' has no heading; put quotes round a cell that holds the separator",
            _ => null,
        })
        .FirstOrDefault(fault => fault is not null);

    /// <summary>A workbook stores 1/3 as the nearest binary number. This finds the fraction that matches it to 15 digits, if any.</summary>
    private static string? Fraction(double share)
    {
        for (var denominator = 1; share is > 0 and <= 1 && denominator <= MaxDenominator; denominator++)
        {
            var numerator = Math.Round(share * denominator);
            if (Math.Abs((numerator / denominator) - share) <= share * 4e-15)
            {
                return FormattableString.Invariant($"{numerator}/{denominator}");
            }
        }

        return null;
    }

    /// <summary>A spreadsheet saves a very small share as 2.5E-05.</summary>
    private static string? Scientific(string text) =>
        text.Contains('E', StringComparison.OrdinalIgnoreCase)
        && decimal.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var share)
            ? share.ToString(CultureInfo.InvariantCulture)
            : null;

    private static string Quoted(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"'{name}'"));

    private static InputException NoHeader(string file) =>
        new($"{file}: none of the first 50 rows has the headings Unit and Owner (and, if wanted, Plan, Share and External id).");
}
