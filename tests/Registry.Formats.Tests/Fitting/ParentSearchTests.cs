using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;
using Registry.Validation.Fitting;
using static Registry.Formats.Tests.Fitting.Ground;

namespace Registry.Formats.Tests.Fitting;

public class ParentSearchTests
{
    private static readonly Extent[] Street = Lots("OLD", Oblong(0, 0, 20, 30), Oblong(20, 0, 40, 30), Oblong(40, 0, 60, 30)).Extents();

    [Fact]
    public void Covered_units_are_parents_and_a_clipped_neighbour_is_not() =>
        Assert.Equal("1/OLD 2/OLD", Found(Lots("NEW", Oblong(0, 0, 40.5, 9), Oblong(0, 9, 40.5, 20), Oblong(0, 20, 40.5, 30))));

    [Fact]
    public void Storeys_that_clip_a_neighbour_do_not_add_up_to_covering_it()
    {
        var storeys = Enumerable.Range(0, 20).Select(floor => Oblong(0, 0, 21, 30) with { Lower = floor, Upper = floor + 1 });

        Assert.Equal("1/OLD", Found(Lots("NEW", [.. storeys])));
    }

    [Fact]
    public void A_small_building_has_its_site_as_parent_only_with_a_remainder()
    {
        var building = Lots("NEW", Oblong(25, 5, 30, 10) with { Lower = 0, Upper = 3 });
        PlanUnit remainder = new("CM1", UnitClass.CommonProperty, []) { IsRemainder = true };

        Assert.Equal("", Found(building));
        Assert.Equal("2/OLD", Found(building with { Units = [.. building.Units, remainder] }));
    }

    [Fact]
    public void A_stratum_has_no_parent_on_the_base_level()
    {
        var plan = Lots("NEW", Oblong(0, 0, 20, 30));

        Assert.Equal("", Found(plan with { Units = [plan.Units[0] with { Level = Level.Stratum }] }));
    }

    private static string Found(Plan plan) => string.Join(' ', ParentSearch.Covered(plan.Checked(), Street));
}
