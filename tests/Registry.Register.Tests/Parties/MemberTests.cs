namespace Registry.Register.Tests.Parties;

/// <summary>A group's member dealing with their own share.</summary>
public sealed class MemberTests : PartyTest
{
    private const string Trio = "party add Trio --member Ada --member Bo --member Cy";

    [Fact]
    public async Task A_member_with_a_share_sells_it_and_nobody_else_gains_or_loses()
    {
        await Lodge("party add Family --member Ada=1/4 --member Bo=3/4", $"register {Plan("PS1", ["Family", "Family"])}");
        await Refusal("transfer 1/PS1 --from Ada --to Cy --share 1/3", "shares");

        var sale = await Lodge("transfer 1/PS1 --from Ada --to Cy --share 1/8");

        Assert.Empty(sale.Items("findings"));
        Assert.Equal(["Ada loses 1/8", "Cy gains 1/8"], sale.Lines("effects", "party", "change", "share"));
        Assert.Equal(["1/PS1 Ada 1/8", "1/PS1 Bo 3/4", "1/PS1 Cy 1/8", "2/PS1 Family 1/1"], await Desk.OwnershipAsync());
    }

    [Fact]
    public async Task A_joint_tenant_who_sells_severs_and_the_others_stay_joint()
    {
        var sale = await Lodge(Trio, $"register {Plan("PS1", ["Trio"])}", "transfer 1/PS1 --from Ada --to Di");

        Assert.Equal(["ownership warning"], sale.Lines("findings", "rule", "severity"));
        Assert.Equal(["Ada loses 1/3", "Di gains 1/3"], sale.Lines("effects", "party", "change", "share"));
        await Lodge("death Bo");
        Assert.Equal("Cy 2/3, Di 1/3", await Owners("1/PS1"));
    }

    [Fact]
    public async Task A_share_in_the_members_own_name_goes_first_and_the_rest_is_told_of()
    {
        await Lodge(Trio, $"register {Plan("PS1", ["Ada"])}", "transfer 1/PS1 --from Ada --to Trio --share 1/2");

        var sale = await Lodge("transfer 1/PS1 --from Ada --to Di");

        Assert.Contains("through Trio", Assert.Single(sale.Lines("findings", "message")));
        Assert.Equal("Di 1/2, Trio 1/2", await Owners("1/PS1"));
    }

    [Fact]
    public async Task A_member_mortgages_only_their_own_share()
    {
        var loan = await Lodge(Trio, $"register {Plan("PS1", ["Trio"])}", "mortgage 1/PS1 --of Ada --to Bank");

        Assert.Equal(["Bank gains mortgage 1/3"], loan.Lines("effects", "party", "change", "right", "share"));
        Assert.Equal(["Ada 1/3"], await Desk.RowsAsync("select covered_party, covered_share from encumbrance"));
    }

    [Theory]
    [InlineData("", "Ada 1/3, Bo 1/3, Cy 1/3")]
    [InlineData("--by Bo", "Ada and Cy (jointly) 2/3, Bo 1/3")]
    public async Task Severing_gives_equal_shares_and_has_no_effects(string options, string owners)
    {
        var severance = await Lodge(Trio, $"register {Plan("PS1", ["Trio"])}", $"sever 1/PS1 {options}");

        Assert.Empty(severance.Items("effects"));
        Assert.Equal(owners, await Owners("1/PS1"));
        await Refusal($"sever 1/PS1 {options}", "ownership");
        await Refusal("death Bo", "ownership");
    }

    [Fact]
    public async Task A_caveat_stops_a_transfer_between_groups_of_the_same_people()
    {
        await Lodge(Trio, Trio.Replace("Trio", "Firm"), $"register {Plan("PS1", ["Trio"])}", "caveat 1/PS1 --by Di");

        await Refusal("transfer 1/PS1 --from Trio --to Firm", "caveat");
    }

    [Fact]
    public async Task A_group_that_sells_to_a_stranger_loses_as_one_party()
    {
        var sale = await Lodge(Trio, $"register {Plan("PS1", ["Trio"])}", "transfer 1/PS1 --from Trio --to Di");

        Assert.Equal(["Trio loses 1/1", "Di gains 1/1"], sale.Lines("effects", "party", "change", "share"));
    }
}
