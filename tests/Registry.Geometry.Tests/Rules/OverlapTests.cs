using Registry.Geometry.Shapes;
using Registry.Geometry.Tests.Support;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Units;
using static Registry.Geometry.Tests.Support.Make;

namespace Registry.Geometry.Tests.Rules;

public class OverlapTests
{
    private static Polyhedron Cube => Block(0, 0, 0, 4, 4, 4);

    [Theory]
    [InlineData(4, 0, 0)]
    [InlineData(4, 1, 1)]
    [InlineData(4, 4, 0)]
    [InlineData(4, 4, 4)]
    [InlineData(3.99, 0, 0)]
    public void Contact_at_a_face_an_edge_or_a_corner_is_no_overlap(double x, double y, double z) =>
        Assert.Empty(Overlaps(Cube, Block(x, y, z, x + 4, y + 4, z + 4)));

    [Fact]
    public void An_overlap_is_sized_located_and_drawn()
    {
        var overlap = Assert.Single(Overlaps(Cube, Block(3.97, 1, 1, 8, 3, 3)));
        Assert.Equal((0.06, 0.12), (Math.Round(overlap.Area!.Value, 6), Math.Round(overlap.Volume!.Value, 6)));
        Assert.InRange(overlap.Depth!.Value, 0.025, 0.0301);

        var region = Sound(Assert.Single(overlap.Region));
        Assert.Equal(0.12, region.Volume!.Value, 6);
        Assert.True(region.Contains(overlap.At!.Value));
        Assert.StartsWith("1/NEW overlaps 2/NEW by 0.12 m³, up to 30 mm deep, near E 3.985 N ", overlap.Message);
    }

    [Fact]
    public void A_wide_sliver_passes_and_a_small_bite_does_not()
    {
        Assert.Empty(Overlaps(Block(0, 0, 0, 30, 30, 3.007), Block(0, 0, 3, 30, 30, 6)));
        Assert.Single(Overlaps(Cube, Block(3.988, 3.988, 3.988, 8, 8, 8)));
    }

    [Fact]
    public void The_same_space_twice_and_one_inside_another_overlap()
    {
        Assert.Equal(64, Assert.Single(Overlaps(Cube, Cube)).Volume!.Value, 6);
        Assert.Equal(1, Assert.Single(Overlaps(Cube, Block(1, 1, 1, 2, 2, 2))).Volume!.Value, 6);
    }

    [Fact]
    public void A_lot_in_a_void_does_not_overlap_its_host() =>
        Assert.Empty(Overlaps(new Polyhedron([Cube.Shells[0], Faces(1, 1, 1, 3, 3, 3)]), Block(1, 1, 1, 3, 3, 3)));

    [Fact]
    public void Bars_that_cross_with_no_corner_in_each_other_overlap() =>
        Assert.Equal(1, Assert.Single(Overlaps(Block(0, 2, 0, 5, 3, 1), Block(2, 0, 0, 3, 5, 1))).Volume!.Value, 6);

    [Theory]
    [InlineData(0.008, 0)]
    [InlineData(0.02, 1)]
    public void Almost_coplanar_faces_overlap_only_where_they_part_by_the_tolerance(double tilt, int overlaps)
    {
        var tilted = Bent(Cube, node => node.X + node.Z == 8 ? node with { Z = 4 + tilt } : node);
        Assert.Equal(overlaps, Overlaps(tilted, Block(0, 0, 4, 4, 4, 8)).Count);
    }

    [Fact]
    public void The_warp_of_a_face_is_allowed_on_top()
    {
        var warped = Bent(Cube, node => node == new Point3(4, 4, 4) ? node with { Z = 4.03 } : node);
        Assert.Empty(Overlaps(warped, Block(0, 0, 4.005, 4, 4, 8)));
    }

    [Theory]
    [InlineData(-500, -490)]
    [InlineData(900, 903)]
    public void A_column_owns_every_height(double lower, double upper) =>
        Assert.Equal(upper - lower, Assert.Single(Overlaps(Column(0, 0, 4, 4), Block(3, 3, lower, 9, 9, upper))).Volume!.Value, 6);

    [Fact]
    public void Open_units_overlap_by_an_area_and_no_volume()
    {
        var overlap = Assert.Single(Overlaps(Column(0, 0, 4, 4), Room(3, 0, 50, 9, 4, Open)));
        Assert.Equal((4, null), (overlap.Area, overlap.Volume));
        Assert.True(overlap.At!.Value.Z > 50);
        Assert.Empty(Overlaps(Room(0, 0, -Open, 4, 4, 50), Room(0, 0, 50, 4, 4, Open)));
    }

    [Theory]
    [InlineData(0.007, 0)]
    [InlineData(0.013, 1)]
    public void A_long_curved_boundary_between_columns_is_judged_by_its_thickness(double excess, int overlaps)
    {
        var around = new Prism([Column(-80, -80, 80, 80).Rings[0], Disc(0, 0, 40).Rings[0]]);
        var found = Overlaps(Disc(0, 0, 40 + excess), around);
        Assert.Equal(overlaps, found.Count);
        Assert.All(found, overlap => Assert.InRange(overlap.Depth!.Value, 0.010, excess + Side.ChordError));
    }

    [Fact]
    public void Parts_of_one_lot_may_touch_but_not_overlap()
    {
        Judge(Plan(Lot("1", Cube, Block(4, 0, 0, 8, 4, 4)))).IsAccepted();
        Assert.StartsWith("Parts 1 and 2 of 1/NEW overlap", Assert.Single(Judge(Plan(Lot("1", Cube, Cube))).Errors()).Message);
    }

    [Fact]
    public void A_bite_across_the_seam_between_two_parts_is_found() =>
        Assert.Single(Judge(Plan(Lot("1", Cube, Block(4, 0, 0, 8, 4, 4)), Lot("2", Block(3.993, 1, 1, 4.007, 3, 3)))).Errors());

    [Fact]
    public void A_broken_unit_hides_no_fault_of_another() => Assert.Equal(
        ["not-closed", "overlap"],
        Judge(Plan(Lot("1", Shell(Cube.Shells[0].Skip(1))), Lot("2", Cube), Lot("3", Cube))).Errors().Select(error => error.Rule));

    [Fact]
    public void A_primary_part_too_thin_for_the_ball_is_degenerate_but_an_easement_is_not()
    {
        var thin = Lot("1", Block(0, 0, 0, 9, 9, 0.009));
        Assert.Equal("degenerate", Assert.Single(Judge(Plan(thin)).Errors()).Rule);
        Judge(Plan(thin with { Class = UnitClass.Easement })).IsAccepted();
    }

    [Fact]
    public void The_thickness_is_a_setting()
    {
        var loose = new RegisterSettings { Tolerances = Tolerances.Default with { Thickness = 0.05 } };
        Judge(Plan(Lot("1", Cube), Lot("2", Block(3.96, 0, 0, 8, 4, 4))), settings: loose).IsAccepted();
    }

    private static List<Finding> Overlaps(Shape first, Shape second)
    {
        var errors = Judge(Plan(Lot("1", first), Lot("2", second))).Errors();
        Assert.All(errors, error => Assert.Equal("overlap", error.Rule));
        Assert.Equal(errors.Count, Judge(Plan(Lot("1", second)), neighbours: [Registered("2", first)]).Errors().Count);
        return errors;
    }
}
