using Registry.Model.Findings;
using Registry.Model.Records;
using Registry.Model.Units;
using static Registry.Formats.Tests.Support.Geo;

namespace Registry.Formats.Tests.Json;

public class FeatureTests
{
    [Fact]
    public void A_plan_states_its_parents_owners_and_interests()
    {
        var plan = Read.Text(Collection(
            "'plan':{'id':'PS2','extinguishes':['1/PS1'],'affects':'T/PS9'},",
            Feature("'name':'1','owners':[{'party':'Ada','share':'1/3'},{'party':'Ben','share':'2/3'}],'titles':'9/1',"
                + "'encumbrances':[{'kind':'Mortgage','party':'Bank','rank':1,'until':'2040-01-31'}]"),
            Feature("'Name':'E1','CLASS':'Easement','level':'stratum','benefits':['1','2/PS1'],'owners':'Water'"),
            Feature("'name':'CM1','class':'common property','remainder':true", "null")));

        Assert.Equal("PS2 1/PS1 T/PS9", $"{plan.Id} {plan.Extinguishes.Single()} {plan.Affects.Single()}");
        Assert.Equal(["Ada 1/3", "Ben 2/3"], plan.Unit("1").Owners.Select(owner => $"{owner.Party} {owner.Share}"));
        Assert.True(plan.Unit("1").Encumbrances is [{ Kind: EncumbranceKind.Mortgage, Party: "Bank", Rank: 1, Until.Year: 2040 }]);
        Assert.Equal((UnitClass.Easement, Level.Stratum), (plan.Unit("E1").Class, plan.Unit("E1").Level));
        Assert.Equal([new("1", "PS2"), new UnitId("2", "PS1")], plan.Unit("E1").Benefits);
        Assert.True(plan.Unit("CM1").IsRemainder);
    }

    [Theory]
    [InlineData("'lot':'1'", "choose one of 'lot' with --name-field")]
    [InlineData("'name':'a\\nb'", "must be one line")]
    [InlineData("'name':'1','NAME':'2'", "appears twice")]
    [InlineData("'name':'1','class':'castle'", "must be one of lot,")]
    [InlineData("'name':'1','level':'2'", "base or stratum")]
    [InlineData("'name':'1','owners':['Ada','Ben']", "needs a share")]
    [InlineData("'name':'1','owners':[{'party':'Ada','share':'half'}]", "like 1/3")]
    [InlineData("'name':'1','titles':'(2:a,b,c)'", "do not tell its items apart")]
    [InlineData("'name':'1','titles':'[1, 2'", "must be a whole JSON list")]
    [InlineData("'name':'1','footprintO':1", "only the footprint")]
    [InlineData("'name':'1','remainder':true", "cannot have a shape")]
    [InlineData("'name':'1','footprintOnly':true", "only the footprint")]
    [InlineData("'name':'\\ud800'", "half of a surrogate pair")]
    public void Properties_that_cannot_be_used_are_refused(string properties, string cause) =>
        Read.Refuses(() => Read.Text(Collection("", Feature(properties))), cause);

    [Fact]
    public void A_name_is_used_once_unless_its_features_are_labelled_parts()
    {
        Read.Refuses(() => Read.Text(Collection("", Feature("'name':'a'"), Feature("'name':'A'"))), "feature 2: the name 'A' is used");

        var plan = Read.Text(Collection("", Feature("'name':'1','part':'flat'"), Feature("'name':'1','part':'garage'")));

        Assert.Equal(["flat", "garage"], plan.Unit("1").Parts.Select(part => part.Label));
    }

    [Fact]
    public void A_later_part_may_repeat_the_first_but_adds_nothing_unseen()
    {
        const string Mortgage = ",'encumbrances':[{'kind':'mortgage','party':'Bank','benefits':['2']}]";
        static Model.Plans.Plan Parts(string first, string later) =>
            Read.Text(Collection("", Feature("'name':'1','part':'a'" + first), Feature("'name':'1','part':'b'" + later)));

        Assert.Single(Parts(Mortgage, Mortgage).Unit("1").Encumbrances);
        Read.Refuses(() => Parts("", Mortgage), "the parts of '1' differ");
        Read.Refuses(() => Parts(",'burdens':'2'", ",'burdens':'3'"), "the parts of '1' differ");
        Parts(",'use':'flat'", ",'use':'garage'").Says(Severity.Warning, "the first's apply: '1'");
    }

    [Fact]
    public void Members_of_a_right_that_are_not_read_are_named() =>
        Read.Text(Collection("", Feature("'name':'1','owners':{'party':'Ada','shares':'1/2'},'encumbrances':[{'kind':'caveat','to':1}]")))
            .Says(Severity.Note, "'encumbrances.to', 'owners.shares'");

    [Fact]
    public void What_is_not_read_is_said()
    {
        var text = Collection("'plan':{'extinguish':['1/PS1']},", Feature("'name':'1','colour':'red'"), Feature("'name':'x','class':7"));

        var plan = Read.Text(text, Read.Plainly with { Skip = new("^x") });

        Assert.Equal("P1", plan.Id);
        plan.Says(Severity.Warning, "'extinguish' are not read");
        plan.Says(Severity.Note, "mean nothing to the register: 'colour'");
        plan.Says(Severity.Note, "Skipped as asked: 'x'");
    }

    [Fact]
    public void Another_field_may_name_the_parcels()
    {
        var text = Collection("", Feature("'name':'The Elms','Nº':12,'class':'R1'"), Feature("'name':'The Elms','Nº':13"));

        var plan = Read.Text(text, Read.Plainly with { NameField = "nº" });

        Assert.Equal(["12", "13"], plan.Units.Select(unit => unit.Name));
        plan.Says(Severity.Warning, "'class R1'");
    }

    [Fact]
    public void A_sequence_of_features_is_a_plan() =>
        Assert.Equal(2, Read.Text($"\u001e{Feature("'name':'1'")}\n\u001e{Feature("'name':'2'")}\n").Units.Count);

    [Fact]
    public void Of_many_faults_the_first_in_the_file_is_reported()
    {
        var features = Enumerable.Range(1, 2000).Select(number => Feature($"'name':'{number}'", number % 700 == 0 ? "{}" : Polygon));

        Read.Refuses(() => Read.Text(Collection("", [.. features])), "line 701, feature 700");
    }
}
