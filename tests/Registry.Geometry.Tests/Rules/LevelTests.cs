using Registry.Geometry.Tests.Support;
using Registry.Model;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;
using static Registry.Geometry.Tests.Support.Make;

namespace Registry.Geometry.Tests.Rules;

public class LevelTests
{
    private static Extent Parcel => Registered("P", Column(0, 0, 40, 30));

    private static PlanUnit Tunnel => Lot("T", Block(-5, 10, -30, 45, 15, -25)) with { Level = Level.Stratum };

    private static Extent OldTunnel => Registered("T", Tunnel.Parts[0].Shape) with { Level = Level.Stratum };

    [Fact]
    public void A_stratum_cuts_only_the_base_units_that_its_plan_names()
    {
        Assert.Contains("'affects'", Assert.Single(Judge(Plan(Tunnel), neighbours: [Parcel]).Errors()).Message);

        var verdict = Judge(Plan(Tunnel) with { Affects = [Parcel.Id] }, neighbours: [Parcel]);
        verdict.IsAccepted();
        Assert.Equal(1000, Assert.Single(verdict.Takings).Volume!.Value, 6);
    }

    [Fact]
    public void A_stratum_may_cut_the_base_units_of_its_own_plan() =>
        Assert.Single(Judge(Plan(Tunnel, Lot("1", Column(0, 0, 40, 30)))).Takings);

    [Fact]
    public void A_first_base_plan_over_a_stratum_names_it()
    {
        var plan = Plan(Lot("1", Column(0, 0, 40, 30)));
        Assert.Single(Judge(plan, neighbours: [OldTunnel]).Errors());
        Judge(plan with { Affects = [OldTunnel.Id] }, neighbours: [OldTunnel]).IsAccepted();
    }

    [Fact]
    public void A_cut_passes_to_the_children_that_it_touches()
    {
        var plan = PlanCheck.Alone(Plan(Lot("1", Column(0, 0, 40, 20)), Lot("2", Column(0, 20, 40, 30))), RegisterSettings.Default);
        var verdict = PlanCheck.Against(plan, new([Parcel], [OldTunnel], [(OldTunnel.Id, Parcel.Id)]));
        verdict.IsAccepted();
        Assert.Equal("1", Assert.Single(verdict.Takings).Base.Name);
    }

    [Fact]
    public void A_new_stratum_descends_from_the_base_lot_that_it_is_cut_out_of_and_an_old_one_from_itself()
    {
        var plan = Plan(Lot("1", Column(0, 0, 40, 30)), Tunnel);
        Assert.Equal(["P", "P"], Judge(plan, [Parcel]).Lineage.Select(descent => descent.Parent.Name));
        Assert.Equal(["P", "T"], Judge(plan, [Parcel, OldTunnel]).Lineage.Select(descent => descent.Parent.Name));
    }

    [Fact]
    public void Two_strata_never_overlap() =>
        Assert.Single(Judge(Plan(Tunnel) with { Affects = [OldTunnel.Id] }, neighbours: [OldTunnel]).Errors());

    [Fact]
    public void An_audit_allows_only_recorded_cuts()
    {
        Assert.Empty(PlanCheck.Audit([Parcel], [OldTunnel], [(OldTunnel.Id, Parcel.Id)], RegisterSettings.Default));
        Assert.Single(PlanCheck.Audit([Parcel], [OldTunnel], [], RegisterSettings.Default));
    }
}
