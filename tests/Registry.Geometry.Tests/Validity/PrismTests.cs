using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;
using static Registry.Geometry.Tests.Support.Make;

namespace Registry.Geometry.Tests.Validity;

public class PrismTests
{
    private static Ring Square => Ring(0, 0, 10, 0, 10, 10, 0, 10);

    public static TheoryData<double[], double> SoundRings => new()
    {
        { [0, 0, 0, 10, 10, 10, 10, 0], 100 },
        { [0, 0, 10, 0, 10, 0, 10, 10, 0, 10, 0, 0], 100 },
        { [0, 0, 5, 0, 10, 0, 10, 10, 0, 10], 100 },
        { [0, 0, 10, 0, 10, 10, 5, 2, 0, 10], 60 },
        { [0, 0, 10, 0, 10, 10, 5, 10, 7, 6, 3, 6, 5, 10, 0, 10], 92 },
    };

    public static TheoryData<double[], string> BrokenRings => new()
    {
        { [0, 0, 10, 10, 10, 0, 0, 10], "A10" },
        { [0, 0, 10, 0, 15, 0, 10, 0, 10, 10, 0, 10], "S1" },
        { [0, 0, 5, 0, 10, 0], "S1" },
        { [0, 0, 10, 0, 0, 0], "A1" },
        { [0, 0, 10, 0, 10, 10, 0, 10, 0, 0, 10, 0, 10, 10, 0, 10], "A3" },
    };

    [Theory]
    [MemberData(nameof(SoundRings))]
    public void A_ring_may_run_either_way_repeat_corners_and_touch_itself(double[] ring, double area)
    {
        var solid = Sound(new Prism([Ring(ring)], 0, 2));
        Assert.Equal(area, solid.Area, 9);
        Assert.True(solid.Footprint.IsValid);
        Assert.Equal(2 * area, Sound(Shell(solid.Faces)).Volume!.Value, 9);
    }

    [Theory]
    [MemberData(nameof(BrokenRings))]
    public void A_ring_without_a_clear_inside_is_refused(double[] ring, string axiom) =>
        Assert.Contains(Check(new Prism([Ring(ring)])).Faults, fault => fault.Axiom == axiom);

    [Theory]
    [InlineData(15)]
    [InlineData(5)]
    public void A_spike_or_slit_that_only_the_node_tolerance_closes_is_dropped_with_a_note(double tip)
    {
        var verdict = Check(new Prism([Ring(0, 0, 10, 0, 10, 5, tip, 5, 10, 5.0006, 10, 10, 0, 10)]));
        Assert.Equal(100, verdict.Solid!.Area, tolerance: 0.01);
        Assert.All(verdict.Solid.Nodes, node => Assert.True(node.X is 0 or 10));
        Assert.Single(verdict.Mends);
    }

    [Fact]
    public void A_hole_may_touch_the_outline() => Assert.Equal(90, Sound(new Prism([Square, Ring(5, 0, 7, 5, 3, 5)])).Area, 9);

    [Fact]
    public void A_hole_from_side_to_side_leaves_two_pieces_joined_along_edges() =>
        Assert.Equal(Connectivity.C1, Check(new Prism([Square, Ring(5, 0, 7, 5, 5, 10, 3, 5)])).Connectivity);

    [Theory]
    [InlineData(12, "A3")]
    [InlineData(9, "A10")]
    public void A_hole_that_is_not_inside_is_refused(double west, string axiom) =>
        Assert.Equal(axiom, Check(new Prism([Square, Column(west, 2, west + 2, 4).Rings[0]])).Faults[0].Axiom);

    [Fact]
    public void A_top_below_the_bottom_is_degenerate() =>
        Assert.Equal(FaultKind.Degenerate, Assert.Single(Check(new Prism([Square], 3, 2)).Faults).Kind);

    [Fact]
    public void Arcs_give_exact_areas_and_chords_that_stay_near_them()
    {
        var solid = Sound(Disc(0, 0, 50));
        Assert.Equal(Math.PI * 2500, solid.Area, 9);
        Assert.InRange(solid.Area - solid.Footprint.Area, 0, Math.Tau * 50 * Side.ChordError);
    }

    [Fact]
    public void An_arc_that_swings_across_another_side_is_refused() =>
        Assert.NotEmpty(Check(new Prism([new([new(0, 0), new(10, 0), new(10, 2, -0.8), new(0, 2)])])).Faults);
}
