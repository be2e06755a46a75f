using Registry.Ifc.Tests.Support;
using static Registry.Ifc.Tests.Shapes.ExtrusionTests;
using static Registry.Ifc.Tests.Support.Sketch;

namespace Registry.Ifc.Tests.Shapes;

/// <summary>Shapes that are given by their faces. The tetrahedron holds 4.5 m³ and the cylinder 3π.</summary>
public sealed class BoundaryShapeTests
{
    private const string Corners = "[IFCCARTESIANPOINTLIST3D(((0,0,0),(3,0,0),(0,3,0),(0,0,3)))]";
    private const string Plane = $"[IFCPLANE({Origin})]";

    private static readonly int[][] Triangles = [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]];

    public static TheoryData<string> Tetrahedra =>
    [
        $"[IFCFACETEDBREP([IFCCLOSEDSHELL(({Faces(3)}))])]",
        $"[IFCFACEBASEDSURFACEMODEL(([IFCCONNECTEDFACESET(({Faces(3)}))]))]",
        $"[IFCSHELLBASEDSURFACEMODEL(([IFCOPENSHELL(({Faces(3, 0, ..2)}))],[IFCOPENSHELL(({Faces(3, 0, 2..)}))]))]",
        $"[IFCTRIANGULATEDFACESET({Corners},$,.T.,((1,3,2),(1,2,4),(2,3,4),(1,4,3)),$)]",
        $"[IFCTRIANGULATEDFACESET({Corners},$,.T.,((1,2,3),(1,2,4),(2,3,4),(1,4,3)),(4,3,2,1))]",
        $"[IFCPOLYGONALFACESET({Corners},.T.,({string.Join(',', Triangles.Select(Indexed))}),$)]",
    ];

    [Theory]
    [MemberData(nameof(Tetrahedra))]
    public void Faces_enclose_their_volume_however_they_are_wound_or_split(string item) => Assert.Equal(4.5, Volume(item), 1e-9);

    [Fact]
    public void A_void_is_a_cavity() =>
        Assert.Equal(
            36 - 4.5, Volume($"[IFCFACETEDBREPWITHVOIDS([IFCCLOSEDSHELL(({Faces(6)}))],([IFCCLOSEDSHELL(({Faces(3, 0.5)}))]))]"), 1e-9);

    [Theory]
    [InlineData($"[IFCCYLINDRICALSURFACE({Origin},1)]")]
    [InlineData($"[IFCSURFACEOFLINEAREXTRUSION([IFCARBITRARYCLOSEDPROFILEDEF(.CURVE.,$,[IFCCIRCLE({Origin},1)])],{Origin},<~0,0,1>,3)]")]
    public void A_wall_that_goes_right_round_needs_no_seam(string surface)
    {
        var (bottom, top) = (Arc(0, 1, 1), Arc(3, 1, 1));
        var faces =
            $"{Face(Plane, Loop(Back(bottom)))},{Face(Plane, Loop(Forth(top)))},{Face(surface, Loop(Forth(bottom)), Loop(Back(top)))}";
        Assert.Equal(3 * Math.PI, Volume($"[IFCADVANCEDBREP([IFCCLOSEDSHELL(({faces}))])]"), 0.01);
    }

    [Fact]
    public void A_wall_may_have_a_seam()
    {
        var (bottom, top, seam) = (Arc(0, 1, 1), Arc(3, 1, 1), Line("1,0,0", "1,0,3"));
        var wall = Face($"[IFCCYLINDRICALSURFACE({Origin},1)]", Loop(Forth(bottom), Forth(seam), Back(top), Back(seam)));
        var faces = $"{Face(Plane, Loop(Back(bottom)))},{Face(Plane, Loop(Forth(top)))},{wall}";
        Assert.Equal(3 * Math.PI, Volume($"[IFCADVANCEDBREP([IFCCLOSEDSHELL(({faces}))])]"), 0.01);
    }

    [Theory]
    [InlineData($"[IFCCYLINDRICALSURFACE({Origin},1)]")]
    [InlineData(
        "[IFCRATIONALBSPLINESURFACEWITHKNOTS(2,1,((<1,0,0>,<1,0,3>),(<1,1,0>,<1,1,3>),(<0,1,0>,<0,1,3>),"
        + "(<-1,1,0>,<-1,1,3>),(<-1,0,0>,<-1,0,3>)),"
        + ".UNSPECIFIED.,.F.,.F.,.F.,(3,2,3),(2,2),(0,1,2),(0,1),.UNSPECIFIED.,"
        + "((1,1),(0.70710678,0.70710678),(1,1),(0.70710678,0.70710678),(1,1)))]")]
    public void Half_a_cylinder_has_half_the_volume(string surface) => Assert.Equal(1.5 * Math.PI, Volume(HalfCylinder(surface)), 0.02);

    internal static string HalfCylinder(string surface)
    {
        var (bottom, top, east, west) = (Arc(0, 1, -1), Arc(3, 1, -1), Line("1,0,0", "1,0,3"), Line("-1,0,0", "-1,0,3"));
        var (sill, head) = (Line("-1,0,0", "1,0,0"), Line("-1,0,3", "1,0,3"));
        string[] faces =
        [
            Face(Plane, Loop(Back(bottom), Back(sill))),
            Face(Plane, Loop(Forth(top), Forth(head))),
            Face(Plane, Loop(Forth(sill), Forth(east), Back(head), Back(west))),
            Face(surface, Loop(Forth(bottom), Forth(west), Back(top), Back(east))),
        ];
        return $"[IFCADVANCEDBREP([IFCCLOSEDSHELL(({string.Join(',', faces)}))])]";
    }

    [Fact]
    public void A_dome_curves_both_ways()
    {
        string[] corners = ["0,0,0", "3,0,0", "3,3,0", "0,3,0"];
        var edges = corners.Select((corner, i) => Line(corner, corners[(i + 1) % 4])).ToList();
        const string Dome = "[IFCBSPLINESURFACEWITHKNOTS(2,2,((<0,0,0>,<0,1.5,0>,<0,3,0>),(<1.5,0,0>,<1.5,1.5,4>,<1.5,3,0>),"
            + "(<3,0,0>,<3,1.5,0>,<3,3,0>)),.UNSPECIFIED.,.F.,.F.,.F.,(3,3),(3,3),(0,1),(0,1),.UNSPECIFIED.)]";
        var faces = $"{Face(Plane, Loop([.. edges.Select(Back).Reverse()]))},{Face(Dome, Loop([.. edges.Select(Forth)]))}";
        Assert.Equal(4, Volume($"[IFCADVANCEDBREP([IFCCLOSEDSHELL(({faces}))])]"), 0.02);
    }

    [Fact]
    public void An_open_shell_is_kept_for_the_rules_to_refuse()
    {
        var plan = Reading.Read(File(Space(1, "A", $"[IFCFACETEDBREP([IFCCLOSEDSHELL(({Faces(3, 0, ..3)}))])]")), "spaces");
        Assert.Contains(plan.Judged().Findings, finding => finding.Rule == "not-closed");
    }

    private static string Indexed(int[] corners) =>
        $"[IFCINDEXEDPOLYGONALFACE(({string.Join(',', corners.Select(corner => corner + 1))}))]";

    private static string Faces(double size, double at = 0, Range? some = null)
    {
        string[] corners = [$"<{at},{at},{at}>", $"<{at + size},{at},{at}>", $"<{at},{at + size},{at}>", $"<{at},{at},{at + size}>"];
        var loops = Triangles[some ?? ..].Select(triangle => string.Join(',', triangle.Select(corner => corners[corner])));
        return string.Join(',', loops.Select(loop => $"[IFCFACE(([IFCFACEOUTERBOUND([IFCPOLYLOOP(({loop}))],.T.)]))]"));
    }

    private static string Edge(string from, string to, string curve) =>
        $"[IFCEDGECURVE([IFCVERTEXPOINT(<{from}>)],[IFCVERTEXPOINT(<{to}>)],{curve},.T.)]";

    private static string Line(string from, string to) => Edge(from, to, $"[IFCPOLYLINE((<{from}>,<{to}>))]");

    private static string Arc(int height, int fromX, int toX) =>
        Edge($"{fromX},0,{height}", $"{toX},0,{height}", $"[IFCCIRCLE([IFCAXIS2PLACEMENT3D(<0,0,{height}>,$,$)],1)]");

    private static string Forth(string edge) => $"[IFCORIENTEDEDGE(*,*,{edge},.T.)]";

    private static string Back(string edge) => $"[IFCORIENTEDEDGE(*,*,{edge},.F.)]";

    private static string Loop(params string[] edges) => $"[IFCFACEBOUND([IFCEDGELOOP(({string.Join(',', edges)}))],.T.)]";

    private static string Face(string surface, params string[] loops) => $"[IFCADVANCEDFACE(({string.Join(',', loops)}),{surface},.T.)]";
}
