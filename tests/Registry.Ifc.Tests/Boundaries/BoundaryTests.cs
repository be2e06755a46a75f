using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Ifc.Tests.Support;
using Registry.Model;
using Registry.Model.Plans;
using static Registry.Ifc.Tests.Support.Building;

namespace Registry.Ifc.Tests.Boundaries;

/// <summary>Most cases stand in one shell, 10 m by 4 m by 3 m inside, with walls of 0.3 m and slabs of 0.2 m.</summary>
public sealed class BoundaryTests : IDisposable
{
    private readonly Building building = new();

    [Theory]
    [InlineData("interior", 0, 4.9, 0, 3)]
    [InlineData("median", -0.15, 5, -0.1, 3.1)]
    [InlineData("exterior", -0.3, 5, -0.2, 3.2)]
    public void A_lot_ends_where_its_kind_of_boundary_says(string boundary, double west, double east, double lower, double upper) =>
        AssertBlock(Block(west, east, west, 4 - west, lower, upper), TwoFlats().Read(boundary).Unit("A"));

    [Fact]
    public void Each_face_names_its_element_and_its_position()
    {
        var plan = Shell().Room("A", Block(0, 2, 0, 4)).Wall(Block(2, 2.1, 0, 4), "partition").Room("A", Block(2.1, 4.9, 0, 4))
            .Wall(Block(4.9, 5.1, 0, 4), "party").Room("B", Block(5.1, 10, 0, 4)).Read("exterior");
        var marks = Assert.Single(plan.Unit("A").Parts).Marks
            .Select(mark => $"{plan.Elements.Single(element => element.GlobalId == mark.Element).Name} {mark.Position}");
        Assert.Equal(
            ["floor Exterior", "north Exterior", "partition Within", "party Median", "roof Exterior", "south Exterior", "west Exterior"],
            marks.Order());
    }

    [Theory]
    [InlineData("interior", "median", 5)]
    [InlineData("median", "Interior", 4.9)]
    [InlineData("interior", "exterior", 5)]
    public void A_property_chooses_for_one_wall_but_never_gives_it_to_both_sides(string boundary, string position, double east) =>
        Assert.Equal(east, TwoFlats(position).Read(boundary).Unit("A").Box().Max.X, 1e-5);

    [Fact]
    public void A_lot_can_take_the_whole_of_a_wall_to_common_space()
    {
        Shell().Room("A", Block(0, 4.9, 0, 4)).Wall(Block(4.9, 5.1, 0, 4), position: "exterior").Room("-", Block(5.1, 10, 0, 4));
        Assert.Equal(5.1, building.Read("median").Unit("A").Box().Max.X, 1e-5);
    }

    [Fact]
    public void A_wall_to_common_space_is_shared()
    {
        Shell().Room("A", Block(0, 4.9, 0, 4)).Wall(Block(4.9, 5.1, 0, 4)).Room("-", Block(5.1, 10, 0, 4));
        Assert.Equal(5, building.Read("exterior").Unit("A").Box().Max.X, 1e-5);
    }

    [Fact]
    public void A_position_that_is_none_of_the_three_is_refused() =>
        Assert.Contains("is 'middle'", Assert.Throws<InputException>(() => TwoFlats("middle").Read("median")).Message);

    [Theory]
    [InlineData(null, 120)]
    [InlineData("interior", 120 - 0.48)]
    public void A_column_in_a_room_is_the_lots_unless_the_file_keeps_it_out(string? position, double volume)
    {
        var column = Block(3, 3.4, 2, 2.4);
        Shell().Column(column, position).Room("A", new Prism([.. Block(0, 10, 0, 4).Rings, .. column.Rings], 0, 3));
        Assert.Equal(volume, building.Read("interior").Unit("A").Volume(), 1e-3);
    }

    [Fact]
    public void A_pilaster_does_not_bend_the_median()
    {
        Corner[] notched = [new(0, 0), new(4.9, 0), new(4.9, 1), new(4.5, 1), new(4.5, 1.5), new(4.9, 1.5), new(4.9, 4), new(0, 4)];
        Shell().Room("A", new Prism([new(notched)], 0, 3)).Column(Block(4.5, 5, 1, 1.5))
            .Wall(Block(4.9, 5.1, 0, 4)).Room("B", Block(5.1, 10, 0, 4));
        AssertBlock(Block(-0.15, 5, -0.15, 4.15, -0.1, 3.1), building.Read("median").Unit("A"));
    }

    [Fact]
    public void A_lining_does_not_shift_the_median()
    {
        Shell().Room("A", Block(0, 4.65, 0, 4)).Wall(Block(4.65, 4.8, 0, 4)).Wall(Block(4.75, 5.25, 0, 4)).Room("B", Block(5.25, 10, 0, 4));
        AssertMeetAt(5, building.Read("median"));
    }

    [Fact]
    public void Two_leaves_are_divided_in_their_cavity()
    {
        Shell().Room("A", Block(0, 4.8, 0, 4)).Wall(Block(4.8, 4.97, 0, 4)).Wall(Block(5.03, 5.2, 0, 4)).Room("B", Block(5.2, 10, 0, 4));
        AssertMeetAt(5, building.Read("median"));
    }

    [Theory]
    [InlineData(-0.15, 3.2)]
    [InlineData(0.02, 2.4)]
    public void A_room_drawn_too_large_or_too_small_is_measured_by_its_walls_and_slabs(double inset, double ceiling)
    {
        Shell().Room("A", Block(inset, 10 - inset, inset, 4 - inset, 0.05, ceiling));
        AssertBlock(Block(0, 10, 0, 4), building.Read("interior").Unit("A"));
    }

    [Fact]
    public void Where_there_is_no_wall_the_boundary_is_virtual_and_stays_put()
    {
        var plan = Shell().Room("A", Block(0, 5, 0, 4)).Room("B", Block(5, 10, 0, 4)).Read("median");
        AssertMeetAt(5, plan);
        var mark = Assert.Single(plan.Unit("A").Parts[0].Marks, mark => mark.Position == BoundaryPosition.Virtual);
        Assert.Equal((5, null), (Math.Round(mark.At.X, 6), mark.Element));
    }

    [Fact]
    public void A_flat_and_its_car_space_are_two_parts()
    {
        var lot = TwoFlats().Room("A car", Block(20, 22.5, 0, 5, 0, 2)).Read("median").Unit("A");
        Assert.Equal(
            [("A", 70.864), ("A car", 25)], lot.Parts.Zip(lot.Solids(), (part, solid) => (part.Label, Math.Round(solid.Volume!.Value, 3))));
    }

    [Fact]
    public void A_stairwell_has_another_neighbour_on_each_storey()
    {
        building.Shell(0, 10, 0, 4, 0, 6.2).Room("A", Block(0, 3, 0, 4, 0, 6.2)).Slab(Block(3, 10, 0, 4, 3, 3.2))
            .Wall(Block(3, 3.4, 0, 4)).Room("B", Block(3.4, 10, 0, 4))
            .Wall(Block(3, 3.1, 0, 4, 3.2, 6.2)).Room("A", Block(3.1, 10, 0, 4, 3.2, 6.2));
        var plan = building.Read("median");
        AssertBlock(Block(3.2, 10.15, -0.15, 4.15, -0.1, 3.1), plan.Unit("B"));
        Assert.Equal(10.3 * 4.3 * 6.4, Assert.Single(plan.Unit("A").Solids()).Volume!.Value + plan.Unit("B").Volume(), 1e-3);
    }

    [Theory]
    [InlineData("interior", 10 * 4 * 4.0)]
    [InlineData("exterior", 10.6 * 4.6 * (5 - 1.15 + 0.5))]
    public void A_lot_follows_a_gabled_roof_above_a_flat_ceiling_or_a_sloping_one(string boundary, double volume)
    {
        static double Pitch(Point3 at) => 5 - Math.Abs(at.Y - 2);
        building.Slab(Block(-0.3, 10.3, -0.3, 4.3, -0.2, 0)).Wall(Block(-0.3, 10.3, -0.3, 0)).Wall(Block(-0.3, 10.3, 4, 4.3))
            .Wall(Block(-0.3, 0, 0, 4)).Wall(Block(10, 10.3, 0, 4))
            .Slab(Sloped(Block(-1, 11, -1, 2), Pitch, at => Pitch(at) + 0.3))
            .Slab(Sloped(Block(-1, 11, 2, 5), Pitch, at => Pitch(at) + 0.3))
            .Room("A", Sloped(Block(0, 10, 0, 2), _ => 0, Pitch)).Room("A", Block(0, 10, 2, 4, 0, 3));
        Assert.Equal(volume, Assert.Single(building.Read(boundary).Unit("A").Solids()).Volume!.Value, 1e-3);
    }

    [Fact]
    public void Neighbours_meet_in_a_curved_wall()
    {
        static Ring Circle(double radius) => new([new(5 + radius, 2, 1), new(5 - radius, 2, 1)]);
        var plan = Shell().Room("A", new Prism([Circle(1.2)], 0, 3)).Wall(new Prism([Circle(1.4), Circle(1.2)], 0, 3))
            .Room("B", new Prism([.. Block(0, 10, 0, 4).Rings, Circle(1.4)], 0, 3)).Read("median");
        Assert.Equal(Math.PI * 1.3 * 1.3 * 3.2, plan.Unit("A").Volume(), 0.02);
        Assert.Equal(10.3 * 4.3 * 3.2, plan.Units.Sum(unit => unit.Volume()), 0.02);
        Assert.Empty(plan.Judged().Errors());
    }

    [Fact]
    public void An_interior_boundary_leaves_no_tooth_at_an_inner_corner()
    {
        Shell().Wall(Block(4.9, 5.1, 0, 4)).Wall(Block(0, 10, 1.9, 2.1)).Room("B", Block(5.1, 10, 0, 1.9))
            .Room("A", Block(0, 4.9, 0, 1.9)).Room("A", Block(0, 4.9, 2.1, 4)).Room("A", Block(5.1, 10, 2.1, 4));
        Assert.Equal(3 * (40 - (5.1 * 2.1)), building.Read("interior").Unit("A").Volume(), 1e-3);
    }

    [Fact]
    public void Rooms_that_overlap_are_still_refused()
    {
        var plan = Shell().Room("A", Block(0, 5.05, 0, 4)).Room("B", Block(5, 10, 0, 4)).Read("median");
        Assert.Contains("overlaps", Assert.Single(plan.Judged().Errors()));
    }

    [Fact]
    public void A_model_without_elements_gives_no_boundary() =>
        Assert.Contains("no walls", Assert.Throws<InputException>(() => building.Room("A", Block(0, 5, 0, 4)).Read("median")).Message);

    public void Dispose() => building.Dispose();

    private static void AssertBlock(Prism expected, PlanUnit lot)
    {
        Reading.AssertNear(expected.Box.Min, lot.Box().Min, 1e-5);
        Reading.AssertNear(expected.Box.Max, lot.Box().Max, 1e-5);
        Assert.Equal(expected.Area * expected.Box.Size.Z, Assert.Single(lot.Solids()).Volume!.Value, 1e-3);
    }

    private static void AssertMeetAt(double x, Plan plan)
    {
        AssertBlock(Block(-0.15, x, -0.15, 4.15, -0.1, 3.1), plan.Unit("A"));
        AssertBlock(Block(x, 10.15, -0.15, 4.15, -0.1, 3.1), plan.Unit("B"));
    }

    private Building Shell() => building.Shell(0, 10, 0, 4);

    private Building TwoFlats(string? position = null) =>
        Shell().Room("A", Block(0, 4.9, 0, 4)).Wall(Block(4.9, 5.1, 0, 4), "party", position).Room("B", Block(5.1, 10, 0, 4));
}
