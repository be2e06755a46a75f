namespace Registry.Register.Tests.Rights;

public sealed class MortgageTests : RightsTest
{
    [Fact]
    public async Task One_mortgage_of_two_lots_is_assigned_on_both_and_discharged_from_each()
    {
        await TwoLots();
        await Lodge("mortgage 1/PS1 2/PS1 --to Bank", "mortgage 2/PS1 --to Late");
        var id = await IdOf("Bank");

        await Lodge("assign 1/PS1 mortgage --from Bank --to Buyer");
        var discharge = await Lodge("discharge 1/PS1");

        Assert.Equal(id, await IdOf("Buyer"));
        Assert.Equal(["", "mortgage Buyer 1/1 1, mortgage Late 1/1 2"], [await EncumbrancesAt(5), await EncumbrancesAt(25)]);
        Assert.Equal([$"The mortgage {id} (Buyer) stays on 2/PS1."], discharge.Lines("findings", "message"));
    }

    [Fact]
    public async Task A_discharge_never_lets_a_later_mortgage_jump_the_queue()
    {
        await TwoLots();
        await Lodge("mortgage 1/PS1 --to First", "mortgage 1/PS1 --to Second", "discharge 1/PS1 --party First");

        await Refusal("mortgage 1/PS1 --to Third --rank 1", "encumbrance");
        await Lodge("mortgage 1/PS1 --to Third");

        Assert.Equal("mortgage Second 1/1 1, mortgage Third 1/1 2", await EncumbrancesAt(5));
    }

    [Fact]
    public async Task A_rank_is_shared_with_its_holders_consent()
    {
        await TwoLots();

        var outcome = await Lodge("mortgage 1/PS1 --to First", "mortgage 1/PS1 --to Second --rank 1 --consent First");

        Assert.Equal("mortgage First 1/1 1, mortgage Second 1/1 1", await EncumbrancesAt(5));
        Assert.Contains(Effects(outcome), effect => effect.StartsWith("First loses priority", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_postponement_harms_only_the_lender_that_gives_way()
    {
        await TwoLots();
        await Lodge("mortgage 1/PS1 --to A", "mortgage 1/PS1 --to B", "mortgage 1/PS1 --to C", "mortgage 1/PS1 --to D");

        var outcome = await Lodge("postpone 1/PS1 --party A --behind C");

        Assert.Equal("mortgage A 1/1 3, mortgage B 1/1 1, mortgage C 1/1 2, mortgage D 1/1 4", await EncumbrancesAt(5));
        Assert.All(outcome.Lines("effects", "change", "party").Where(line => line[0] == 'l'), loss => Assert.Equal("loses A", loss));
        await Refusal("postpone 1/PS1 --party D --behind B", "encumbrance");
    }

    [Fact]
    public async Task A_merge_keeps_opposite_orders_on_its_two_halves()
    {
        await TwoLots();
        await Lodge("mortgage 1/PS1 2/PS1 --to A", "mortgage 1/PS1 2/PS1 --to B", "postpone 2/PS1 --party A --behind B");

        var outcome = await Lodge("merge 1/PS1 2/PS1 --plan PC2");

        Assert.Empty(Effects(outcome));
        Assert.Equal("mortgage A 1/1 1, mortgage B 1/1 2", await EncumbrancesAt(5));
        Assert.Equal("mortgage A 1/1 2, mortgage B 1/1 1", await EncumbrancesAt(25));
    }

    [Fact]
    public async Task A_mortgage_of_a_share_goes_with_that_share_and_never_covers_another()
    {
        await TwoLots();
        await Lodge(
            "transfer 1/PS1 --from Ada --to Bo --share 1/2", "mortgage 1/PS1 --of Ada --to Bank", "mortgage 1/PS1 --of Bo --to Other");

        var sale = await Lodge("transfer 1/PS1 --from Ada --to Bo");

        Assert.Equal("mortgage Bank 1/2 1, mortgage Other 1/2 1", await EncumbrancesAt(5));
        Assert.Contains(sale.Lines("findings", "message"), note => note.Contains("(Bank) stays on 1/PS1", StringComparison.Ordinal));
        await Refusal("mortgage 1/PS1 --of Ada --to Bank", "shares");
    }

    [Fact]
    public async Task Several_lenders_hold_one_mortgage_which_one_of_them_cannot_discharge()
    {
        await TwoLots();
        await Lodge("mortgage 1/PS1 --to Lead --with Minor=1/4");
        Assert.Equal("mortgage Lead 3/4 1, mortgage Minor 1/4 1", await EncumbrancesAt(5));

        await Refusal("discharge 1/PS1 --party Minor", "encumbrance");
        await Lodge("assign 1/PS1 mortgage --from Minor --to Lead");

        Assert.Equal("mortgage Lead 1/1 1", await EncumbrancesAt(5));
    }

    [Theory]
    [InlineData("--with B=1/1")]
    [InlineData("--with B=1/4 --with C")]
    [InlineData("--with a")]
    [InlineData("--of Ada --lease 1")]
    public async Task Holders_that_make_no_sense_are_unusable(string options)
    {
        await TwoLots();

        await Desk.AskAsync($"mortgage 1/PS1 --to A {options}", status: 2);
    }

    [Fact]
    public async Task A_greater_sum_keeps_its_priority_and_warns_those_behind_it()
    {
        await TwoLots();
        await Lodge("mortgage 1/PS1 2/PS1 --to Bank --amount 100", "mortgage 2/PS1 --to Late");

        var outcome = await Lodge("vary 1/PS1 mortgage --amount 250");

        Assert.Contains("(Late)", Assert.Single(Warnings(outcome)), StringComparison.Ordinal);
        Assert.Equal(["250 1", "250 1"], await Desk.RowsAsync("select amount, rank from encumbrance where party = 'Bank'"));
    }

    [Theory]
    [InlineData("mortgage 1/PS1 --to Bank")]
    [InlineData("mortgage 2/PS1 1/PS1 --to Bank")]
    [InlineData($"lease 1/PS1 --to Tenant {Term}")]
    [InlineData("transfer 1/PS1 --from Ada --to Bo")]
    public async Task A_caveat_stops_a_dealing_unless_the_caveator_consents(string dealing)
    {
        await TwoLots();
        await Lodge("caveat 1/PS1 --by Cy");

        await Refusal(dealing, "caveat");
        await Refusal($"{dealing} --consent Ada", "caveat");
        await Lodge($"{dealing} --consent Cy");
    }
}
