namespace Registry.Register.Tests.Parties;

public sealed class MergerTests : PartyTest
{
    private const string Parties = "select party, type, external_id, members, state from party order by 1";

    [Fact]
    public async Task All_of_the_duplicate_moves_past_any_caveat_and_a_correction_moves_it_back()
    {
        await Lodge(
            "party add Dup --type person --external-id A1",
            "party add Family --member Dup=1/4 --member Ada=1/4 --member Bo=1/2",
            $"register {Plan("PS1", ["Dup", "Family"])}",
            "transfer 1/PS1 --from Dup --to Ada --share 1/3",
            "mortgage 1/PS1 --of Dup --to Bank",
            "mortgage 2/PS1 --to Dup",
            "caveat 1/PS1 --by Cy");
        var parties = await Desk.RowsAsync(Parties);
        var owners = await Desk.OwnershipAsync();

        var merger = await Lodge("party merge Dup --into Ada");

        Assert.Empty(merger.Items("effects").Concat(merger.Items("findings")));
        foreach (var name in (string[])["Ada", "Dup", "ext:A1"])
        {
            Assert.Equal(
                ["1/PS1 ownership 1/1", "2/PS1 mortgage ", "2/PS1 ownership 1/2"],
                await Desk.RowsAsync($"select unit_id, interest, share from portfolio('{name}') order by 1, 2"));
        }

        Assert.Equal(["Ada 2/3"], await Desk.RowsAsync("select covered_party, covered_share from encumbrance where party = 'Bank'"));
        Assert.Equal(["Ada person"], await Desk.RowsAsync("select party, type from party where external_id = 'A1'"));

        Assert.Empty((await Lodge("correct 8")).Items("effects"));
        Assert.Equal(parties, await Desk.RowsAsync(Parties));
        Assert.Equal(owners, await Desk.OwnershipAsync());
        await Lodge("audit");
    }

    [Fact]
    public async Task The_old_name_and_id_lead_to_the_survivor_through_any_number_of_mergers()
    {
        await Lodge($"register {Plan("PS1", ["A", "B", "C", "Seller", "Seller"])} --effective 2020-01-01");
        var id = (await Desk.RowsAsync("select party_id from party where party = 'A'"))[0];

        await Lodge("party merge A --into B", "party merge B --into C");
        await Lodge("transfer 4/PS1 --from Seller --to A", $"transfer 5/PS1 --from Seller --to \"#{id}\"");

        Assert.Equal(["C"], await Desk.RowsAsync("select distinct party from ownership"));
        Assert.Equal(["3"], await Desk.RowsAsync("select count(*) from portfolio('C', effective => '2021-01-01')"));
        (await Desk.AskAsync("party merge A --into C", status: 2)).ExpectError("already one party");
    }

    [Fact]
    public async Task Mergers_are_undone_latest_first_and_a_later_change_of_name_stays()
    {
        await Lodge("party add Dup --external-id A1", "party add Ada", "party add Cy", "party merge Dup --into Ada");
        await Lodge("party merge Ada --into Cy");
        await Refusal("correct 4", "sequence");

        await Lodge("correct 5", "correct 4");
        Assert.Equal(["Dup current"], await Desk.RowsAsync("select party, state from party where external_id = 'A1'"));

        await Lodge("party merge Dup --into Ada", "party amend Ada --name Ann", "correct 8");
        Assert.Equal(["Ann ", "Cy ", "Dup A1"], await Desk.RowsAsync("select party, external_id from party order by 1"));
    }

    [Fact]
    public async Task Rolls_move()
    {
        await Lodge(
            $"register {Plan("PS1", ["Ada", "Bo"])}",
            "incorporate One --member 1/PS1=1",
            "incorporate Two --member 2/PS1=3",
            "party merge One --into Two");

        Assert.Equal(["Two 1/PS1", "Two 2/PS1"], await Desk.RowsAsync("select corporation, unit_id from corporation_roll order by 2"));
    }

    [Theory]
    [InlineData("Ada --into Firm", "different external ids")]
    [InlineData("Bo --into Firm", "types")]
    [InlineData("Cy --into Pair", "member of the other")]
    [InlineData("Pair --into Other", "members")]
    public async Task Parties_that_cannot_be_the_same_are_not_merged(string words, string reason)
    {
        await Lodge(
            "party add Ada --external-id 1", "party add Firm --external-id 2 --type organisation", "party add Bo --type person",
            "party add Pair --member Bo --member Cy", "party add Other --member Bo --member Ada");

        Assert.Contains(reason, await Refusal($"party merge {words}", "ownership"));
    }

    [Fact]
    public async Task A_transfer_that_waited_for_a_merger_goes_to_the_survivor()
    {
        await Lodge($"register {Plan("A", ["Dup", "Ada"])}", $"register {Plan("B", ["Cy"])}");

        var outcomes = await Race("party merge Dup --into Ada", "transfer 1/B --from Cy --to Dup");

        Assert.All(outcomes, outcome => outcome.Expect(0));
        Assert.Equal("Ada 1/1", await Owners("1/B"));
    }
}
