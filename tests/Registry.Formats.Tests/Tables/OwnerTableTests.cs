using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Registry.Formats.Tables;
using Registry.Model;
using Registry.Model.Records;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace Registry.Formats.Tests.Tables;

public sealed class OwnerTableTests
{
    private const string Clean = "Unit,Owner,Share\n1/PS1,Zoë Example,1/3\n1/PS1,\"Example, Bo\",2/3\n";

    private static readonly (string, string, string)[] Owners = [("1/PS1", "Zoë Example", "1/3"), ("1/PS1", "Example, Bo", "2/3")];

    static OwnerTableTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Any_encoding_gives_the_same_rows(string name, bool marked)
    {
        var table = OwnerTable.Read(Encoding.GetEncoding(name).GetBytes(marked ? $"\ufeff{Clean}" : Clean), "owners.csv");

        Assert.Equal(Owners, Cells(table));
        Assert.Equal(name == "windows-1252", table.Findings.Any());
    }

    [Theory]
    [InlineData("sep=;\r\nOwners, as at June;;\r\n\r\nUNIT ID;owner_name;Share\r\n1/PS1;Zoë Example;1/3\r\n;;\r\n1/PS1;Example, Bo;2/3")]
    [InlineData("share\tproprietor\tlot\tplan\r1/3\t Zoë Example \t1\tPS1\r2/3\tExample, Bo\t1/PS1\tPS1\r")]
    [InlineData(",Unit, Owner, Share,\n,1/PS1, Zoë Example, 1/3,\n,Unit, Owner, Share,\n,1/PS1, \"Example, Bo\", 2/3,\n")]
    public void Any_layout_gives_the_same_rows(string text) => Assert.Equal(Owners, Cells(Read(text)));

    [Theory]
    [InlineData("windows-1251", "Иван Пример")]
    [InlineData("windows-1250", "Michał Przykład")]
    public void Another_code_page_must_be_named(string encoding, string name)
    {
        var content = Encoding.GetEncoding(encoding).GetBytes($"Unit,Owner\n1/PS1,{name}\n");

        var error = Assert.Throws<InputException>(() => OwnerTable.Read(content, "o.csv"));
        Assert.StartsWith("o.csv, line 2:", error.Message, StringComparison.Ordinal);
        Assert.Equal(name, OwnerTable.Read(content, "o.csv", encoding: encoding).Rows[0].Party);
    }

    [Fact]
    public void Rows_are_numbered_as_a_spreadsheet_shows_them_and_bad_ones_are_marked()
    {
        var table = Read("Title\n\nUnit,Owner,Share\n1/PS1,Ada,0,5\n\n2/PS1,Bo \"B\" Example,1\n3/PS1,\"Cy,1\n4/PS1,Di,1\n");

        Assert.Equal([(4, true), (6, false), (7, true)], table.Rows.Select(row => (row.Number, row.Fault is not null)));
    }

    [Fact]
    public void A_share_in_scientific_notation_is_exact() =>
        Assert.Equal("0.000025", Assert.Single(Read("Unit;Owner;Share\n1/PS1;Ada;2,5E-05").Rows).Share);

    [Fact]
    public void A_percent_sign_may_be_in_the_heading_and_other_columns_are_noted()
    {
        var table = Read("Unit;Owner;Share (%);Phone;External ID\n1/PS1;Ada;12,5;555;A-1");

        Assert.Equal(new OwnerRow(2, "1/PS1", "Ada", "12,5%", "A-1"), Assert.Single(table.Rows));
        Assert.Contains("'Phone'", Assert.Single(table.Findings).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "headings")]
    [InlineData("Unit,Owner\n", "no rows")]
    [InlineData("Unit,Owner\n1/PS1,Ada\0", "line 2: there is a zero byte")]
    [InlineData("Unit,Name,Owner\n1/PS1,Flat 1,Ada", "'Name', 'Owner'")]
    public void An_unusable_table_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(text)).Message, StringComparison.Ordinal);

    [Fact]
    public async Task A_workbooks_numbers_become_the_fractions_that_were_typed()
    {
        var table = OwnerTable.Read(await Workbook("Owners"), "owners.xlsx");

        Assert.Equal(["1/3", "2/3", "1/2", "33/100"], table.Rows.SkipLast(1).Select(row => row.Share));
        Assert.Equal("7/PS1", table.Rows[0].Unit);
        Assert.Contains("the date 2026-01-03", table.Rows[^1].Fault, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_formulas_error_is_not_taken_for_a_blank_share()
    {
        using var content = new MemoryStream();
        content.Write(await Workbook("Owners"));
        using (var zip = new ZipArchive(content, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var part = zip.GetEntry("xl/worksheets/sheet1.xml")!.Open();
            var sheet = XDocument.Load(part);
            var value = sheet.Descendants().Single(tag => tag is { Name.LocalName: "v", Value: "0.33" });
            value.Value = "#DIV/0!";
            value.Parent!.SetAttributeValue("t", "e");
            part.SetLength(0);
            sheet.Save(part);
        }

        Assert.Equal("a cell holds a formula's error", OwnerTable.Read(content.ToArray(), "owners.xlsx").Rows[3].Fault);
    }

    [Fact]
    public void A_cell_shown_as_a_percentage_and_a_formula_without_a_value_are_told_from_a_number_and_a_blank()
    {
        using var book = new ClosedXML.Excel.XLWorkbook();
        var sheet = book.AddWorksheet();
        object[][] rows = [["Unit", "Owner", "Share (%)"], ["1/PS1", "Ada", 0.5], ["1/PS1", "Bo", 0.5], ["1/PS1", "Cy"]];
        sheet.Cell("A1").InsertData(rows);
        sheet.Cell("C2").Style.NumberFormat.Format = "0.0%";
        sheet.Cell("C4").FormulaA1 = "1/3";
        using var content = new MemoryStream();
        book.SaveAs(content);

        var table = OwnerTable.Read(content.ToArray(), "owners.xlsx");

        Assert.Equal(["1/2", "1/200"], table.Rows.Take(2).Select(row => row.Share));
        Assert.Equal("a cell holds a formula's error", table.Rows[2].Fault);
    }

    [Fact]
    public async Task One_of_several_sheets_must_be_chosen()
    {
        var content = await Workbook("June", "July");

        var error = Assert.Throws<InputException>(() => OwnerTable.Read(content, "o"));
        Assert.Contains("'June', 'July'", error.Message, StringComparison.Ordinal);
        Assert.Contains(error.Wording.Parts, part => part.Option == "sheet");
        Assert.Equal("July", OwnerTable.Read(content, "o", sheet: "july").Rows[0].Party);
    }

    [Fact]
    public async Task A_damaged_file_is_read_or_refused_and_never_crashes()
    {
        byte[][] samples = [await Workbook("Owners"), Encoding.UTF8.GetBytes(Clean)];

        Assert.All(Enumerable.Range(0, 1000), seed =>
        {
            var (random, content) = (new Random(seed), samples[seed % 2].ToArray());
            for (var changes = random.Next(1, 5); changes > 0; changes--)
            {
                content[random.Next(content.Length)] = (byte)random.Next(256);
            }

            var error = Record.Exception(() => OwnerTable.Read(content, "owners"));
            Assert.True(error is null or InputException, error?.ToString());
        });
    }

    private static OwnerTable Read(string text) => OwnerTable.Read(Encoding.UTF8.GetBytes(text), "owners.csv");

    private static IEnumerable<(string, string, string)> Cells(OwnerTable table) =>
        table.Rows.Select(row => (row.Unit, row.Party, row.Share));

    private static async Task<byte[]> Workbook(params string[] sheets)
    {
        using var content = new MemoryStream();
        await using var book = await Spreadsheet.CreateNewAsync(content);
        var percent = book.AddStyle(new() { Format = NumberFormat.Standard(StandardNumberFormat.Percent) });
        foreach (var sheet in sheets)
        {
            await book.StartWorksheetAsync(sheet);
            await book.AddRowAsync(new Cell[] { new("Lot"), new("Plan"), new("Owner"), new("Share") });
            Cell[] shares = [new(1.0 / 3), new(0.666666666666667), new(0.5, percent), new(0.33), new(new DateTime(2026, 1, 3))];
            foreach (var share in shares)
            {
                await book.AddRowAsync(new Cell[] { new(7), new("PS1"), new(sheet), share });
            }
        }

        await book.FinishAsync();
        return content.ToArray();
    }
}
