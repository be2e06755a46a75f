namespace Registry.Register.Tests.Parties;

public sealed class DeathTests : PartyTest
{
    [Fact]
    public async Task Joint_holdings_go_to_the_survivors_and_the_rest_to_the_heir()
    {
        await Lodge(
            "party add Pair --member Ada --member Bo",
            "party add Trio --member Ada --member Bo --member Cy",
            "party add Family --member Ada=1/4 --member Pair=3/4",
            "party add Outer --member Family --member Di",
            $"register {Plan("PS1", ["Pair", "Trio", "Family", "Outer", "Ada", "Trio"])}");

        Assert.Contains("3/PS1, 4/PS1 and 5/PS1", await Refusal("death Ada", "ownership"));
        await Lodge("death Ada --to Heir", "audit");

        Assert.Equal(
            [
                "1/PS1 Bo 1/1", "2/PS1 Bo and Cy (jointly) 1/1", "3/PS1 Bo 3/4", "3/PS1 Heir 1/4",
                "4/PS1 Bo 3/4 and Heir 1/4 (in common) and Di (jointly) 1/1", "5/PS1 Heir 1/1", "6/PS1 Bo and Cy (jointly) 1/1",
            ],
            await Desk.OwnershipAsync());
        Assert.Empty(await Desk.RowsAsync("select * from portfolio('Ada')"));
        await Lodge("death Bo --to Heir");
        Assert.Equal("Cy 1/1", await Owners("2/PS1"));
        Assert.Equal("Di and Heir (jointly) 1/1", await Owners("4/PS1"));
    }

    [Fact]
    public async Task A_survivor_gains_only_what_was_not_his_already()
    {
        var death = await Lodge("party add Pair --member Ada --member Bo", $"register {Plan("PS1", ["Pair"])}", "death Ada");

        Assert.Equal(["Ada loses 1/2", "Bo gains 1/2"], death.Lines("effects", "party", "change", "share"));
    }

    [Fact]
    public async Task Encumbrances_pass_in_the_same_way_and_keep_their_ids_and_ranks()
    {
        await Lodge(
            "party add Pair --member Ada --member Bo",
            $"register {Plan("PS1", ["Owner"])}",
            "mortgage 1/PS1 --to Pair",
            "mortgage 1/PS1 --to Ada --with Cy",
            "mortgage 1/PS1 --to Ada --with Di=1/4",
            "lease 1/PS1 --to Ada --start 2020-01-01 --end 2999-01-01");
        const string Ids = "select distinct id, rank from encumbrance order by 1";
        var ids = await Desk.RowsAsync(Ids);

        var death = await Lodge("death Ada --to Heir");

        Assert.Empty(death.Items("findings"));
        Assert.Equal(ids, await Desk.RowsAsync(Ids));
        Assert.Equal(
            ["1 Bo", "2 Cy", "3 Di 1/4", "3 Heir 3/4", "Heir"],
            await Desk.RowsAsync("select concat_ws(' ', rank, party, holder_share) from encumbrance order by rank, party"));
    }

    [Fact]
    public async Task A_mortgage_of_the_deads_own_share_goes_to_the_heir_and_not_to_the_survivor()
    {
        await Lodge(
            "party add Pair --member Ada --member Bo",
            $"register {Plan("PS1", ["Ada"])}",
            "transfer 1/PS1 --from Ada --to Cy --share 1/2",
            "mortgage 1/PS1 --of Ada --to Bank",
            "transfer 1/PS1 --from Cy --to Pair",
            "death Ada --to Heir");

        Assert.Equal(["Heir 1/2"], await Desk.RowsAsync("select covered_party, covered_share from encumbrance"));
    }

    [Fact]
    public async Task The_dead_neither_take_nor_give_until_the_death_is_corrected()
    {
        await Lodge("party add Pair --member Ada --member Bo", $"register {Plan("PS1", ["Pair", "Cy"])}", "death Ada");

        Assert.Contains("has died", await Refusal("transfer 1/PS1 --from Ada --to Cy", "ownership"));
        foreach (var line in (string[])
        [
            "transfer 2/PS1 --from Cy --to Ada", "transfer 2/PS1 --from Cy --to Pair", "mortgage 2/PS1 --to Ada", "death Ada",
            "party add New --member Ada --member Cy", $"register {Plan("PS2", ["Ada"])}", "death Cy --to Ada",
        ])
        {
            await Refusal(line, "ownership");
        }

        await Lodge("correct 3", "transfer 2/PS1 --from Cy --to Ada");
        Assert.Equal("Pair 1/1", await Owners("1/PS1"));
        Assert.Equal(["current"], await Desk.RowsAsync("select state from party_as_of(effective => now()) where party = 'Ada'"));
    }

    [Fact]
    public async Task Before_its_effective_date_the_group_held()
    {
        await Lodge(
            "party add Pair --member Ada --member Bo",
            $"register {Plan("PS1", ["Pair"])} --effective 2020-01-01",
            "death Ada --effective 2022-01-01");

        Assert.Equal("Pair 1/1", await Owners("1/PS1", "--effective 2021-01-01"));
        Assert.Equal("Bo 1/1", await Owners("1/PS1", "--effective 2023-01-01"));
    }

    [Fact]
    public async Task What_a_correction_gives_back_to_the_dead_is_passed_on_by_lodging_again()
    {
        var correction = await Lodge($"register {Plan("PS1", ["Ada"])}", "transfer 1/PS1 --from Ada --to Bo", "death Ada", "correct 2");

        Assert.Contains(correction.Lines("findings", "message"), message => message.Contains("has died", StringComparison.Ordinal));
        await Refusal("transfer 1/PS1 --from Ada --to Cy", "ownership");
        await Lodge("death Ada --to Heir");
        Assert.Equal("Heir 1/1", await Owners("1/PS1"));
    }

    [Fact]
    public async Task A_caveat_stops_it_unless_its_holder_agrees()
    {
        await Lodge($"register {Plan("PS1", ["Ada"])}", "caveat 1/PS1 --by Cy");

        await Refusal("death Ada --to Heir", "caveat");
        await Lodge("death Ada --to Heir --consent Cy");
    }

    [Theory]
    [InlineData("death Pair", "only a person")]
    [InlineData("death Nobody", "no party")]
    [InlineData("death Ada --to Ada", "own death")]
    [InlineData("death Ada --to Pair", "own death")]
    public async Task What_cannot_be_a_death_is_unusable(string line, string words)
    {
        await Lodge("party add Pair --member Ada --member Bo");

        (await Desk.AskAsync(line, status: 2)).ExpectError(words);
    }

    [Theory]
    [InlineData("Ada", "Heir")]
    [InlineData("Pair", "Bo")]
    public async Task A_death_that_waited_for_a_transfer_passes_that_land_on_too(string taker, string owner)
    {
        await Lodge("party add Pair --member Ada --member Bo", $"register {Plan("A", ["Ada"])}", $"register {Plan("B", ["Cy"])}");

        var outcomes = await Race($"transfer 1/B --from Cy --to {taker}", "death Ada --to Heir");

        Assert.All(outcomes, outcome => outcome.Expect(0));
        Assert.Equal($"{owner} 1/1", await Owners("1/B"));
    }

    [Theory]
    [InlineData("Ada")]
    [InlineData("Pair")]
    public async Task A_transfer_that_waited_for_a_death_is_refused(string taker)
    {
        await Lodge("party add Pair --member Ada --member Bo", $"register {Plan("A", ["Ada"])}", $"register {Plan("B", ["Cy"])}");

        var outcomes = await Race("death Ada --to Heir", $"transfer 1/B --from Cy --to {taker}");

        Assert.Equal([0, 1], outcomes.Select(outcome => outcome.Status));
    }

    [Fact]
    public async Task A_life_estate_follows_the_land_and_ends_with_its_last_tenant()
    {
        await Lodge("party add Pair --member Ada --member Bo", $"register {Plan("PS1", ["Pair"])}");
        await Refusal("life-estate 1/PS1 --to Pair", "ownership");

        await Lodge("life-estate 1/PS1 --to Pair --remainder Cy");
        await Refusal("life-estate 1/PS1 --to Di", "encumbrance");
        (await Desk.AskAsync("assign 1/PS1 life-estate --from Pair --to Di", status: 2)).ExpectError("cannot be assigned");
        await Lodge("split 1/PS1 --plan PS2 --height 10", "death Ada");
        Assert.Equal(["life-estate Bo", "life-estate Bo"], await Desk.RowsAsync("select kind, party from encumbrance"));

        var death = await Lodge("death Bo");
        Assert.Equal(["Bo loses life-estate"], death.Lines("effects", "party", "change", "right").Distinct());
        Assert.Empty(await Desk.RowsAsync("select * from encumbrance"));
        Assert.Equal("Cy 1/1", await Owners("1/PS2"));
    }

    [Theory]
    [InlineData("json")]
    [InlineData("ifc")]
    public async Task A_life_estate_is_stopped_by_a_caveat_survives_an_export_and_can_be_released(string format)
    {
        await Lodge($"register {Plan("PS1", ["Ada"])}", "caveat 1/PS1 --by Cy");
        await Refusal("life-estate 1/PS1 --to Bo", "caveat");
        await Lodge("withdraw 1/PS1", "life-estate 1/PS1 --to Bo", $"export --plan PS1 --output ~/out.{format}");

        using var other = new Cli.Desk();
        await other.AskAsync($"register \"{Desk.Files[$"out.{format}"]}\"");
        Assert.Equal(["life-estate Bo"], await other.RowsAsync("select kind, party from encumbrance"));
        await Lodge("release 1/PS1 life-estate");
        Assert.Empty(await Desk.RowsAsync("select * from encumbrance"));
    }
}
