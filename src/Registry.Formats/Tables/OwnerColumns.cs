namespace Registry.Formats.Tables;

internal enum OwnerColumn
{
    Unit,
    Plan,
    Party,
    Share,
    ExternalId,
}

/// <summary>The header of a table of owners. Only a heading's letters count, whatever the case, spacing or punctuation.</summary>
internal sealed class OwnerColumns
{
    private static readonly (OwnerColumn Column, string[] Headings)[] Known =
    [
        (OwnerColumn.Unit, ["unit", "unitid", "lot", "lotid", "lotno", "lotnumber", "lotplan", "parcel", "parcelid", "spi"]),
        (OwnerColumn.Plan, ["plan", "planid", "planno", "plannumber"]),
        (OwnerColumn.Party, ["party", "partyname", "owner", "ownername", "proprietor", "name"]),
        (OwnerColumn.Share, ["share", "shares", "fraction", "percent", "percentage", "sharepercent", "ownershipshare"]),
        (OwnerColumn.ExternalId, ["externalid", "extid", "partyexternalid", "ownerid"]),
    ];

    private readonly string[] headings;
    private readonly OwnerColumn?[] columns;

    private OwnerColumns(SheetRow row)
    {
        Number = row.Number;
        headings = [.. row.Cells.Select(cell => Cells.Text(cell).Trim())];
        columns = [.. headings.Select(Meaning)];
    }

    public int Number { get; }

    public IEnumerable<string> Unused => headings.Where((heading, index) => heading.Length > 0 && columns[index] is null);

    /// <summary>The first set of headings that mean the same column, or null if no two do.</summary>
    public IReadOnlyList<string>? Synonyms =>
        headings.Index().GroupBy(heading => columns[heading.Index], heading => heading.Item)
            .FirstOrDefault(group => group.Key is not null && group.Count() > 1)?.ToList();

    public bool SharesArePercentages =>
        Array.IndexOf(columns, OwnerColumn.Share) is >= 0 and var index
        && (headings[index].Contains('%', StringComparison.Ordinal)
            || headings[index].Contains("percent", StringComparison.OrdinalIgnoreCase));

    /// <summary>The first row that names a unit column and a party column, which may have a title above it.</summary>
    public static OwnerColumns? Find(IEnumerable<SheetRow> rows) =>
        rows.Take(50).Select(row => new OwnerColumns(row))
            .FirstOrDefault(header => header.columns.Contains(OwnerColumn.Unit) && header.columns.Contains(OwnerColumn.Party));

    public object? Cell(SheetRow row, OwnerColumn column) => row.Cells.ElementAtOrDefault(Array.IndexOf(columns, column));

    /// <summary>A cell to the right of the last heading: the sign of a separator inside a name or a number.</summary>
    public string? Surplus(SheetRow row) =>
        row.Cells.Skip(Array.FindLastIndex(headings, heading => heading.Length > 0) + 1).Select(Cells.Text)
            .FirstOrDefault(cell => !string.IsNullOrWhiteSpace(cell));

    public bool IsRepeatedBy(SheetRow row) => row.Cells.Select(cell => Cells.Text(cell).Trim()).SequenceEqual(headings);

    private static OwnerColumn? Meaning(string heading)
    {
        var letters = heading == "%" ? "percent" : string.Concat(heading.Where(char.IsLetterOrDigit)).ToLowerInvariant();
        return Known.Where(known => known.Headings.Contains(letters)).Select(known => (OwnerColumn?)known.Column).FirstOrDefault();
    }
}
