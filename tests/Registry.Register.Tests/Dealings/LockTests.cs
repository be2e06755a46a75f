using Registry.Data.Locks;
using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Model.Records;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Dealings;

/// <summary>In each race the first dealing is held after it has been decided, while the others arrive.</summary>
public sealed class LockTests : RegisterTest
{
    private static readonly Dictionary<string, Dealing> Rivals = new()
    {
        ["lot"] = Plan("A", Lot("1", 100, 120)),
        ["overlapping lot"] = Plan("B", Lot("1", 119, 140)),
        ["same plan elsewhere"] = Plan("a", Lot("1", 50_000, 50_020)),
        ["vast lot"] = Plan("V", new Sketch("1", 60, -90_000, 200_000, 90_000)),
        ["subdivision"] = Subdivision("S", "1/PS1", Lot("1", 0, 20), Lot("2", 20, 40)),
        ["split"] = Split.AtHeight(Id("1/PS1"), "T", 5),
        ["sale"] = new Transfer(Id("1/PS1"), "Ada", "Bo") { Share = new(2, 3) },
        ["caveat"] = new Encumber(Id("1/PS1"), EncumbranceKind.Caveat) { Party = "Cy" },
    };

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Accepted(Plan("PS1", Lot("1", 0, 40, "Ada")));
    }

    [Theory]
    [InlineData("lot", "overlapping lot", "overlap")]
    [InlineData("lot", "same plan elsewhere", "duplicate-plan")]
    [InlineData("lot", "vast lot", "overlap")]
    [InlineData("vast lot", "lot", "overlap")]
    [InlineData("subdivision", "split", "unknown-parent")]
    [InlineData("subdivision", "sale", "unknown-parent")]
    [InlineData("sale", "sale", "shares")]
    [InlineData("caveat", "sale", "caveat")]
    public async Task The_second_of_two_rivals_gets_the_rule(string first, string second, string rule)
    {
        var reports = await RaceAsync(Rivals[first], Rivals[second]);

        Assert.True(reports[0].Accepted);
        Assert.Equal([rule], Errors(reports[1]).Select(error => error.Rule).Distinct());
    }

    [Fact]
    public async Task A_subdivision_that_waited_for_a_sale_passes_on_the_new_owners()
    {
        Assert.All(await RaceAsync(Rivals["sale"], Rivals["subdivision"]), report => Assert.True(report.Accepted));
        Assert.Equal("Ada 1/3, Bo 2/3", await Owners("2/S"));
    }

    [Fact]
    public async Task Plans_far_apart_that_name_one_new_party_get_one_party()
    {
        await RaceAsync(Plan("A", Lot("1", 9000, 9020, "Newcomer")), Plan("B", Lot("1", 50_000, 50_020, "NEWCOMER")));
        Assert.Equal(["NEWCOMER|2"], await Rows("select upper(party), units from report.party_total where party <> 'Ada'"));
    }

    [Fact]
    public async Task A_dealing_far_away_does_not_wait()
    {
        using var gate = new Gate(Database, "ladm.lineage");
        var held = Register.LodgeAsync(Rivals["subdivision"]);
        await gate.WaitForAsync(1);
        var far = await Accepted(Plan("FAR", Lot("1", 1000, 1020, "Ada")), new Transfer(Id("1/FAR"), "Ada", "Bo"));

        gate.Open();
        Assert.Equal((3, 4), (far.Dealings[0].Number, (await held).Dealings[0].Number));
        await AuditIsClean();
    }

    [Fact]
    public async Task A_cancelled_dealing_leaves_nothing_behind()
    {
        using var gate = new Gate(Database, "ladm.la_spatial_unit");
        using var cancel = new CancellationTokenSource();
        var held = Register.LodgeAsync(Rivals["lot"], cancel.Token);
        await gate.WaitForAsync(1);
        await cancel.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => held);

        gate.Open();
        Assert.Equal(2, (await Accepted(Rivals["lot"])).Dealings[0].Number);
    }

    [Fact]
    public void Grounds_that_meet_always_conflict_and_take_few_locks()
    {
        foreach (var random in Seeds.Or(2000).Select(seed => new Random(seed)))
        {
            var shared = new Point3((random.NextDouble() - 0.5) * 2e7, (random.NextDouble() - 0.5) * 2e7, 0);
            double Reach() => Math.Pow(10, random.NextDouble() * 7) * (random.Next(2) == 0 ? 1 : -1);
            (long Key, bool IsExclusive)[] Locks() =>
                [.. GroundCells.Covering([Box.Around(shared, shared + new Point3(Reach(), Reach(), 0))], margin: 0).Locks];
            var (first, second) = (Locks(), Locks());

            Assert.Contains(first, held => second.Any(other => other.Key == held.Key && (held.IsExclusive || other.IsExclusive)));
            Assert.Equal(first.OrderBy(held => held.Key), first);
            Assert.InRange(first.Length, 1, 8 * GroundCells.MaxCells);
        }
    }

    private async Task<Report[]> RaceAsync(Dealing first, Dealing second)
    {
        using var gate = new Gate(Database, "internal.open_dealing");
        var ahead = Register.LodgeAsync(first);
        await gate.WaitForAsync(1);
        var behind = Register.LodgeAsync(second);
        await gate.WaitForAsync(2);
        gate.Open();
        return await Task.WhenAll(ahead, behind);
    }
}
