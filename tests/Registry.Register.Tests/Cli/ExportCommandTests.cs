namespace Registry.Register.Tests.Cli;

public sealed class ExportCommandTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task The_files_name_chooses_the_format_and_the_plan_comes_back()
    {
        await desk.RegisterTwoLotsAsync();

        foreach (var (ending, format) in new[] { ("xml", "landxml"), ("city.json", "cityjson"), ("JSON", "jsonfg"), ("ifc", "ifc") })
        {
            await desk.AskAsync($"export --plan ps1 --output ~/out.{ending}");

            Assert.Equal(format, (string?)(await desk.AskAsync($"inspect ~/out.{ending}")).Json["format"]);
            var report = await desk.AskAsync($"check ~/out.{ending} --alone");
            Assert.Equal(["1/PS1 600", "2/PS1 600"], report.Lines("units", "id", "area", "volume"));
        }
    }

    [Fact]
    public async Task Units_are_chosen_by_id_area_and_time_and_standard_output_holds_only_the_file()
    {
        var recorded = (await desk.RegisterTwoLotsAsync()).Lines("dealings", "recorded").Single();
        await desk.AskAsync("merge 1/PS1 2/PS1 --plan PC2 --name All");

        Assert.Equal(["All"], await NamesAsync("export"));
        Assert.Equal(["1"], await NamesAsync($"export 1/PS1 --as-of {recorded}"));
        Assert.Equal(["2"], await NamesAsync($"export --area 320039,5812009,320030,5812001 --as-of {recorded}"));
        var cut = (await desk.RunAsync("export --format cityjson")).Expect(0);
        Assert.Equal("CityJSON", (string?)cut.Json["type"]);
        Assert.Contains("is cut at", cut.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_failure_spoils_no_file_and_a_link_stays_a_link()
    {
        await desk.RegisterTwoLotsAsync();
        var (file, link) = (desk.Files.Write("out.json", "kept"), File.CreateSymbolicLink(desk.Files["link.json"], "out.json"));

        await desk.AskAsync("export --plan PS9 --output ~/out.json", status: 2);
        Assert.Equal(["kept"], Directory.GetFiles(desk.Files.Path, "out.*").Select(File.ReadAllText));

        await desk.AskAsync("export --output ~/link.json");
        Assert.Equal("out.json", link.LinkTarget);
        Assert.Contains("FeatureCollection", await File.ReadAllTextAsync(file), StringComparison.Ordinal);
    }

    private async Task<IEnumerable<string?>> NamesAsync(string line) =>
        (await desk.RunAsync(line)).Expect(0).Items("features").Select(feature => (string?)feature["properties"]!["name"]);
}
