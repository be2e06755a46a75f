using System.Diagnostics;
using Registry.Cli.Commands;

namespace Registry.Register.Tests.Cli;

public sealed class LoadCommandTests : IDisposable
{
    private const string Load = "load ~/legacy.geojson --name-field PIN";

    private readonly Desk desk = new();

    public LoadCommandTests() => DemoCommand.CopySamplesTo(desk.Files.Path);

    [Theory]
    [InlineData("old.shp")]
    [InlineData("old.gpkg")]
    public async Task Sound_parcels_are_registered_and_the_rest_are_loaded_once_mended(string file)
    {
        using (var gdal = Process.Start("ogr2ogr", [desk.Files[file], desk.Files["legacy.geojson"]]))
        {
            await gdal.WaitForExitAsync();
        }

        var first = await desk.AskAsync($"load ~/{file} --name-field pin --owner Crown");
        var rejects = await File.ReadAllTextAsync((string)first.Json["rejects"]!);
        desk.Files.Write("old-rejects.geojson", rejects.Replace("322060.5", "322060", StringComparison.Ordinal));
        var second = await desk.AskAsync("load ~/old-rejects.geojson --owner Crown");

        Assert.Equal((3, 1), ((int)first.Json["rejected"]!, (int)second.Json["rejected"]!));
        Assert.Equal(
            ["A1/old Crown 1/1", "A2/old Crown 1/1", "A3/old-rejects Crown 1/1", "A4/old-rejects Crown 1/1"], await desk.OwnershipAsync());
        await desk.AskAsync("audit");
    }

    [Fact]
    public async Task Nothing_is_registered_in_a_dry_run_or_when_the_rejects_have_nowhere_to_go()
    {
        Assert.Equal(3, (int)(await desk.AskAsync($"{Load} --dry-run")).Json["rejected"]!);

        (await desk.AskAsync(Load, status: 2)).ExpectError("legacy-rejects.geojson: this file is already there");
        (await desk.AskAsync($"{Load} --rejects ~/nowhere/rejects.geojson", status: 2)).ExpectError("no such folder");
        Assert.Empty(await desk.RowsAsync("select id from ladm.la_baunit"));
    }

    [Fact]
    public async Task A_clean_load_leaves_no_file()
    {
        var report = await desk.AskAsync($"{Load} --skip A[45]");

        Assert.Null(report.Json["rejects"]);
        Assert.False(File.Exists(desk.Files["legacy-rejects.geojson"]));
    }

    public void Dispose() => desk.Dispose();
}
