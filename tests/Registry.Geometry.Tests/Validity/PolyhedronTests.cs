using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;
using static Registry.Geometry.Tests.Support.Make;

namespace Registry.Geometry.Tests.Validity;

public class PolyhedronTests
{
    private static Face[] Cube => Faces(0, 0, 0, 4, 4, 4);

    [Fact]
    public void A_cube_is_sound_and_strongly_connected()
    {
        var verdict = Check(Shell(Cube), OptionalAxioms.A2 | OptionalAxioms.A7);
        Assert.Equal(64, verdict.Solid!.Volume!.Value, 9);
        Assert.Equal(16, verdict.Solid.Area, 9);
        Assert.Equal(Connectivity.C2, verdict.Connectivity);
    }

    [Fact]
    public void A0_A_warped_face_gets_the_same_triangles_from_either_side_and_any_corner()
    {
        Point3[] floor = [new(0, 0, 4), new(4, 0, 4), new(4, 4, 4.03), new(0, 4, 4)];
        var below = Sound(Bent(Shell(Cube), node => node == new Point3(4, 4, 4) ? floor[2] : node));
        var walls = Faces(0, 0, 4, 4, 4, 8).Skip(1).Select(face => face.Mapped(node => node == new Point3(4, 4, 4) ? floor[2] : node));
        var above = Sound(Shell([Face.Of(floor[1], floor[0], floor[3], floor[2]), .. walls]));
        Assert.Equal(below.SpansAt(2.1, 1.7)[0].Upper, above.SpansAt(2.1, 1.7)[0].Lower, 12);
        Assert.Equal(128, below.Volume!.Value + above.Volume!.Value, 9);
    }

    [Theory]
    [InlineData(0.0009, true)]
    [InlineData(0.004, false)]
    public void A1_Nodes_merge_only_within_the_node_tolerance(double apart, bool isSound)
    {
        var ceiling = Cube[1].Mapped(node => node with { Z = node.Z + apart });
        Assert.Equal(isSound, Check(Shell([Cube[0], ceiling, .. Cube[2..]])).Solid is not null);
    }

    [Fact]
    public void A2_A_node_on_only_two_faces_is_refused_only_on_request()
    {
        var shape = Shell([Cube[0], Face.Of(new(0, 0, 4), new(1, 0, 4), new(4, 0, 4), new(4, 4, 4), new(0, 4, 4)), .. Cube[2..]]);
        Assert.Empty(Check(shape).Faults);
        Assert.Equal(new(1, 0, 4), OnlyFault(shape, "A2", OptionalAxioms.A2).At);
    }

    [Fact]
    public void A3_A_hole_outside_its_face_is_refused()
    {
        var ceiling = new Face([Cube[1].Rings[0], Faces(5, 1, 4, 6, 2, 5)[0].Rings[0]]);
        Assert.Contains(Check(Shell([Cube[0], ceiling, .. Cube[2..]])).Faults, fault => fault.Axiom == "A3");
    }

    [Fact]
    public void A5_A_face_whose_edges_cross_is_refused_at_the_crossing()
    {
        var twisted = Bent(Shell(Cube), node => node.Y == 4 ? node with { X = node.X == 0 ? 3 : 1 } : node);
        var crossings = Check(twisted).Faults.Where(fault => fault.Axiom == "A5").ToList();
        Assert.Equal(2, crossings.Count);
        Assert.All(crossings, fault => Assert.Equal(0, (fault.At with { Z = 0 }).DistanceTo(new(2, 8.0 / 3, 0)), 6));
    }

    [Fact]
    public void A6_A_missing_face_is_one_fault_that_names_an_edge()
    {
        var fault = OnlyFault(Shell(Cube[1..]), "A6");
        Assert.Equal((FaultKind.NotClosed, 0), (fault.Kind, fault.At.Z));
        Assert.Contains("the edge from E ", fault.Description);
    }

    [Fact]
    public void A6_A_face_wound_the_wrong_way_is_refused_in_a_survey_and_mended_in_a_mesh()
    {
        var shape = Shell([.. Cube[..5], Cube[5].Reversed()]);
        Assert.StartsWith("face 6 is wound against", OnlyFault(shape, "A6").Description);

        var mended = Check(shape with { IsMesh = true });
        Assert.Equal(64, mended.Solid!.Volume!.Value, 9);
        Assert.Single(mended.Mends);
    }

    [Fact]
    public void A7_A_hole_filled_by_another_face_is_allowed_and_holes_on_holes_only_by_default()
    {
        var hole = Faces(1, 1, 4, 3, 3, 5)[0].Rings[0];
        var ceiling = new Face([Cube[1].Rings[0], hole]);
        Assert.Empty(Check(Shell([Cube[0], ceiling, new Face([hole]).Reversed(), .. Cube[2..]]), OptionalAxioms.A7).Faults);

        // Two blocks that stand one on the other with the same hole in both of the faces that meet.
        var upper = Faces(0.5, 0.5, 4, 3.5, 3.5, 6);
        var floor = new Face([upper[0].Rings[0], [.. hole.Reverse()]]);
        var shape = Shell([Cube[0], ceiling, .. Cube[2..], floor, .. upper[1..]]);
        Assert.Contains(Check(shape, OptionalAxioms.A7).Faults, fault => fault.Axiom == "A7");
        Assert.DoesNotContain(Check(shape).Faults, fault => fault.Axiom == "A7");
    }

    [Theory]
    [InlineData(0.039, 0)]
    [InlineData(0.041, 1)]
    public void A8_Flatness_is_measured_from_the_least_squares_plane(double lift, int faults)
    {
        var verdict = Check(Bent(Shell(Cube), node => node == new Point3(4, 4, 4) ? node with { Z = 4 + lift } : node));
        Assert.Equal(faults, verdict.Faults.Count(fault => fault is { Axiom: "A8", Kind: FaultKind.NotFlat }));
    }

    [Fact]
    public void A9_A_node_that_rests_on_a_face_is_no_fault()
    {
        Assert.Equal(64 - (64.0 / 3), Sound(Dented(apex: 0)).Volume!.Value, 9);
    }

    [Fact]
    public void A10_A_dent_that_passes_through_the_floor_is_refused()
    {
        var faults = Check(Dented(apex: -1)).Faults;
        Assert.Equal(4, faults.Count);
        Assert.All(faults, fault => Assert.Equal(("A10", 0), (fault.Axiom, Math.Round(fault.At.Z, 3))));
    }

    [Fact]
    public void AE1_An_open_edge_must_be_vertical()
    {
        var open = Faces(0, 0, 0, 4, 4, Open).Where((_, face) => face != 1);
        Assert.Null(Sound(Shell(open)).Volume);

        var leaning = Bent(Shell(open), node => node.Z == Open ? node with { X = node.X + 1 } : node);
        Assert.Contains(Check(leaning).Faults, fault => fault.Axiom == "AE1");
    }

    [Fact]
    public void S1_Two_faces_back_to_back_are_refused()
    {
        var fin = Face.Of(new(4, 0, 0), new(6, 0, 0), new(6, 0, 4), new(4, 0, 4));
        Assert.StartsWith("face 7 lies on face 8", OnlyFault(Shell([.. Cube, fin, fin.Reversed()]), "S1").Description);
    }

    [Fact]
    public void Faults_of_different_kinds_are_all_reported()
    {
        var warped = Bent(Shell(Cube[1..]), node => node == new Point3(4, 4, 4) ? node with { Z = 5 } : node);
        Assert.Equal(["A6", "A8"], Check(warped).Faults.Select(fault => fault.Axiom).Order());
    }

    [Fact]
    public void A_shell_that_is_wholly_inside_out_is_turned() =>
        Assert.Equal(64, Sound(Shell(Cube.Select(face => face.Reversed()))).Volume!.Value, 9);

    [Fact]
    public void A_cavity_is_outside_the_solid()
    {
        var solid = Sound(new Polyhedron([Cube, Faces(1, 1, 1, 3, 3, 3)]));
        Assert.Equal(56, solid.Volume!.Value, 9);
        Assert.Equal([(3, 4), (0, 1)], solid.SpansAt(1.5, 2));
        Assert.False(solid.Contains(new(2, 2, 2)));
    }

    [Theory]
    [InlineData(5, FaultKind.Orientation)]
    [InlineData(3, FaultKind.SelfIntersection)]
    public void A_cavity_that_is_not_inside_is_refused(double west, FaultKind kind) =>
        Assert.Equal(kind, Check(new Polyhedron([Cube, Faces(west, 1, 1, west + 2, 3, 3)])).Faults[0].Kind);

    [Theory]
    [InlineData(4, 4, 0, Connectivity.C1)]
    [InlineData(4, 4, 1, Connectivity.C1)]
    [InlineData(4, 4, 4, Connectivity.C0)]
    [InlineData(5, 4, 0, Connectivity.Apart)]
    public void Non_manifold_joints_are_sound_and_graded(double x, double y, double z, Connectivity expected)
    {
        var verdict = Check(Shell([.. Cube, .. Faces(x, y, z, x + 2, y + 2, z + 4)]));
        Assert.Equal((80, expected), (Math.Round(verdict.Solid!.Volume!.Value, 9), verdict.Connectivity));
        Assert.NotNull(verdict.WeakPoint);
    }

    [Fact]
    public void Walls_that_are_open_at_both_ends_make_a_column() => Assert.True(Sound(Shell(Faces(0, 0, -Open, 4, 4, Open)[2..])).IsColumn);

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(1e300)]
    public void A_coordinate_that_is_no_position_is_degenerate(double x) =>
        Assert.Equal(FaultKind.Degenerate, OnlyFault(Bent(Shell(Cube), node => node.X == 4 ? node with { X = x } : node), "A1").Kind);

    private static ShapeFault OnlyFault(Shape shape, string axiom, OptionalAxioms optional = OptionalAxioms.None)
    {
        var fault = Assert.Single(Check(shape, optional).Faults);
        Assert.Equal(axiom, fault.Axiom);
        return fault;
    }

    /// <summary>The cube with its ceiling pushed down to a point.</summary>
    private static Polyhedron Dented(double apex)
    {
        var edgePlane = Cube[1].Rings[0];
        return Shell([Cube[0], .. Cube[2..], .. edgePlane.Select((node, i) => Face.Of(node, edgePlane[(i + 1) % 4], new(2, 2, apex)))]);
    }
}
