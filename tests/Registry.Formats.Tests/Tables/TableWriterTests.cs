using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Xml.Linq;
using Registry.Formats.Tables;
using Registry.Model;
using Registry.Model.Records;

namespace Registry.Formats.Tests.Tables;

public sealed class TableWriterTests
{
    private static readonly QueryResult Awkward = new(["party", "n"], [["=1+1", -2L], ["李明", 0.5], ["a;\"b\"\n\u001b[2J", null]]);

    [Fact]
    public void Text_lines_up_wide_letters_and_numbers_and_spells_out_control_characters()
    {
        using var text = new StringWriter { NewLine = "\n" };

        TextTable.Write(Awkward, text);

        Assert.Equal(
            """
            party                   n
            --------------------  ---
            =1+1                   -2
            李明                  0.5
            a;"b"\u000a\u001b[2J

            """,
            text.ToString());
    }

    [Fact]
    public void Csv_disarms_formulas_but_not_negative_numbers()
    {
        using var csv = new MemoryStream();

        CsvTable.Write(Awkward, csv, byteOrderMark: true);

        Assert.Equal("\ufeffparty,n\r\n'=1+1,-2\r\n李明,0.5\r\n\"a;\"\"b\"\"\n\u001b[2J\",\r\n", Encoding.UTF8.GetString(csv.ToArray()));
    }

    [Fact]
    public async Task A_workbook_keeps_text_as_text_and_numbers_as_numbers()
    {
        using var book = new MemoryStream();

        await XlsxTable.WriteAsync(Awkward with { Rows = [.. Awkward.Rows, [long.MaxValue, new DateOnly(2026, 3, 1)]] }, book);

        var rows = SheetReader.OfWorkbook(book.ToArray(), "book")[0].Rows;
        Assert.Equal(["=1+1", -2.0], rows[1].Cells);
        Assert.Equal(["9223372036854775807", new DateTime(2026, 3, 1)], rows[4].Cells);
        using var zip = new ZipArchive(book);
        Assert.DoesNotContain(
            XDocument.Load(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open()).Descendants(), tag => tag.Name.LocalName == "f");
    }

    [Fact]
    public Task A_workbook_never_cuts_a_cell_short() =>
        Assert.ThrowsAsync<InputException>(() => XlsxTable.WriteAsync(new(["long"], [[new string('x', 40_000)]]), Stream.Null));

    [Fact]
    public void Json_loses_no_column_to_a_repeated_name()
    {
        using var bytes = new MemoryStream();
        using (var json = new Utf8JsonWriter(bytes))
        {
            JsonTable.Write(new(["a", "a", "a_2"], [[1.5m, double.NaN, true]]), json);
        }

        Assert.Equal(
            """{"columns":["a","a_3","a_2"],"rows":[{"a":1.5,"a_3":"NaN","a_2":true}]}""", Encoding.UTF8.GetString(bytes.ToArray()));
    }
}
