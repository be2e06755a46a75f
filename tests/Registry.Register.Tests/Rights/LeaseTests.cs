using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Rights;

public sealed class LeaseTests : RightsTest
{
    private static Sketch Drawn(string name, double west, double east) => Sketch.Lot(name, west, east, "Tenant") with { Class = "lease" };

    [Theory]
    [InlineData("end", "")]
    [InlineData("keep", "lease Sub 1/1")]
    public async Task Releasing_a_head_lease_must_say_what_becomes_of_its_subleases(string fate, string left)
    {
        var head = await HeadLease();
        var sublease = await Lodge($"lease 1/PS1 --to Sub --under {head} {Term}");

        await Refusal($"release 1/PS1 lease --id {head}", "encumbrance");
        await Lodge($"release 1/PS1 lease --id {head} --subleases {fate}");

        Assert.Empty(Warnings(sublease));
        Assert.Equal(left, await EncumbrancesAt(5));
        Assert.Empty(await Desk.RowsAsync("select from encumbrance where over_id is not null"));
    }

    [Fact]
    public async Task A_sublease_never_outlasts_its_head_lease()
    {
        var head = await HeadLease();
        await Lodge($"lease 1/PS1 --to Sub --under {head} {Term}");

        await Refusal($"lease 1/PS1 --to Late --under {head} --start 2099-01-01 --end 2100-01-01", "encumbrance");
        await Refusal("vary 1/PS1 lease --party Head --end 2090-01-01", "encumbrance");
    }

    [Fact]
    public async Task A_mortgage_of_a_lease_ranks_apart_from_the_lands_and_lasts_with_the_lease()
    {
        var head = await HeadLease();
        await Lodge("mortgage 1/PS1 --to Land", $"mortgage 1/PS1 --lease {head} --to Bank", "vary 1/PS1 lease --end 2110-01-01");
        await Lodge("assign 1/PS1 lease --from Head --to Heir");

        Assert.Equal("lease Heir 1/1, mortgage Land 1/1 1, mortgage Bank 1/1 1", await EncumbrancesAt(5));
        Assert.Equal(["2110-01-01"], await Desk.RowsAsync("select term_until::text from encumbrance where party = 'Bank'"));
        await Refusal("release 1/PS1 lease --subleases end", "encumbrance");
        await Lodge("release 1/PS1 lease --consent Bank");
        Assert.Equal("mortgage Land 1/1 1", await EncumbrancesAt(5));
    }

    [Fact]
    public async Task A_drawn_lease_is_assigned_sublet_and_released_by_its_own_id()
    {
        await TwoLots();
        await Lodge(
            Registering("L2", "", Drawn("L1", 0, 10)), "assign L1/L2 lease --from Tenant --to Heir", $"lease L1/L2 --to Sub {Term}");
        Assert.Equal("lease Heir 1/1, lease Sub 1/1", await EncumbrancesAt(5));

        await Refusal("release L1/L2 lease", "encumbrance");
        await Refusal("release L1/L2 lease --subleases keep", "encumbrance");
        var outcome = await Lodge("release L1/L2 lease --subleases end");

        Assert.Equal(["loses Heir", "loses Sub"], outcome.Lines("effects", "change", "party").Order());
        Assert.Equal("", await EncumbrancesAt(5));
    }

    [Fact]
    public async Task Leases_of_the_same_space_are_warned_of_whether_drawn_or_not()
    {
        await TwoLots();
        await Lodge(Registering("L2", "", Drawn("L1", 0, 10)));

        Assert.Single(Warnings(await Lodge(Registering("L3", "", Drawn("L1", 5, 15)))));
        Assert.Equal(2, Warnings(await Lodge($"lease 1/PS1 --to Cy {Term}")).Count);
        Assert.Empty(Warnings(await Lodge($"lease 2/PS1 --to Cy {Term}")));
        Assert.Single(Warnings(await Lodge(Registering("L4", "", Drawn("L1", 25, 30)))));
        Assert.Contains("L1/L3", Assert.Single(Warnings(await Lodge("release L1/L2 lease"))), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_caveat_on_land_stops_a_drawn_lease_of_it()
    {
        await TwoLots();
        await Lodge("caveat 1/PS1 --by Cy");

        await Refusal(Registering("L2", "", Drawn("L1", 15, 25)), "caveat");
        await Lodge(Registering("L3", "", Drawn("L1", 20, 25)));
    }

    [Fact]
    public async Task A_lease_whose_term_has_ended_gives_nothing_and_can_be_struck_off()
    {
        await TwoLots();

        var outcome = await Lodge("lease 1/PS1 --to Cy --start 2001-01-01 --end 2002-01-01");
        await Lodge("release 1/PS1 lease");

        Assert.Empty(Effects(outcome));
        Assert.Single(Warnings(outcome));
        await Refusal("release 1/PS1 lease", "encumbrance");
    }

    private async Task<string> HeadLease()
    {
        await TwoLots();
        await Lodge($"lease 1/PS1 --to Head {Term}");
        return await IdOf("Head");
    }
}
