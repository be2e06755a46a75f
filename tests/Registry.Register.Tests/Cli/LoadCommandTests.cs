using System.Diagnostics;
using Registry.Cli.Commands;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Cli;

public sealed class LoadCommandTests : IDisposable
{
    private const string Load = "load ~/legacy.geojson --name-field PIN";

    private readonly Desk desk = new();

    public LoadCommandTests() => DemoCommand.CopySamplesTo(desk.Files.Path);

    private string Rejects => desk.Files["legacy-rejects.geojson"];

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

        (await desk.AskAsync($"{Load} --rejects ~/nowhere/rejects.geojson", status: 2)).ExpectError("no such folder");
        Assert.Empty(await desk.RowsAsync("select id from ladm.la_baunit"));
    }

    [Fact]
    public async Task Rejects_that_somebody_has_begun_to_mend_are_kept_and_stop_the_load()
    {
        await desk.AskAsync($"{Load} --dry-run");
        var mended = (await File.ReadAllTextAsync(Rejects)).Replace("322060.5", "322060.0", StringComparison.Ordinal);
        await File.WriteAllTextAsync(Rejects, mended);

        (await desk.AskAsync(Load, status: 2)).ExpectError("legacy-rejects.geojson: this file is already there");

        Assert.Equal(mended, await File.ReadAllTextAsync(Rejects));
        Assert.Empty(await desk.RowsAsync("select id from ladm.la_baunit"));
    }

    [Fact]
    public async Task Nothing_is_registered_when_the_place_for_the_rejects_is_lost_during_the_load()
    {
        var folder = Directory.CreateDirectory(desk.Files["out"]);
        using var gate = new Gate(desk.Database, "ladm.la_baunit");
        var load = desk.AskAsync($"{Load} --rejects ~/out/rejects.geojson", status: 2);
        await gate.WaitForAsync(1);

        folder.Delete();
        gate.Open();

        (await load).ExpectError("no such folder");
        Assert.Empty(await desk.RowsAsync("select id from ladm.la_baunit"));
    }

    [Fact]
    public async Task The_same_line_serves_after_a_dry_run_and_again_under_its_key()
    {
        await desk.AskAsync($"{Load} --dry-run");
        var rejects = await File.ReadAllTextAsync(Rejects);

        var (first, again) = (await desk.AskAsync($"{Load} --key L-1"), await desk.AskAsync($"{Load} --key L-1"));

        Assert.Equal((false, 3), ((bool)first.Json["repeated"]!, (int?)first.Json["rejected"]));
        Assert.Equal((true, null), ((bool)again.Json["repeated"]!, (int?)again.Json["rejected"]));
        Assert.Equal(rejects, await File.ReadAllTextAsync(Rejects));
    }

    [Fact]
    public async Task A_clean_load_leaves_no_file()
    {
        var report = await desk.AskAsync($"{Load} --skip A[45]");

        Assert.Null(report.Json["rejects"]);
        Assert.False(File.Exists(Rejects));
    }

    public void Dispose() => desk.Dispose();
}
