using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Rights;

public sealed class FollowingSpaceTests : RightsTest
{
    private static Sketch Stratum(string? owner) => Sketch.Lot("T", 5, 15, owner) with { Level = "stratum", Lower = -20, Upper = -10 };

    [Fact]
    public async Task A_subdivision_changes_nobodys_rights()
    {
        await TwoLots();
        await Lodge("mortgage 1/PS1 --to Bank", "caveat 1/PS1 --by Cy");

        var outcome = await Lodge(Registering("PS2", "1/PS1", Sketch.Lot("1", 0, 5), Sketch.Lot("2", 5, 20)));

        Assert.Empty(Effects(outcome));
        Assert.Equal("mortgage Bank 1/1 1, caveat Cy 1/1", await EncumbrancesAt(2));
    }

    [Fact]
    public async Task A_moved_boundary_carries_the_mortgage_of_the_strip_and_no_more()
    {
        await TwoLots("Ada", "Bo");
        await Lodge("mortgage 1/PS1 --to Bank", "mortgage 2/PS1 --to Other");

        var outcome = await Lodge(Registering("PS2", "1/PS1 2/PS1", Sketch.Lot("1", 0, 19, "Ada"), Sketch.Lot("2", 19, 40, "Bo")));

        Assert.Equal(["Ada loses the ownership of 1/PS1 (30.00 m²).", "Bo gains the ownership of 2/PS2 (30.00 m²)."], Effects(outcome));
        Assert.Equal("mortgage Bank 1/1 1", await EncumbrancesAt(19.5));
        Assert.Equal("mortgage Other 1/1 1", await EncumbrancesAt(30));
        Assert.Equal(
            ["Bank within 1/PS1 30", "Other within 2/PS1 600"],
            await Desk.RowsAsync("select party, extent, round(extent_area)::int from encumbrance where unit_id = '2/PS2' order by 1"));
        Assert.Equal(
            ["Ada loses 1/PS1", "Bo gains 2/PS2"],
            await Desk.RowsAsync("select party, change, unit_id from effect where dealing = 4 order by position"));
    }

    [Fact]
    public async Task A_part_is_followed_through_a_merge_and_a_cut_across_it_until_it_is_whole_again()
    {
        await TwoLots();
        await Lodge($"lease 1/PS1 --to Cy {Term}", "merge 1/PS1 2/PS1 --plan PC2");
        await Lodge(Registering("PS3", "1/PC2", Sketch.Lot("1", 0, 10), Sketch.Lot("2", 10, 30), Sketch.Lot("3", 30, 40)));

        Assert.Equal(["lease Cy 1/1", "lease Cy 1/1", "", ""], [
            await EncumbrancesAt(5), await EncumbrancesAt(15), await EncumbrancesAt(25), await EncumbrancesAt(35)]);
        Assert.Equal(["1/PS3 whole", "2/PS3 300"], await Desk.RowsAsync(
            "select unit_id, coalesce(round(extent_area)::text, 'whole') from encumbrance order by 1"));
        Assert.Equal("lease Cy 1/1", await EncumbrancesAt(15, height: null));
        Assert.Contains("the part within 1/PS1 (300", (await Desk.RunAsync("show 2/PS3")).Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_export_states_the_extent_and_cannot_be_registered_as_if_it_were_the_whole()
    {
        await TwoLots();
        await Lodge("mortgage 1/PS1 --to Bank", "merge 1/PS1 2/PS1 --plan PC2", "export --plan PC2 --format jsonfg --output ~/out.json");

        Assert.Contains("as to the part within 1/PS1", await File.ReadAllTextAsync(Desk.Files["out.json"]), StringComparison.Ordinal);
        Assert.Contains("as to the part", await Refusal("check ~/out.json --alone", "encumbrance"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_stratum_is_a_transfer_that_a_caveat_stops_and_a_mortgage_survives()
    {
        await TwoLots();
        await Lodge("mortgage 1/PS1 --to Bank", "caveat 1/PS1 --by Cy");
        var taking = $"{Registering("SP2", "", Stratum("Rail"))} --affects 1/PS1";

        await Refusal(taking, "caveat");
        var outcome = await Lodge($"{taking} --consent Cy");

        Assert.Equal(
            ["Ada loses the ownership of 1/PS1 (300.00 m², 3000.00 m³).", "Rail gains the ownership of T/SP2 (300.00 m², 3000.00 m³)."],
            Effects(outcome));
        Assert.Equal("mortgage Bank 1/1 1, caveat Cy 1/1", await EncumbrancesAt(10, -15));
        Assert.Equal(["4 Cy"], await Desk.RowsAsync("select dealing, party from report.consent"));
    }

    [Fact]
    public async Task A_stratum_under_two_owners_has_none_yet_even_if_its_plan_redraws_their_lots()
    {
        await TwoLots("Ada", "Bo");
        var tunnel = Stratum(owner: null) with { East = 30 };

        var outcome = await Lodge(Registering("PS2", "1/PS1 2/PS1", Sketch.Lot("1", 0, 20), Sketch.Lot("2", 20, 40), tunnel));

        Assert.Contains("No owner is recorded for T/PS2", Assert.Single(Warnings(outcome)), StringComparison.Ordinal);
        Assert.Equal(["loses Ada", "loses Bo"], outcome.Lines("effects", "change", "party").Order());
    }

    [Fact]
    public async Task A_stratum_is_given_back_with_its_mortgage_as_to_part()
    {
        await TwoLots();
        await Lodge($"{Registering("SP2", "", Stratum(owner: null))} --affects 1/PS1", "mortgage T/SP2 --to Bank");

        var outcome = await Lodge(Registering("PS3", "1/PS1 T/SP2", Sketch.Lot("1", 0, 20)));

        Assert.Empty(Effects(outcome));
        Assert.Equal(["mortgage Bank 1/1 1", ""], [await EncumbrancesAt(10, -15), await EncumbrancesAt(10, 0)]);
        Assert.Equal("mortgage Bank 1/1 1", await EncumbrancesAt(10, height: null));
        Assert.Empty(Warnings(await Lodge("audit")));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("--consent Bank", 0)]
    public async Task A_road_vests_free_of_a_mortgage_with_a_warning_unless_the_lender_consents(string consent, int warnings)
    {
        await TwoLots();
        await Lodge("mortgage 1/PS1 --to Bank");
        var road = Sketch.Lot("R1", 0, 5, "Council") with { Class = "road" };

        var outcome = await Lodge($"{Registering("PS2", "1/PS1", road, Sketch.Lot("1", 5, 20))} {consent}");

        Assert.Contains("Bank loses a mortgage on 1/PS1 (150.00 m²).", Effects(outcome));
        Assert.Equal(warnings, Warnings(outcome).Count);
        Assert.Equal(["", "mortgage Bank 1/1 1"], [await EncumbrancesAt(2), await EncumbrancesAt(10)]);
    }

    [Fact]
    public async Task An_easement_whose_two_sides_merge_and_part_again_is_never_reversed()
    {
        await TwoLots();
        await Lodge("easement 1/PS1 --benefits 2/PS1", "merge 1/PS1 2/PS1 --plan PC2");
        await Lodge(Registering("PS3", "1/PC2", Sketch.Lot("1", 0, 20), Sketch.Lot("2", 20, 40)));

        Assert.Equal(["1/PS3 2/PS3"], await Desk.RowsAsync("select unit_id, array_to_string(benefits, ',') from encumbrance"));
    }

    [Fact]
    public async Task A_term_that_has_ended_is_not_current_and_passes_to_no_child()
    {
        await Lodge($"{Registering("PS1", "", Sketch.Lot("1", 0, 20, "Ada"))} --effective 2010-01-01");
        await Lodge("lease 1/PS1 --to Cy --start 2011-01-01 --end 2015-12-31 --effective 2011-01-01");

        Assert.Equal(["lease Cy 1/1", ""], [await EncumbrancesAt(5, options: "--effective 2012-01-01"), await EncumbrancesAt(5)]);
        await Lodge(Registering("PS2", "1/PS1", Sketch.Lot("1", 0, 10), Sketch.Lot("2", 10, 20)));
        Assert.Empty(await Desk.RowsAsync("select from ladm.la_rrr where type = 'lease' and unit_id like '%/PS2'"));
    }

    [Fact]
    public async Task Check_lists_the_effects_and_writes_none()
    {
        await TwoLots();

        var outcome = await Lodge(
            Registering("PS2", "1/PS1", Sketch.Lot("1", 0, 20, "Bo")).Replace("register", "check", StringComparison.Ordinal));

        Assert.Equal(2, Effects(outcome).Count);
        Assert.Equal(["1"], await Desk.RowsAsync("select max(dealing) from effect"));
    }
}
