using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Records;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Dealings;

/// <summary>After a correction the law never held the mistake, though the register once said so.</summary>
public sealed class CorrectedPastTests : RegisterTest
{
    private static PlanDealing First => Plan("PS1", Lot("1", 0, 40, "Ada")) with { Effective = Year(2000) };

    [Fact]
    public async Task A_mistaken_transfer_shows_only_as_the_register_read_before_its_correction()
    {
        var mistaken = (await Accepted(First, Sale("Ada", "Bo", 2010))).Dealings[0].Recorded;
        var corrected = (await Accepted(new Correction(2))).Dealings[0].Recorded;

        Assert.Equal(["", "Ada", "Ada", "Ada"], await OwnersIn(1999, 2005, 2015, 2999));
        Assert.Equal("Bo 1/1", await Owners("1/PS1", new(mistaken)));
        Assert.Equal("Bo 1/1", await Owners("1/PS1", new(mistaken, Year(2015))));
        Assert.Equal("Ada 1/1", await Owners("1/PS1", new(mistaken, Year(2005))));
        Assert.Equal("Ada 1/1", await Owners("1/PS1", new(corrected, Year(2015))));
    }

    [Fact]
    public async Task A_chain_of_mistakes_leaves_nothing_behind()
    {
        await Accepted(First, Sale("Ada", "Bo", 2010), Sale("Bo", "Cy", 2012), new Correction(3), Sale("Bo", "Di", 2011));
        Assert.Equal(["Ada", "Bo", "Di", "Di"], await OwnersIn(2005, 2010, 2011, 2013));

        var beforeLast = (await Accepted(new Correction(5))).Dealings[0].Recorded;
        await Accepted(new Correction(2));
        Assert.Equal(["Ada", "Ada", "Ada", "Ada", "Ada"], await OwnersIn(2005, 2010, 2011, 2013, 2999));
        Assert.Equal("Bo 1/1", await Owners("1/PS1", new(beforeLast, Year(2013))));
        await AuditIsClean();
    }

    [Fact]
    public async Task A_replacement_may_take_effect_before_the_mistake_but_not_before_what_stands()
    {
        await Accepted(First, new Transfer(Id("1/PS1"), "Ada", "Bo"));
        await Refused(Rules.Sequence, new Correction(2), Sale("Ada", "Bo", 1999));
        Assert.True((await Register.LodgeAsync([new Correction(2), Sale("Ada", "Bo", 2010)])).Accepted);

        Assert.Equal(["Ada", "Bo", "Bo"], await OwnersIn(2005, 2015, 2999));
    }

    [Fact]
    public async Task A_mistaken_plan_never_divided_its_parent()
    {
        await Accepted(First, Subdivision("PS2", "1/PS1", Lot("1", 0, 10), Lot("2", 10, 40)) with { Effective = Year(2010) });
        await Accepted(new Correction(2));
        var then = new AsOf(Effective: Year(2015));

        var parent = await Show("1/PS1", then);
        Assert.Equal(("current", 0, 1), (parent.State, parent.Children.Count, parent.Parts.Count));
        Assert.Equal("1/PS1", (await At(5, 5, 0, then)).Unit);
        await Assert.ThrowsAsync<InputException>(() => Show("1/PS2", then));

        await Accepted(Subdivision("PS2", "1/PS1", Lot("1", 0, 20), Lot("2", 20, 40)) with { Effective = Year(2005) });
        Assert.Equal((600, "extinguished"), ((await Show("1/PS2", then)).Area!.Value, (await Show("1/PS1", then)).State));
        Assert.Equal(["1/PS1"], await Rows("select unit_id from report.unit_as_of(null, '2003-01-01')"));
        Assert.Equal(["1/PS2", "2/PS2"], await Rows("select unit_id from report.part_as_of(null, '2015-01-01') order by 1"));
    }

    private static DateTimeOffset Year(int year) => new(year, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private static Transfer Sale(string from, string to, int year) => new(Id("1/PS1"), from, to) { Effective = Year(year) };

    private async Task<string[]> OwnersIn(params int[] years) => await Rows(
        $"""
        select (select string_agg(party, ', ') from report.ownership_as_of(null, make_timestamptz(year, 6, 1, 0, 0, 0)))
        from unnest(array[{string.Join(", ", years)}]) year
        order by year
        """);
}
