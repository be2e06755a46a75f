namespace Registry.Register.Tests.Cli;

public sealed class PlanCommandTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task A_check_says_where_it_wrote_its_page()
    {
        var outcome = await desk.RunAsync($"check {desk.Plan("PS1", (0, 0, 20, 30))} --alone --html ~/page.HTM");

        Assert.EndsWith($"The report is in {desk.Files["page.HTM"]}.\n", outcome.Expect(0).Output, StringComparison.Ordinal);
        Assert.StartsWith("<!doctype html>", await File.ReadAllTextAsync(desk.Files["page.HTM"]), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_check_alone_needs_no_database_and_locates_the_fault()
    {
        desk.Elsewhere = "--data ~/data";
        var line = $"check {desk.Plan("PS1", (0, 0, 20.03, 30), (20, 0, 40, 30))} --alone";

        var (report, text) = (await desk.AskAsync(line, status: 1), (await desk.RunAsync(line)).Expect(1).Output);

        Assert.Equal(["1/PS1 lot 600.9", "2/PS1 lot 600"], report.Lines("units", "id", "class", "area", "volume"));
        Assert.Equal("[320020,5812000,null,320040,5812030,null]", report.Json["units"]![1]!["bbox"]!.ToJsonString());
        var overlap = Assert.Single(report.Items("findings"), finding => (string?)finding["rule"] == "overlap");
        Assert.InRange((double)overlap["at"]![0]!, 320_020, 320_020.03);
        Assert.Contains($"error [overlap] {overlap["message"]}\n", text, StringComparison.Ordinal);
        Assert.EndsWith("1 error. The plan would be refused.\n", text, StringComparison.Ordinal);
        Assert.False(Directory.Exists(desk.Files["data"]));
    }

    [Fact]
    public async Task The_thickness_that_init_sets_decides_what_overlaps()
    {
        await desk.RegisterTwoLotsAsync();
        var check = $"check {desk.Plan("PS2", (39.97, 0, 60, 30))}";

        await desk.AskAsync(check, status: 1);
        await desk.AskAsync("init --thickness 0.05");
        await desk.AskAsync(check);

        await desk.AskAsync("show 1/PS2", status: 2);
    }

    [Fact]
    public async Task Split_gives_the_first_name_to_the_side_that_its_help_says_and_merge_undoes_it()
    {
        await desk.RegisterTwoLotsAsync();

        await desk.AskAsync("split 1/PS1 --plan PS2 --line 320005,5812000,320005,5812030 --names West,East");
        await desk.AskAsync("split West/PS2 --plan PS3 --height -4");
        await desk.AskAsync("split East/PS2 --plan PS4 --plane 320000,5812000,0,320010,5812000,10,320000,5812010,0");

        Assert.Equal(["2/PS3 -4", "1/PS3 -4"], (await desk.AskAsync("at 320002 5812010")).Lines("stack", "unit", "lower", "upper"));
        Assert.Equal("1/PS4", (string?)(await desk.AskAsync("at 320010 5812010 9")).Json["unit"]);
        Assert.Equal("2/PS4", (string?)(await desk.AskAsync("at 320010 5812010 11")).Json["unit"]);
        var merged = await desk.AskAsync("merge 1/PS3 2/PS3 1/PS4 2/PS4 --plan PC5 --name All");
        Assert.Equal(["All/PC5 600"], merged.Lines("units", "id", "area"));
        Assert.Contains("1/PS1 3", (await desk.AskAsync("history All/PC5")).Lines("ancestors", "id", "generation"));
    }

    [Fact]
    public async Task Rows_go_to_every_format_and_a_name_stays_text_in_each()
    {
        await desk.AskAsync($"register {desk.Plan("PS1", (0, 0, 20, 30))} --owner \"=1+1, Ltd\"");
        const string Query = "query \"select unit_id, party from report.ownership\"";

        await desk.AskAsync($"{Query} --output ~/owners.xlsx");
        await desk.AskAsync("report ownership --output ~/owners.json");

        using var workbook = new ClosedXML.Excel.XLWorkbook(desk.Files["owners.xlsx"]);
        Assert.Equal("=1+1, Ltd", workbook.Worksheet(1).Cell("B2").GetText());
        Assert.Equal("unit_id,party\r\n1/PS1,\"'=1+1, Ltd\"\r\n", (await desk.RunAsync($"{Query} --format csv")).Output);
        Assert.Contains("1/PS1    =1+1, Ltd\n", (await desk.RunAsync(Query)).Output, StringComparison.Ordinal);
        Assert.Equal((await desk.AskAsync("report ownership")).Output, await File.ReadAllTextAsync(desk.Files["owners.json"]));
        Assert.Empty((await desk.AskAsync("report ownership --as-of 2001-01-01")).Items("rows"));
    }
}
