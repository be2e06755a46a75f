using Registry.Register.Tests.Cli;

namespace Registry.Register.Tests.Buildings;

/// <summary>Ada has the flat 1/PS1 and its car space C/PS1. Bo has the flat 2/PS1.</summary>
public sealed class AccessoryTests : BuildingDesk
{
    private const string Links = "select unit_id, related_id from report.relationship where relationship = 'accessory-to' order by 1, 2";

    public override async ValueTask InitializeAsync() => await Desk.AskAsync(
        Register("PS1", "", null, Unit("C", 0, 3, "Ada", accessoryTo: "1"), Unit("1", 3, 10, "Ada"), Unit("2", 10, 20, "Bo")));

    [Fact]
    public async Task A_car_space_goes_with_its_flat_and_never_alone()
    {
        Assert.Contains("detach", await ErrorsAsync("transfer C/PS1 --from Ada --to Cy"));
        Assert.Contains("same owners", await ErrorsAsync(Register("PS2", "C/PS1", null, Unit("D", 0, 3, "Cy"))));
        Assert.Contains("same owners", await ErrorsAsync(Register("PS2", "1/PS1", null, Unit("1", 3, 10, "Cy"))));

        var sale = await Desk.AskAsync("transfer 1/PS1 --from Ada --to Cy --share 1/3");
        Assert.Contains("Cy gains C/PS1 1/3", sale.Lines("effects", "party", "change", "unit", "share"));
        Assert.Equal("Ada 2/3, Cy 1/3", await OwnersAsync("C/PS1"));
        Assert.Equal(["has-accessory C/PS1"], (await Desk.AskAsync("show 1/PS1")).Lines("relations", "kind", "unit"));

        await Desk.AskAsync("correct 2");
        Assert.Equal("Ada 1/1", await OwnersAsync("C/PS1"));
    }

    [Fact]
    public async Task A_caveat_on_the_car_space_stops_the_sale_of_the_flat()
    {
        await Desk.AskAsync("caveat C/PS1 --by Cy");
        Assert.Contains("caveat", (await Desk.AskAsync("transfer 1/PS1 --from Ada --to Bo", status: 1)).BrokenRules);
    }

    [Fact]
    public async Task A_mortgage_of_one_alone_is_pointed_out() =>
        Assert.Contains("does not cover C/PS1", await WarningsAsync("mortgage 1/PS1 --to Bank"));

    [Fact]
    public async Task A_link_is_ended_and_made_only_between_lots_of_the_same_owners()
    {
        Assert.Contains("already an accessory", await ErrorsAsync("attach C/PS1 --to 2/PS1"));
        Assert.Contains("cannot both be an accessory and have one", await ErrorsAsync("attach 1/PS1 --to C/PS1"));
        await Desk.AskAsync("detach C/PS1");
        Assert.Contains("not an accessory", await ErrorsAsync("detach C/PS1"));
        Assert.Contains("same owners", await ErrorsAsync("attach C/PS1 --to 2/PS1"));

        await Desk.AskAsync("transfer C/PS1 --from Ada --to Bo");
        await Desk.AskAsync("correct 2", status: 1);
        await Desk.AskAsync("attach C/PS1 --to 2/PS1");
        await Desk.AskAsync("correct 3", status: 1);
        Assert.Equal(["C/PS1 2/PS1"], await Desk.RowsAsync(Links));
    }

    [Fact]
    public async Task Links_follow_realignments_splits_and_merges()
    {
        await Desk.AskAsync(Register("PS2", "1/PS1 2/PS1", null, Unit("1", 3, 9), Unit("2", 9, 20, "Bo")));
        Assert.Equal(["C/PS1 1/PS2"], await Desk.RowsAsync(Links));

        Assert.Contains("accessory to each of", await WarningsAsync("split 1/PS2 --plan PS3 --height 1"));
        await ErrorsAsync("transfer 1/PS3 --from Ada --to Cy");
        await Desk.AskAsync("detach C/PS1 --from 1/PS3");
        await Desk.AskAsync("split C/PS1 --plan PS4 --height 1");
        Assert.Equal(["1/PS4 2/PS3", "2/PS4 2/PS3"], await Desk.RowsAsync(Links));

        await Desk.AskAsync("merge 2/PS4 2/PS3 --plan PS5");
        Assert.Equal(["1/PS4 1/PS5"], await Desk.RowsAsync(Links));
        await Desk.AskAsync("audit");
    }

    [Theory]
    [InlineData("out.json")]
    [InlineData("out.ifc")]
    [InlineData("out.city.json")]
    public async Task An_export_keeps_the_link(string file)
    {
        await Desk.AskAsync($"export --plan PS1 --output ~/{file}");
        using var empty = new Desk();
        await empty.AskAsync($"register {Desk.Files[file]} --plan PS1");
        Assert.Equal(["C/PS1 1/PS1"], await empty.RowsAsync(Links));
    }
}
