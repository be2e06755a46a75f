using System.Globalization;
using Registry.Dealings;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Requests;
using Registry.Dealings.Rights;
using Registry.Model.Findings;
using Registry.Model.Records;
using Registry.Model.Units;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Dealings;

/// <summary>Chains of dealings that random ones seldom make.</summary>
public sealed class ChainTests : RegisterTest
{
    private static readonly UnitId One = Id("1/PS1"), Two = Id("2/PS1");
    private static readonly DateOnly Start = new(2020, 1, 1), End = new(2090, 1, 1);

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Accepted(Plan("PS1", Lot("1", 0, 20, "Ada"), Lot("2", 20, 40, "Ada")));
    }

    [Fact]
    public async Task A_stratum_that_is_partly_given_back_has_not_crept()
    {
        await Accepted(
            Plan("PS2", Stratum("S", 5, 15)) with { Affects = [One] },
            Subdivision("PS3", "1/PS1 S/PS2", Lot("1", 0, 20), Stratum("S", 5, 10)));

        await AuditIsClean();
    }

    [Fact]
    public async Task An_id_that_is_used_again_on_the_other_level_has_not_crept()
    {
        var mistake = await Accepted(Subdivision("PS2", "1/PS1", Lot("1", 0, 10), Lot("2", 10, 20)));
        await Accepted(new Correction(mistake.Dealings[^1].Number), Subdivision("PS2", "1/PS1", Lot("1", 0, 20), Stratum("2", 5, 10)));
        await Accepted(Plan("PS3", Stratum("S", 10, 15)) with { Affects = [Id("1/PS2")] }, new Merge([Id("2/PS2"), Id("S/PS3")], "PS4"));

        await AuditIsClean();
    }

    [Fact]
    public async Task The_past_extent_of_a_mortgage_is_not_that_of_a_later_unit_with_the_same_id()
    {
        List<Report> mistakes =
        [
            await Accepted(Subdivision("PS2", "1/PS1", Lot("1", 0, 5), Lot("2", 5, 20))),
            await Accepted(new Encumber(Id("1/PS2"), EncumbranceKind.Mortgage) { Party = "Bank" }),
            await Accepted(new Merge([Id("1/PS2"), Id("2/PS2")], "PS3")),
        ];
        await Accepted([.. mistakes.Select(mistake => new Correction(mistake.Dealings[^1].Number)).Reverse()]);
        await Accepted(Subdivision("PS2", "1/PS1", Lot("1", 0, 15), Lot("2", 15, 20)));

        var then = new AsOf(mistakes[^1].Dealings[^1].Recorded);
        Assert.Single((await At(2, 10, 0, then)).Encumbrances);
        Assert.Empty((await At(10, 10, 0, then)).Encumbrances);
    }

    [Fact]
    public async Task A_lease_that_is_a_sublease_on_only_part_of_a_unit_is_mortgaged_whole_and_kept_within_its_head_lease()
    {
        var head = await GrantAsync(new LeaseRequest { Unit = One, To = "Hal", Start = Start, End = End });
        var sublease = await GrantAsync(new LeaseRequest { Unit = One, To = "Ivy", Start = Start, End = End, Under = head });
        await Accepted(Subdivision("PS2", "1/PS1", Lot("1", 0, 10), Lot("2", 10, 20)));
        await LodgeAsync(
            new ReleaseRequest { Unit = Id("1/PS2"), Kind = EncumbranceKind.Lease, Encumbrance = head, Subleases = SubleaseFate.Keep });
        await Accepted(new Merge([Id("1/PS2"), Id("2/PS2")], "PS3"));

        await LodgeAsync(new MortgageRequest { Unit = Id("1/PS3"), To = "Bank", Lease = sublease });
        var longer = new VariationRequest { Unit = Id("1/PS3"), Kind = EncumbranceKind.Lease, Party = "Ivy", End = End.AddDays(1) };

        Assert.Contains((await At(5, 10, 0)).Encumbrances, held => held.Party == "Bank");
        Assert.Contains((await At(15, 10, 0)).Encumbrances, held => held.Party == "Bank");
        Assert.Contains("must lie within", Assert.Single(Errors(await Register.CommitAsync([longer]))).Message);
    }

    [Fact]
    public async Task A_discharge_is_not_undone_behind_a_later_assignment_of_the_same_mortgage()
    {
        await LodgeAsync(new MortgageRequest { Unit = One, OtherUnits = [Two], To = "First" });
        var mistake = await LodgeAsync(new DischargeRequest { Unit = Two });
        await LodgeAsync(new AssignmentRequest { Unit = One, Kind = EncumbranceKind.Mortgage, From = "First", To = "Second" });

        await Refused(Rules.Sequence, new Correction(mistake.Dealings[^1].Number));
    }

    [Fact]
    public async Task A_backdated_correction_of_a_plan_takes_nothing_from_a_tenant_whose_term_has_since_ended()
    {
        var then = new DateTimeOffset(2020, 6, 1, 0, 0, 0, TimeSpan.Zero);
        var mistake = await Accepted(
            Plan("PS2", Lot("1", 50, 70, "Ada")) with { Effective = then },
            new Encumber(Id("1/PS2"), EncumbranceKind.Lease) { Party = "Hal", From = Start, Until = Start.AddYears(1), Effective = then },
            Subdivision("PS3", "1/PS2", Lot("1", 50, 60), Lot("2", 60, 70)) with { Effective = then });

        var correction = await Accepted(new Correction(mistake.Dealings[^1].Number) { Effective = then });

        Assert.Empty(correction.Effects);
    }

    [Fact]
    public async Task A_plan_cannot_leave_a_mortgaged_owner_with_a_share_of_nothing()
    {
        await Accepted(new Transfer(One, "Ada", "Bo") { Share = new(1, 2) });
        await LodgeAsync(new MortgageRequest { Unit = One, To = "Bank", Of = "Bo" });

        await Refused(Rules.Shares, Subdivision("PS2", "1/PS1", Lot("1", 0, 20) with { Owners = [("Ada", "1/1"), ("Bo", "0/1")] }));
    }

    [Fact]
    public async Task A_postponement_behind_the_mortgage_of_one_share_gives_nothing_to_the_mortgage_of_another()
    {
        await Accepted(new Transfer(One, "Ada", "Bo") { Share = new(1, 2) });
        await LodgeAsync(new MortgageRequest { Unit = One, To = "First" });
        await LodgeAsync(new MortgageRequest { Unit = One, To = "Second", Of = "Ada" });
        await LodgeAsync(new MortgageRequest { Unit = One, To = "Third", Of = "Bo" });

        var report = await LodgeAsync(new PostponementRequest { Unit = One, Party = "First", Behind = "Second" });

        Assert.Equal(["First loses", "Second gains"], report.Effects.Select(effect => $"{effect.Party!.Name} {effect.Change}"));
        Assert.Equal(["First 2", "Second 1", "Third 3"], (await At(5, 10, 0)).Encumbrances.Select(held => $"{held.Party} {held.Rank}"));
    }

    private static Sketch Stratum(string name, double west, double east) =>
        Lot(name, west, east) with { Level = "stratum", Lower = -20, Upper = 10 };

    private async Task<Report> LodgeAsync(DealingRequest request)
    {
        var report = await Register.CommitAsync([request]);
        Assert.Empty(Errors(report).Select(error => error.Message));
        return report;
    }

    /// <summary>Gives the new lease's id.</summary>
    private async Task<long> GrantAsync(LeaseRequest lease)
    {
        await LodgeAsync(lease);
        var unit = await Show($"{lease.Unit}");
        return long.Parse(unit.Encumbrances.Single(held => held.Party == lease.To).Id, CultureInfo.InvariantCulture);
    }
}
