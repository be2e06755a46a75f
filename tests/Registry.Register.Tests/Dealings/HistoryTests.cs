using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Records;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Dealings;

public sealed class HistoryTests : RegisterTest
{
    private static readonly Transfer Sale = new(Id("1/PS1"), "Ada", "Bo") { Share = new(1, 3) };

    private static PlanDealing First => Plan("PS1", Lot("1", 0, 40, "Ada"));

    [Fact]
    public async Task Any_past_moment_can_be_shown()
    {
        var before = new AsOf((await Accepted(First, new Describe(Id("1/PS1")) { Titles = ["100/1"] })).Dealings[0].Recorded);
        await Accepted(Sale with { LodgedBy = "Clerk", Reason = "Sale", Source = new("deed.pdf", [1, 2]) });
        await Accepted(new AmendParty("Ada") { Name = "Ada B" });
        await Accepted(Split.AtHeight(Id("1/PS1"), "PS2", 0), Split.AtHeight(Id("2/PS2"), "PS3", 9));

        Assert.Equal(("current", "Ada 1/1"), ((await Show("1/PS1", before)).State, await Owners("1/PS1", before)));
        Assert.Equal(("1/PS1", "1/PS3"), ((await At(5, 5, 5, before)).Unit, (await At(5, 5, 5)).Unit));
        await Assert.ThrowsAsync<InputException>(() => Show("1/PS2", before));
        Assert.Equal(["100/1"], (await Show("1/PS2")).ParentTitles);

        var history = await Register.HistoryAsync(Id("1/PS1"));
        Assert.Equal(["plan", "description", "transfer", "split"], history.Dealings.Select(dealing => dealing.Kind));
        Assert.Equal(("Clerk", "Sale", "deed.pdf"), (history.Dealings[2].LodgedBy, history.Dealings[2].Reason, history.Dealings[2].Source));
        Assert.Equal([new("1/PS2", 1), new("2/PS2", 1), new("1/PS3", 2), new Relative("2/PS3", 2)], history.Descendants);
        Assert.Equal([new("2/PS2", 1), new Relative("1/PS1", 2)], (await Register.HistoryAsync(Id("1/PS3"))).Ancestors);
    }

    [Fact]
    public async Task A_dealing_takes_effect_between_the_last_on_its_units_and_now()
    {
        static DateTimeOffset Year(int year) => new(year, 1, 1, 0, 0, 0, TimeSpan.FromHours(10));
        await Accepted(First with { Effective = Year(2000) });
        await Refused(Rules.Sequence, Sale with { Effective = Year(1999) });
        await Refused(Rules.Sequence, Sale with { Effective = Year(2999) });
        await Accepted(Sale with { Effective = Year(2010) });

        Assert.Equal("Ada 1/1", await Owners("1/PS1", new(Effective: Year(2005))));
        Assert.Equal("Ada 2/3, Bo 1/3", await Owners("1/PS1", new(Effective: Year(2015))));
        await Assert.ThrowsAsync<InputException>(() => Show("1/PS1", new(Recorded: Year(2015))));
    }

    [Fact]
    public async Task A_correction_undoes_the_latest_dealings_first_and_leaves_both_in_the_history()
    {
        await Accepted(First, Plan("PS9", Lot("1", 40, 50)), new Encumber(Id("1/PS1"), EncumbranceKind.Mortgage) { Party = "Bank" });
        var wrong = await Accepted(Subdivision("PS2", "1/PS1", Lot("1", 0, 10), Lot("2", 10, 40)), new Transfer(Id("2/PS2"), "Ada", "Bo"));
        Assert.Contains("dealing 5 built on it", await Refused(Rules.Sequence, new Correction(4)));
        await Accepted(new Correction(5), new Correction(4));
        await Refused(Rules.Sequence, new Correction(4));

        Assert.Equal(("Ada 1/1", "Bank"), (await Owners("1/PS1"), (await Show("1/PS1")).Encumbrances.Single().Party));
        Assert.Equal(["1/PS9"], await Rows("select neighbour_id from report.neighbour where unit_id = '1/PS1'"));
        Assert.Equal("Bo 1/1", await Owners("2/PS2", new(wrong.Dealings[0].Recorded)));
        Assert.Equal(
            [(4, null, 7), (7, (long?)4, (long?)null)],
            (await Register.HistoryAsync(Id("1/PS1"))).Dealings.Skip(2)
                .Select(dealing => (dealing.Number, dealing.Corrects, dealing.CorrectedBy)));

        await Accepted(Subdivision("PS2", "1/PS1", Lot("1", 0, 15), Lot("2", 15, 40)));
        Assert.Equal((450, 300), ((await Show("1/PS2")).Area!.Value, (await Show("1/PS2", new(wrong.Dealings[0].Recorded))).Area!.Value));
        await AuditIsClean();
    }

    [Fact]
    public async Task A_batch_commits_as_one_and_each_dealing_sees_those_before_it()
    {
        Dealing[] batch = [new Configure { Srid = Srid }, First, Sale, Split.AtHeight(Id("1/PS1"), "PS2", 0)];
        Assert.StartsWith("Dealing 5 of the batch", await Refused(Rules.UnknownParent, [.. batch, Sale]));

        var receipts = (await Register.LodgeAsync(batch)).Dealings;
        Assert.Equal([1, 2, 3, 4], receipts.Select(receipt => receipt.Number));
        Assert.Single(receipts.DistinctBy(receipt => receipt.Recorded));
        Assert.Equal("Ada 2/3, Bo 1/3", await Owners("2/PS2"));
        await AuditIsClean();
    }

    [Fact]
    public async Task A_dealing_lodged_again_under_its_key_is_acknowledged_and_not_applied_twice()
    {
        await Accepted(First with { Key = "P" });
        var reports = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Register.LodgeAsync(Sale with { Key = "S" })));

        Assert.Single(reports, report => !report.Repeated);
        Assert.Single(reports.Select(report => report.Dealings.Single()).Distinct());
        Assert.Equal("Ada 2/3, Bo 1/3", await Owners("1/PS1"));
        Assert.True((await Accepted(First with { Key = "P" })).Repeated);
        Assert.Contains("dealing 2", await Unusable(Sale with { Key = "S", Share = new(1, 4) }));
    }

    [Fact]
    public async Task Each_dealing_records_the_settings_that_judged_it()
    {
        await Accepted(new Configure { Thickness = 0.05 }, First, Plan("PS2", Lot("1", 39.97, 60)), new Configure { Thickness = 0.01 });
        await Refused(Rules.Overlap, Plan("PS3", Lot("1", 59.97, 80)));

        Assert.Equal(["0.05", "0.05", "0.05", "0.01"], await Rows("select settings ->> 'thickness' from report.dealing order by number"));
        var stricter = await Accepted(new Configure { StripWidth = 0.3, RequireStrongConnection = true });
        Assert.EndsWith("thickness 10 mm, strip width 300 mm, strong connection required.", stricter.Dealings[0].Summary);
        await Unusable(new Configure { Thickness = 0 });
        await Unusable(new Configure { Srid = 7856 });
        await AuditIsClean();
    }
}
