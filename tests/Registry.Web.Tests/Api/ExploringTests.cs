using System.Text;

namespace Registry.Web.Tests.Api;

public sealed class ExploringTests(Office office) : IClassFixture<Office>
{
    [Fact]
    public async Task Lists_come_in_pages()
    {
        var viewer = await office.AsAsync(Role.Viewer);

        var first = await viewer.GetAsync("plans/ps1/units?limit=1");
        var second = await viewer.GetAsync($"plans/ps1/units?limit=1&offset={first["next"]}");
        var holder = (await viewer.GetAsync("units/PS1/2")).Each("owners", "partyId")[0];

        Assert.Equal(["1/PS1", "2/PS1"], [.. first.Each("items", "id"), .. second.Each("items", "id")]);
        Assert.Null(second["next"]);
        Assert.Equal("Bo", (await viewer.GetAsync($"parties/{holder}")).Text("name"));
        Assert.Equal(["2/PS1"], (await viewer.GetAsync($"parties/{holder}/holdings")).Each("items", "unit"));
        await viewer.GetAsync("dealings?limit=1001", 400);
        await viewer.GetAsync("dealings?as-of=yesterday", 400);
        Assert.Contains("only as-of", (await viewer.GetAsync("units/PS1/1?asOf=2001-01-01", 400)).Text("detail"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Every_view_can_show_the_register_as_it_was()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        var before = await registrar.UploadAsync("registrations", Sketch.Plan("SP2", Sketch.Lot("1", 100, 120, "Cy")));
        await registrar.PostAsync("splits", new { unit = "1/SP2", plan = "SP3", height = 10 });
        var then = $"as-of={Uri.EscapeDataString(before.Each("dealings", "recorded")[0])}";
        const string Area = "scene?bbox=320090,5812000,320130,5812030";

        Assert.Equal(["1/SP3", "2/SP3"], (await registrar.GetAsync(Area)).Each("units", "id"));
        Assert.Equal(["1/SP2"], (await registrar.GetAsync($"{Area}&{then}")).Each("units", "id"));
        Assert.Equal("1/SP2", (await registrar.GetAsync($"at?e=320110&n=5812010&h=5&{then}")).Text("unit"));
        Assert.Equal("current", (await registrar.GetAsync($"units/SP2/1?{then}")).Text("state"));
        Assert.Contains("2/SP3", await TileAsync(registrar, ""), StringComparison.Ordinal);
        Assert.DoesNotContain("SP3", await TileAsync(registrar, then), StringComparison.Ordinal);
        Assert.Equal(["above"], (await registrar.GetAsync("neighbours/SP3/1")).Each("items", "direction"));
        await registrar.GetAsync($"units/SP3/1?{then}", 404);
    }

    [Fact]
    public async Task A_neighbour_lies_on_each_side_of_a_unit_of_several_parts()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        static Sketch Storey(string name, int floor) => Sketch.Lot(name, 800, 820, "Di") with { Lower = 3 * floor, Upper = 3 * floor + 3 };
        var plan = Sketch.Plan("SP8", Storey("Low", 0), Storey("Shop", 1), Storey("High", 2));
        await registrar.UploadAsync("registrations", plan);
        await registrar.PostAsync("merges", new JsonObject { ["units"] = new JsonArray("Low/SP8", "High/SP8"), ["plan"] = "SP9" });

        Assert.Equal(["above and below"], (await registrar.GetAsync("neighbours/SP8/Shop")).Each("items", "direction"));
    }

    [Fact]
    public async Task A_plans_scene_has_its_neighbours_and_its_faults_but_not_its_parents()
    {
        var surveyor = await office.AsAsync(Role.Surveyor);
        var path = await surveyor.DraftAsync(Sketch.Plan("SP4", Sketch.Lot("1", 0, 10), Sketch.Lot("2", 11, 21)), "extinguishes=1/PS1");

        var (scene, report) = (await surveyor.GetAsync($"{path}/scene"), await surveyor.GetAsync($"{path}/report"));

        Assert.Equal(["1/SP4", "2/SP4", "2/PS1"], scene.Each("units", "id"));
        Assert.Equal(["true", "true", "false"], scene.Each("units", "isSubject"));
        Assert.NotEmpty(scene["faults"]![report.Each("findings", "rule").IndexOf("gap")]![0]!.AsArray());
    }

    [Fact]
    public async Task A_tile_with_too_many_parts_shows_only_where_they_are()
    {
        var registrar = await office.AsAsync(Role.Registrar);
        var lots = Enumerable.Range(0, 8000)
            .Select(n => new Sketch($"L{n}", 9000 + (n % 100 * 3), n / 100 * 2, 9001 + (n % 100 * 3), (n / 100 * 2) + 1));
        await registrar.UploadAsync("registrations", Sketch.Plan("GRID", lots));

        var (far, near) = (await TileAsync(registrar, "", 12, 9000), await TileAsync(registrar, "", 18, 9010));

        Assert.Equal((true, false), (far.Contains("cover", StringComparison.Ordinal), far.Contains("GRID", StringComparison.Ordinal)));
        Assert.Contains("/GRID", near, StringComparison.Ordinal);
        Assert.Equal("true", (await registrar.GetAsync("scene?plan=GRID")).Text("isPartial"));
    }

    private static async Task<string> TileAsync(Caller caller, string query, int zoom = 16, double east = 110)
    {
        var side = 1 << (24 - zoom);
        var (x, y) = ((int)(Sketch.Easting + east) / side, (int)(Sketch.Northing + 10) / side);
        using var tile = await caller.SendAsync("GET", $"tiles/{zoom}/{x}/{y}?{query}");
        return Encoding.Latin1.GetString(await tile.EnsureSuccessStatusCode().Content.ReadAsByteArrayAsync());
    }
}
