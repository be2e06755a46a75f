using Registry.Geometry.Construction;
using Registry.Geometry.Shapes;
using Registry.Geometry.Tests.Support;
using static Registry.Geometry.Tests.Support.Make;

namespace Registry.Geometry.Tests.Construction;

public class BooleanTests
{
    [Fact]
    public void A_union_of_two_blocks_has_six_faces_on_their_own_nodes()
    {
        var union = Assert.Single(Booleans.Union([Sound(Block(0, 0, 0, 4, 4, 4)), Sound(Block(4, 0, 0, 9, 4, 4))], Tolerances.Default));
        Assert.Equal(6, union.Faces.Count);
        Assert.Equal(Sound(Block(0, 0, 0, 9, 4, 4)).Nodes.Order(), union.Nodes.Order());
    }

    [Fact]
    public void A_lot_inside_its_parent_leaves_a_cavity()
    {
        var remainder = Assert.Single(Less(Block(0, 0, 0, 4, 4, 4), Block(1, 1, 1, 3, 3, 3)));
        Assert.Equal([6, 6], ((Polyhedron)remainder.Shape).Shells.Select(shell => shell.Count));
        Assert.Equal(56, remainder.Volume!.Value, 9);
    }

    [Theory]
    [InlineData(0.0003)]
    [InlineData(-0.0003)]
    [InlineData(-0.006)]
    public void A_lot_that_ends_a_hair_from_its_parents_wall_leaves_no_fin(double inside) =>
        Assert.Equal(6, Assert.Single(Less(Block(0, 0, 0, 8, 4, 4), Block(inside, inside, inside, 4, 4 - inside, 4 - inside))).Faces.Count);

    [Fact]
    public void A_slab_through_a_column_leaves_one_piece_open_above_and_one_below() => Assert.Equal(
        [(-Open, 0), (3, Open)],
        Less(Column(0, 0, 4, 4), Block(0, 0, 0, 4, 4, 3)).Select(piece => Assert.Single(piece.SpansAt(1, 2))).Order());

    [Fact]
    public void A_sloping_plane_cuts_a_column_into_two_open_solids()
    {
        var (below, above) = Booleans.Cut([Sound(Column(0, 0, 4, 4))], new(new(0, 0, 10), new(-1, 0, 1)), Tolerances.Default);
        Assert.Equal(11, Assert.Single(below).SpansAt(1, 2)[0].Upper, 9);
        Assert.Equal(Open, Assert.Single(above).SpansAt(1, 2)[0].Upper);
        Assert.True(Assert.Single(Booleans.Union([.. below, .. above], Tolerances.Default)).IsColumn);
    }

    [Fact]
    public void A_plane_that_misses_leaves_one_side_empty()
    {
        var (below, above) = Booleans.Cut([Sound(Block(0, 0, 0, 4, 4, 4))], new(new(0, 0, 3.995), Point3.Up), Tolerances.Default);
        Assert.Equal((1, 0), (below.Count, above.Count));
    }

    [Fact]
    public void Arcs_survive_a_remainder_and_a_cut()
    {
        var remainder = Assert.Single(Less(Column(-20, -20, 20, 20), Disc(0, 0, 10)));
        Assert.Equal(1600 - (100 * Math.PI), remainder.Area, 6);

        var (west, _) = Booleans.Cut([remainder], new(new(3, 0, 0), new(1, 0, 0)), Tolerances.Default);
        Assert.InRange(((Prism)Assert.Single(west).Shape).Rings[0].Corners.Count, 7, 12);
    }

    [Fact]
    public void The_space_over_gently_rolling_ground_keeps_every_triangle_apart()
    {
        var ground = Sound(new Ground(12, (x, y) => 10 + (Math.Sin(x * 0.06) * Math.Cos(y * 0.05))).Below);
        var air = Assert.Single(Booleans.Difference([Sound(Ground.Block(12))], [ground], Tolerances.Default));
        Assert.Equal(Sound(Ground.Block(12)).Volume!.Value, ground.Volume!.Value + air.Volume!.Value, tolerance: 0.5);
    }

    private static IReadOnlyList<Solid> Less(Shape whole, Shape taken) =>
        Booleans.Difference([Sound(whole)], [Sound(taken)], Tolerances.Default);
}
