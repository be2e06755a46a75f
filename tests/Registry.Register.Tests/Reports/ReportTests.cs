using System.Text.RegularExpressions;
using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Records;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Reports;

public sealed partial class ReportTests : RegisterTest
{
    /// <summary>The register that docs/reports.md describes.</summary>
    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        static DateTimeOffset Year(int year) => new(year, 1, 1, 0, 0, 0, TimeSpan.Zero);
        var easement = Lot("E1", 0, 3, "Water Board") with { Class = "easement" };
        var flat = new Sketch("1", 25, 5, 35, 15) { Lower = 0, Upper = 3 };
        var upstairs = flat with { Name = "2", Lower = 3, Upper = 6 };
        await Accepted(
            Plan("PS1", Lot("1", 0, 20, "Ada"), Lot("2", 20, 40, "Ada"), easement) with { Effective = Year(2020) },
            Subdivision("PS2", "2/PS1", flat, upstairs) with { Remainder = "CM1", Effective = Year(2024) },
            new Incorporate(new("Owners Corporation PS2", [Id("CM1/PS2")], [new(Id("1/PS2"), 40, 50), new(Id("2/PS2"), 60, 50)])),
            new Describe(Id("2/PS2")) { Titles = ["12345/678"], Address = "2/10 Example Street" },
            new AddParty("Bo and Cy") { Members = [new("Bo"), new("Cy")] },
            new Transfer(Id("2/PS2"), "Ada", "Bo and Cy") { Share = new(1, 2) },
            new Encumber(Id("1/PS2"), EncumbranceKind.Mortgage) { Party = "Example Bank" });
    }

    [Fact]
    public async Task Each_documented_query_gives_its_documented_rows()
    {
        var examples = Example().Matches(await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, "reports.md")));
        Assert.True(examples.Count >= 12);
        foreach (Match example in examples)
        {
            var table = example.Groups["row"].Captures
                .Select(row => string.Join('|', row.Value.Split('|', StringSplitOptions.TrimEntries)));
            var result = await Register.QueryAsync(example.Groups["sql"].Value);
            Assert.Equal(table.Where(row => !row.StartsWith('-')), Lines(result).Prepend(string.Join('|', result.Columns)));
        }
    }

    [Fact]
    public async Task Each_named_report_has_rows_now_and_none_before_the_register_began()
    {
        var values = new Dictionary<string, string>
        {
            ["PARTY"] = "ada",
            ["ID"] = "1\\ps2",
            ["TEXT"] = "2/10 EXAMPLE STREET",
            ["E"] = "320030",
            ["N"] = "5812010",
            ["H"] = "1",
        };
        foreach (var report in NamedReport.All)
        {
            Task<QueryResult> RunAsync(AsOf asOf) =>
                Register.ReportAsync(report.Name, [.. report.Parameters.Select(name => values[name])], asOf);
            var now = Lines(await RunAsync(default));
            Assert.NotEmpty(now);
            Assert.Equal(now, Lines(await RunAsync(new(DateTimeOffset.UtcNow.AddDays(1)))));

            if (report.Parameters is ["ID" or "PARTY"])
            {
                await Assert.ThrowsAsync<InputException>(() => RunAsync(new(DateTimeOffset.UnixEpoch)));
            }
            else
            {
                Assert.Empty((await RunAsync(new(DateTimeOffset.UnixEpoch))).Rows);
            }
        }
    }

    [Fact]
    public async Task A_named_report_gives_a_list_as_plain_text()
    {
        await Accepted(new Describe(Id("1/PS1")) { Titles = ["7/1", """Vol "8", {a\b}"""] });
        var units = await Register.ReportAsync("units", []);
        Assert.Equal("""7/1; Vol "8", {a\b}""", units.Rows[0][units.Columns.ToList().IndexOf("titles")]);
    }

    [Fact]
    public async Task Sql_and_the_program_agree_on_whose_a_point_is()
    {
        await Accepted(Split.ThroughPoints(
            Id("CM1/PS2"), "PS3", new(Easting, Northing, -20), new(Easting + 40, Northing, 9), new(Easting, Northing + 30, -9)));
        var random = new Random(1);
        for (var i = 0; i < 60; i++)
        {
            var (east, north, height) = (18 + (random.NextDouble() * 24), random.NextDouble() * 20, (random.NextDouble() * 16) - 5);
            var inSql = await Rows($"select distinct unit_id from report.owners_at({Easting + east}, {Northing + north}, {height})");
            Assert.Equal((await At(east, north, height)).Unit, inSql.SingleOrDefault());
        }
    }

    [GeneratedRegex(@"```sql\n(?<sql>[^`]*)```\n\n(\|(?<row>.*)\|\n)+")]
    private static partial Regex Example();
}
