using Registry.Dealings.Requests;
using Registry.Model.Findings;
using Registry.Model.Records;
using Registry.Model.Units;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Dealings;

public sealed class RightsTests : RegisterTest
{
    private static readonly UnitId One = Id("1/PS1"), Two = Id("2/PS1");

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Accepted(Plan("PS1", Lot("1", 0, 20, "Ada"), Lot("2", 20, 40, "Ada"), Lot("CM1", 40, 45) with { Class = "common-property" }));
    }

    [Fact]
    public async Task A_transfer_moves_an_exact_share_and_no_more_than_is_held()
    {
        await Accepted(new Transfer(One, "ada", "Zoë  O'Hara") { Share = new(1, 3) });
        Assert.Contains("holds 1/3", await Refused(Rules.Shares, new Transfer(One, "ZOE\u0308 o'hara", "Cy") { Share = new(1, 2) }));
        await Refused(Rules.Shares, new Transfer(One, "Nobody", "Cy"));
        await Refused(Rules.UnknownParent, new Transfer(Id("9/PS1"), "Ada", "Cy"));
        await Unusable(new Transfer(One, "Ada", "ADA"));
        await Unusable(new Transfer(One, "Ada", "Cy") { Share = Share.None });

        await Accepted(new Transfer(One, "Ada", "Zoë O'Hara") { Share = new(1, 6) });
        Assert.Equal("Ada 1/2, Zoë  O'Hara 1/2", await Owners("1/PS1"));
        Assert.Equal(["2"], await Rows("select count(*) from report.party"));
    }

    [Fact]
    public async Task A_caveat_follows_the_land_and_stops_every_way_of_changing_hands()
    {
        await Accepted(Burden(One, EncumbranceKind.Caveat, "Cy"));
        await Refused(Rules.Caveat, new Transfer(One, "Ada", "Bo"));
        await Refused(Rules.Caveat, Subdivision("PS2", "1/PS1", Lot("1", 0, 10, "Bo"), Lot("2", 10, 20)));
        await Refused(Rules.Caveat, new ImportOwners([new(2, "1/PS1", "Bo", "")]) { Replace = true });

        await Accepted(Subdivision("PS2", "1/PS1", Lot("1", 0, 10, "Ada"), Lot("2", 10, 20)));
        await Accepted(new Release(Id("1/PS2"), EncumbranceKind.Caveat));
        await Accepted(new Transfer(Id("1/PS2"), "Ada", "Bo"));
        await Refused(Rules.Caveat, new Transfer(Id("2/PS2"), "Ada", "Bo"));
    }

    [Fact]
    public async Task Mortgages_rank_in_order_and_are_discharged_one_at_a_time()
    {
        await Accepted(Burden(One, EncumbranceKind.Mortgage, "First"), Burden(One, EncumbranceKind.Mortgage, "Second"));
        await Refused(Rules.Encumbrance, Burden(One, EncumbranceKind.Mortgage, "Third") with { Rank = 2 });
        Assert.Contains("(Second)", await Unusable(new Release(One, EncumbranceKind.Mortgage)));
        await Refused(Rules.Encumbrance, new Release(One, EncumbranceKind.Mortgage) { Party = "Third" });

        await Accepted(new Release(One, EncumbranceKind.Mortgage) { Party = "first" });
        Assert.Equal(["Second|1"], await Rows("select party, rank from report.encumbrance"));
    }

    [Fact]
    public async Task A_consolidation_keeps_each_mortgage_first_on_its_own_land()
    {
        await Accepted(Burden(Two, EncumbranceKind.Mortgage, "Older"), Burden(One, EncumbranceKind.Mortgage, "Newer"));
        var report = await Accepted(new Merge([One, Two], "PC2"));

        Assert.Equal(
            ["1/PC2|Newer|1|within 1/PS1", "1/PC2|Older|1|within 2/PS1"],
            await Rows("select unit_id, party, rank, extent from report.encumbrance order by party"));
        Assert.DoesNotContain(report.Findings, finding => finding.Rule == "encumbrance");
    }

    [Fact]
    public async Task A_lease_keeps_its_term_and_a_responsibility_its_words()
    {
        var lease = Burden(One, EncumbranceKind.Lease, "Cafe") with { From = new(2027, 1, 1), Until = new(2031, 12, 31) };
        await Unusable(lease with { Until = null });
        await Unusable(lease with { Until = new(2026, 1, 1) });
        await Accepted(lease, Burden(One, EncumbranceKind.Responsibility, "Ada") with { Description = "Keep the wall" });

        Assert.Equal(
            [("lease", new DateOnly(2031, 12, 31), null), ("responsibility", (DateOnly?)null, "Keep the wall")],
            (await Show("1/PS1")).Encumbrances.Select(held => (held.Kind, held.Until, held.Description)));
    }

    [Fact]
    public async Task The_benefit_of_a_covenant_passes_to_children_and_ends_with_its_last_burden()
    {
        await Accepted(Plan("FAR", Lot("1", 9000, 9020, "Bo")), new Encumber(One, EncumbranceKind.Covenant) { Benefits = [Id("1/far")] });
        await Accepted(Split.AtHeight(One, "PS2", 0), Split.AtHeight(Id("1/FAR"), "PS3", 0));
        await Accepted(new Release(Id("1/PS2"), EncumbranceKind.Covenant));
        Assert.Equal(["2/PS2|{1/PS3,2/PS3}"], await Rows("select unit_id, benefits from report.encumbrance"));

        await Accepted(new Release(Id("2/PS2"), EncumbranceKind.Covenant));
        Assert.Empty(await Rows("select id from ladm.la_rrr where type <> 'ownership' and end_dealing is null"));
    }

    [Fact]
    public async Task A_lease_that_a_plan_drew_is_released_by_its_id_once_nothing_is_secured_on_it()
    {
        var shop = Id("L1/PS2");
        await Accepted(Plan("PS2", Lot("L1", 0, 5, "Cafe") with { Class = "lease" }), Burden(shop, EncumbranceKind.Mortgage, "Bank"));
        Assert.Contains("its own id", await Refused(Rules.Encumbrance, new Release(One, EncumbranceKind.Lease)));
        await Refused(Rules.Encumbrance, new Release(shop, EncumbranceKind.Lease));
        await Refused(Rules.Encumbrance, Subdivision("PS3", "L1/PS2", Lot("1", 90, 99)));

        await Accepted(new Release(shop, EncumbranceKind.Mortgage), new Release(shop, EncumbranceKind.Lease));
        Assert.Empty((await Show("1/PS1")).Encumbrances);
        Assert.Equal("extinguished", (await Show("L1/PS2")).State);
    }

    [Fact]
    public async Task A_corporation_holds_the_common_property_and_its_roll_follows_a_merge()
    {
        await Refused(Rules.Ownership, new Incorporate(new("OC1", [One], [new(Two, 1, 1)])));
        await Accepted(new Incorporate(new("OC1", [Id("CM1/PS1")], [new(One, 60, 50), new(Two, 40, 50)])), new Merge([One, Two], "PC2"));
        Assert.Equal("OC1 1/1", await Owners("CM1/PS1"));
        Assert.Equal(["1/PC2|100|100"], await Rows("select unit_id, entitlement, liability from report.corporation_roll"));

        var split = await Accepted(Split.AtHeight(Id("1/PC2"), "PS3", 5));
        Assert.Contains(split.Findings, finding => finding.Message.Contains("leaves the roll", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_name_that_two_parties_share_is_an_error_that_lists_them()
    {
        await Accepted(new AddParty("Ada") { ExternalId = "A-2" }, new AddParty("Both") { Members = [new("ext:A-2"), new("Bo")] });
        var ids = await Rows("select '#' || party_id from report.party where party = 'Ada' order by party_id");
        Assert.Contains($"{ids[0]}, {ids[1]} (ext:A-2)", await Unusable(new Transfer(One, "Ada", "Bo")));
        await Unusable(new AddParty("Cy") { ExternalId = "A-2" });
        await Refused(Rules.Shares, new AddParty("Odd") { Members = [new("Bo", new(1, 2)), new("Cy", new(1, 3))] });

        await Accepted(new Transfer(One, ids[0], "Both"), new AmendParty("ext:A-2") { Name = "Ada Two" });
        Assert.Equal(["1/PS1|Both"], await Rows("select unit_id, through from report.portfolio('ada two')"));
    }

    [Fact]
    public async Task An_import_names_every_bad_row_and_then_loads_none()
    {
        OwnerRow[] good = [new(2, "cm1/ps1", "Bo", "1/4"), new(3, "CM1\\PS1", "Cy", "75%", "C-1")];
        OwnerRow[] bad =
            [new(4, "7/PS1", "Di", ""), new(5, "2/PS1", "Di", "a third"), new(6, "1/PS1", "Di", ""), new(7, "nonsense", "", "")];
        var report = await Register.LodgeAsync(new ImportOwners([.. good, .. bad]));
        Assert.Equal(["Row 4", "Row 5", "Row 6", "Row 7", "Row 7"], Errors(report).Select(error => error.Message.Split(':')[0]));
        Assert.StartsWith("Rows 2, 3:", await Refused(Rules.Shares, new ImportOwners([good[0], good[1] with { Share = "0.7" }])));
        Assert.Equal("", await Owners("CM1/PS1"));

        await Accepted(new ImportOwners([.. good, bad[2]]) { Replace = true });
        Assert.Equal(("Bo 1/4, Cy 3/4", "Di 1/1"), (await Owners("CM1/PS1"), await Owners("1/PS1")));
    }

    [Fact]
    public async Task Text_that_cannot_be_stored_is_the_lodgers_mistake()
    {
        var noise = Convert.ToHexString(System.Security.Cryptography.RandomNumberGenerator.GetBytes(9000));
        Assert.Contains("null character", await Unusable(new Transfer(One, "Ada", "Bo") { Reason = "a\0b" }));
        Assert.Contains("too long", await Unusable(new Transfer(One, "Ada", noise)));
        await Accepted(new Transfer(One, "Ada", "'); drop table ladm.la_rrr; --"));
        Assert.Equal("'); drop table ladm.la_rrr; -- 1/1", await Owners("1/PS1"));
    }

    private static Encumber Burden(UnitId unit, EncumbranceKind kind, string party) => new(unit, kind) { Party = party };
}
