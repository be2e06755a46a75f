using Registry.Ifc.Tests.Support;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Units;
using Registry.Validation;
using Registry.Validation.Fitting;
using static Registry.Ifc.Tests.Support.Sketch;

namespace Registry.Ifc.Tests.Lots;

/// <summary>An option that a message names is still data after the message has been wrapped or added to.</summary>
public sealed class MentionTests
{
    private static readonly string Rooms = File(Space(1, "A1") + Space(2, "Stair"));

    [Theory]
    [InlineData("auto", null, "lots")]
    [InlineData("rooms", null, "lots")]
    [InlineData("name:(", null, "lots")]
    [InlineData("name:^Z", null, "lots")]
    [InlineData("spaces", "middle", "boundary")]
    [InlineData("spaces", "median", "boundary")]
    public void A_refusal_holds_its_option(string lots, string? boundary, string option)
    {
        var wording = Assert.Throws<InputException>(() => Reading.Read(Rooms, lots, boundary)).Wording;

        Assert.Equal([option], wording.Options().Distinct());
        Assert.DoesNotContain("--", string.Concat(wording.Parts.Select(part => part.Text)));
    }

    [Fact]
    public void A_warning_holds_its_option()
    {
        var warning = Assert.Single(Reading.Read(Rooms, "name:^A").Findings, finding => finding.Severity == Severity.Warning);

        Assert.Equal(["remainder"], warning.Wording.Options());
    }

    [Fact]
    public void An_overlap_with_a_likely_parent_holds_the_options_that_name_one()
    {
        var plan = PlanCheck.Alone(Reading.Read(File(Space(1, "A1")), "spaces"), new());
        Extent[] registered = [plan.Units[0].Extent with { Id = new UnitId("1", "PS1") }];
        var verdict = PlanCheck.Against(plan, new([], registered, []));

        var overlap = Assert.Single(ParentSearch.Suggested(plan, registered, verdict.Findings), finding => finding.Rule == "overlap");

        Assert.Equal(["extinguishes", "find-parents"], overlap.Wording.Options());
        Assert.EndsWith(". If 1/PS1 is a parent, add --extinguishes 1/PS1 or --find-parents.", overlap.Message);
    }
}
