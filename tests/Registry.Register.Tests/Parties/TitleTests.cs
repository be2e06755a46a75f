namespace Registry.Register.Tests.Parties;

/// <summary>One title reference never stands for land of different owners.</summary>
public sealed class TitleTests : PartyTest
{
    [Fact]
    public async Task No_dealing_gives_a_reference_to_another_owners_land()
    {
        await Lodge($"register {Plan("PS1", ["Ada|Vol 1", "Bo"])}");

        Assert.Contains("1/PS1 of Ada", await Refusal("describe 2/PS1 --title \"VOL  1\u200B\"", "ownership"));
        await Refusal($"check {Plan("PS2", ["Cy|Vol 1"])}", "ownership");
        await Refusal($"register {Plan("PS3", ["Cy|Vol 3", "Di|Vol 3"])}", "ownership");
        await Lodge($"register {Plan("PS4", ["Ada|Vol 1"])}");
    }

    [Fact]
    public async Task Lots_of_one_title_change_hands_together()
    {
        await Lodge($"register {Plan("PS1", ["Ada|T", "Ada|T"])}");
        Desk.Files.Write("one.csv", "Unit,Owner\n1/PS1,Bo\n");
        Desk.Files.Write("both.txt", "transfer 1/PS1 --from Ada --to Bo\ntransfer 2/PS1 --from Ada --to Bo\n");
        Desk.Files.Write("one.txt", "transfer 1/PS1 --from Ada --to Bo\nparty add Cy\n");

        await Refusal("transfer 1/PS1 --from Ada --to Bo --share 1/9", "ownership");
        await Refusal("import-owners ~/one.csv --replace", "ownership");
        await Refusal("batch ~/one.txt", "ownership");
        await Lodge("batch ~/both.txt");
        await Refusal("correct 3", "ownership");
    }

    [Fact]
    public async Task A_correction_does_not_bring_back_a_reference_that_another_owner_now_has()
    {
        await Lodge($"register {Plan("PS1", ["Ada|T", "Bo"])}", "describe 1/PS1 --title U", "describe 2/PS1 --title T");

        await Refusal("correct 2", "ownership");
        await Lodge("correct 3", "correct 2");
    }

    [Fact]
    public async Task Of_two_that_claim_a_reference_at_once_the_second_is_refused()
    {
        await Lodge($"register {Plan("A", ["Ada"])}", $"register {Plan("B", ["Bo"])}");

        var outcomes = await Race("describe 1/A --title T", "describe 1/B --title t");

        Assert.Equal([0, 1], outcomes.Select(outcome => outcome.Status));
    }

    [Fact]
    public async Task Land_that_already_breaks_the_rule_is_not_frozen_but_gains_no_more()
    {
        await Lodge($"register {Plan("PS1", ["Ada|T", "Bo", "Ada"])}");
        AsEarlierRelease(
            "insert into ladm.baunit_detail (begin_dealing, unit_id, titles, parent_titles) values (dealing, '2/PS1', '{T}', '{}')");

        var sale = await Lodge("describe 2/PS1 --address Here", "transfer 2/PS1 --from Bo --to Cy");

        Assert.Equal(["ownership warning"], sale.Lines("findings", "rule", "severity"));
        await Refusal("describe 3/PS1 --title T", "ownership");
        Assert.Empty((await Lodge("describe 2/PS1 --title U")).Items("findings"));
    }

    [Fact]
    public async Task A_first_load_sets_the_conflicting_parcels_aside()
    {
        await Lodge($"load {Plan("Old", ["Ada|T", "Bo|T", "Cy|U"])} --rejects ~/rejects.geojson");

        Assert.Equal(["3/Old Cy 1/1"], await Desk.OwnershipAsync());
    }
}
