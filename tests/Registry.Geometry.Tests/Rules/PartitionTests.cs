using Registry.Geometry.Shapes;
using Registry.Geometry.Tests.Support;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Units;
using Registry.Validation;
using static Registry.Geometry.Tests.Support.Make;

namespace Registry.Geometry.Tests.Rules;

public class PartitionTests
{
    private static Extent Parcel => Registered("P", Column(0, 0, 40, 30));

    [Fact]
    public void Each_connected_gap_is_one_finding()
    {
        var gaps = Judge(Plan(Lot("1", Column(0, 0, 10, 30)), Lot("2", Column(11, 0, 39.5, 30))), [Parcel]).Errors();
        Assert.Equal([("gap", 30), ("gap", 15)], gaps.Select(gap => (gap.Rule, Math.Round(gap.Area!.Value, 6))));
        Assert.EndsWith("beside 1/NEW and 2/NEW.", gaps[0].Message);
    }

    [Fact]
    public void A_child_outside_its_parents_is_an_excess()
    {
        var excess = Assert.Single(Judge(Plan(Lot("1", Column(0, 0, 40.02, 30))), [Parcel]).Errors());
        Assert.Equal(("outside-parent", 0.6), (excess.Rule, Math.Round(excess.Area!.Value, 6)));
    }

    [Fact]
    public void Bounded_lots_leave_a_column_open_above_and_below()
    {
        var gaps = Judge(Plan(Lot("1", Room(0, 0, 0, 40, 30, 9))), [Parcel]).Errors();
        Assert.Equal([true, false], gaps.Select(gap => gap.At!.Value.Z < 0).OrderDescending());
        Assert.All(gaps, gap => Assert.Null(gap.Volume));
        Judge(Plan(Lot("1", Room(0, 0, -Open, 40, 30, 9)), Lot("2", Room(0, 0, 9, 40, 30, Open))), [Parcel]).IsAccepted();
    }

    [Fact]
    public void Volumes_that_balance_do_not_excuse_a_gap_and_an_overlap()
    {
        var lots = Plan(Lot("1", Block(0, 0, 0, 5, 4, 4)), Lot("2", Block(4, 0, 0, 7, 4, 4)));
        var verdict = Judge(lots, [Registered("P", Block(0, 0, 0, 8, 4, 4))]);
        Assert.Equal(["gap", "overlap"], verdict.Errors().Select(error => error.Rule).Order());
        Assert.EndsWith("they balance.", verdict.Findings.Single(finding => finding.Rule == "balance").Message);
    }

    [Fact]
    public void Open_parts_are_given_no_volume()
    {
        var halves = Plan(Lot("1", Column(0, 0, 40, 30) with { Upper = 5 }), Lot("2", Column(0, 0, 40, 30) with { Lower = 5 }));
        Assert.Equal("Open space has no volume to balance.", Assert.Single(Judge(halves, [Parcel]).Findings).Message);
    }

    [Fact]
    public void A_gap_across_the_seam_between_two_parents_is_found()
    {
        Extent[] parents = [Registered("A", Column(0, 0, 20, 30)), Registered("B", Column(20.001, 0, 40, 30))];
        Judge(Plan(Lot("1", Column(0, 0, 40, 30))), parents).IsAccepted();
        Assert.Single(Judge(Plan(Lot("1", Column(0, 0, 19.993, 30)), Lot("2", Column(20.007, 0, 40, 30))), parents).Errors());
    }

    [Fact]
    public void A_consolidation_may_not_swallow_the_lane_between_its_parents()
    {
        Extent[] parents = [Registered("A", Column(0, 0, 20, 30)), Registered("B", Column(20.05, 0, 40, 30))];
        Assert.Equal("outside-parent", Assert.Single(Judge(Plan(Lot("1", Column(0, 0, 40, 30))), parents).Errors()).Rule);
    }

    [Fact]
    public void Parents_are_those_whose_space_a_child_takes()
    {
        Extent[] parents = [Registered("A", Column(0, 0, 20, 30)), Registered("B", Column(20, 0, 40, 30))];
        var verdict = Judge(Plan(Lot("1", Column(0, 0, 20.005, 30)), Lot("2", Column(20.005, 0, 40, 30))), parents);
        Assert.Equal(["1 A", "2 B"], verdict.Lineage.Select(descent => $"{descent.Child.Name} {descent.Parent.Name}"));
    }

    [Fact]
    public void A_broken_lot_hides_no_gap_beside_it_and_is_none_itself()
    {
        var floorless = Shell(Sound(new Prism([Ring(0, 0, 40, 0, 0, 30)], 0, 3)).Faces.Skip(1));
        var errors = Judge(Plan(Lot("1", floorless)), [Registered("P", Room(0, 0, 0, 40, 30, 3))]).Errors();
        Assert.Equal(["not-closed", "gap"], errors.Select(error => error.Rule));
        Assert.Equal(1800, errors[1].Volume!.Value, tolerance: 1);
    }

    [Fact]
    public void A_cancelled_check_goes_no_further()
    {
        var plan = PlanCheck.Alone(Plan(Lot("1", Column(0, 0, 40, 30))), RegisterSettings.Default);
        Assert.Throws<OperationCanceledException>(() => PlanCheck.Against(plan, new([Parcel], [], []), new(canceled: true)));
    }

    [Fact]
    public void An_easement_fills_no_gap()
    {
        var easement = Lot("E", Column(20, 0, 40, 30)) with { Class = UnitClass.Easement };
        Assert.Equal("gap", Assert.Single(Judge(Plan(Lot("1", Column(0, 0, 20, 30)), easement), [Parcel]).Errors()).Rule);
    }

    [Fact]
    public void A_remainder_needs_a_parent_and_something_left_of_it()
    {
        Assert.Contains("extinguishes no unit", Assert.Single(Judge(Plan(Remainder("CM"))).Errors()).Message);
        var filled = Plan(Lot("1", Column(0, 0, 39.995, 30)), Remainder("CM"));
        Assert.Contains("leave nothing", Assert.Single(Judge(filled, [Parcel]).Errors()).Message);
    }

    [Theory]
    [InlineData(40.008, 0)]
    [InlineData(40.016, 1)]
    public void An_audit_warns_when_small_steps_have_added_up(double east, int warnings)
    {
        var findings = PlanCheck.Creep([Parcel], [Registered("1", Column(0, 0, east, 30))], RegisterSettings.Default);
        Assert.Equal(Enumerable.Repeat(Severity.Warning, warnings), findings.Select(finding => finding.Severity));
    }
}
