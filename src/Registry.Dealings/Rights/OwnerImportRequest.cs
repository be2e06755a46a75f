using System.Text;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Formats.Tables;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

[Request("import-owners", Topic.Ownership, "Import owners", "Record owners and shares from CSV or xlsx. One bad row refuses them all.",
    Route = "owner-imports", Examples = ["import-owners owners.csv", "import-owners roll.xlsx --sheet June --replace"])]
internal sealed record OwnerImportRequest : SimpleRequest
{
    [Argument("file", "Table", "A table with the headings Unit and Owner and, if wanted, Plan, Share and External id.")]
    public required Document? File { get; init; }

    [Option("replace", "Replace", "Let the rows replace owners that the register already has.")]
    public bool Replace { get; init; }

    [Option("sheet", "Sheet", "The workbook's sheet, where several list owners.", Placeholder = "NAME")]
    public string? Sheet { get; init; }

    [Option("encoding", "Encoding", "The code page of CSV that is not Unicode. Default: windows-1252.", Placeholder = "NAME")]
    public string? Encoding { get; init; }

    /// <summary>What a C# caller gives in place of a file.</summary>
    [Field("rows")]
    public IReadOnlyList<OwnerRow>? Rows { get; init; }

    public override Document? Instrument => Source ?? File;

    /// <summary>The file is read once.</summary>
    public OwnerTable Table => field ??= File is null ? new(Rows!, []) : OwnerTable.Read(File.Content, File.Name, Sheet, Encoding);

    protected override string DealingType => "import";

    protected override IReadOnlyCollection<UnitId> UnitsToLock => OwnerImport.UnitsOf(Table.Rows);

    public override void Validate() => _ = Table;

    protected override Task<string> DecideAsync(DealingContext context)
    {
        context.Findings.AddRange(Table.Findings);
        return new OwnerImport(context, Table.Rows, Replace).DecideAsync();
    }
}
