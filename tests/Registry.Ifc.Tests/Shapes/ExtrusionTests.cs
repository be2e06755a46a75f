using Registry.Geometry.Shapes;
using Registry.Ifc.Tests.Support;
using static Registry.Ifc.Tests.Support.Sketch;

namespace Registry.Ifc.Tests.Shapes;

public sealed class ExtrusionTests
{
    private const string Rectangle = "[IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4,2)]";
    private const string Square = "[IFCPOLYLINE((<0,0>,<4,0>,<4,4>,<0,4>,<0,0>))]";
    private const string Circle = "[IFCCIRCLE([IFCAXIS2PLACEMENT2D(<2,2>,$)],1)]";
    private const string Degree =
        "[IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',"
        + "[IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943),[IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.)])])]";

    [Theory]
    [InlineData(Rectangle, 8)]
    [InlineData("[IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,4,3,1)]", 8 + Math.PI)]
    [InlineData("[IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,4,3,0.5,$,$)]", 6)]
    [InlineData("[IFCCIRCLEPROFILEDEF(.AREA.,$,$,2)]", 4 * Math.PI)]
    [InlineData("[IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,2,1)]", 3 * Math.PI)]
    [InlineData("[IFCELLIPSEPROFILEDEF(.AREA.,$,$,2,1)]", 2 * Math.PI)]
    [InlineData("[IFCTRAPEZIUMPROFILEDEF(.AREA.,$,$,4,2,3,0.5)]", 9)]
    [InlineData("[IFCLSHAPEPROFILEDEF(.AREA.,$,$,4,3,1,$,$,$)]", 6)]
    [InlineData("[IFCUSHAPEPROFILEDEF(.AREA.,$,$,4,3,1,0.5,$,$,$)]", 6)]
    [InlineData("[IFCTSHAPEPROFILEDEF(.AREA.,$,$,4,3,1,0.5,$,$,$,$,$)]", 5)]
    [InlineData("[IFCZSHAPEPROFILEDEF(.AREA.,$,$,4,3,1,0.5,$,$)]", 6)]
    [InlineData("[IFCISHAPEPROFILEDEF(.AREA.,$,$,3,4,1,0.5,$,$,$)]", 6)]
    [InlineData("[IFCCSHAPEPROFILEDEF(.AREA.,$,$,4,3,0.5,1,$)]", 5)]
    [InlineData($"[IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{Square})]", 16)]
    [InlineData($"[IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,{Square},({Circle}))]", 16 - Math.PI)]
    [InlineData(
        $"[IFCCOMPOSITEPROFILEDEF(.AREA.,$,({Rectangle},[IFCCIRCLEPROFILEDEF(.AREA.,$,[IFCAXIS2PLACEMENT2D(<9,0>,$)],1)]),$)]",
        8 + Math.PI)]
    [InlineData($"[IFCDERIVEDPROFILEDEF(.AREA.,$,{Rectangle},[IFCCARTESIANTRANSFORMATIONOPERATOR2D($,$,<1,1>,2)],$)]", 32)]
    [InlineData($"[IFCMIRROREDPROFILEDEF(.AREA.,$,{Rectangle},*,$)]", 8)]
    public void A_profile_has_its_area(string profile, double area) => Assert.Equal(3 * area, Volume(Extruded(profile)), 0.01);

    [Theory]
    [InlineData("[IFCINDEXEDPOLYCURVE([IFCCARTESIANPOINTLIST2D(((3,2),(2,3),(1,2)))],(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))),$)]", 2)]
    [InlineData($"[IFCTRIMMEDCURVE({Circle},(IFCPARAMETERVALUE(0)),(IFCPARAMETERVALUE(90)),.T.,.PARAMETER.)]", 1)]
    [InlineData($"[IFCTRIMMEDCURVE({Circle},(IFCPARAMETERVALUE(0)),(IFCPARAMETERVALUE(90)),.F.,.PARAMETER.)]", 3)]
    [InlineData($"[IFCTRIMMEDCURVE({Circle},(<2,1>),(<2,3>),.T.,.CARTESIAN.)]", 2)]
    public void An_arc_stays_an_arc(string arc, int quarters)
    {
        var curve = $"[IFCCOMPOSITECURVE(([IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,{arc})]),.F.)]";
        var text = File(Space(1, "A", Extruded($"[IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{curve})]")), $"{Metre},{Degree}");
        var sweep = quarters * Math.PI / 2;
        Assert.Equal((sweep - Math.Sin(sweep)) / 2, Assert.IsType<Prism>(Reading.Read(text, "spaces").Units[0].Parts[0].Shape).Area, 1e-9);
    }

    [Theory]
    [InlineData("<0,0>,<4,0>,<4,2>,<6,2>,<4,2>,<4,5>,<0,5>", "", 20)] // A spike.
    [InlineData("<0,0>,<4,0>,<4,5>,<0,5>,<0,2>,<1,2>,<1,3>,<2,3>,<2,1>,<1,1>,<1,2>,<0,2>", "", 18)] // A hole reached by a slit.
    [InlineData("<0,0>,<4,0>,<4,5>,<0,5>", "[IFCPOLYLINE((<0,1>,<1,1>,<1,2>,<0,2>))]", 19)] // A void on the rim.
    public void A_profile_that_runs_back_over_itself_is_mended_with_a_note(string outline, string voids, double area)
    {
        var item = Extruded($"[IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,[IFCPOLYLINE(({outline}))],({voids}))]");
        var plan = Reading.Read(File(Space(1, "A", item)), "spaces");

        Assert.Equal(3 * area, plan.Units[0].Volume(), 1e-9);
        Assert.Equal("mended", Assert.Single(plan.Judged().Findings).Rule);
    }

    [Theory]
    [InlineData("<0,0>,<4,5>,<4,0>,<0,4>", "crosses itself")]
    [InlineData("<0,0>,<1,0>,<3,0>,<4,0>,<4,1>,<3,1>,<3,0>,<1,0>,<1,1>,<0,1>", "runs back over itself")]
    public void A_profile_that_is_not_one_area_is_refused(string outline, string fault)
    {
        var item = Extruded($"[IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,[IFCPOLYLINE(({outline}))])]");
        Assert.Contains(fault, Assert.Single(Reading.Read(File(Space(1, "A", item)), "spaces").Judged().Errors()));
    }

    [Theory]
    [InlineData("<0,0>,<4,0>", "<4,0>,<4,5>,<0,5>", "<0,5>,<0,0>")]
    [InlineData("<0,0>,<4,0>", "<0,5>,<4,5>,<4,0>", "<0,5>,<0,0>")] // The second runs backwards.
    [InlineData("<4,0>,<0,0>", "<4,0>,<4,5>,<0,5>", "<0,5>,<0,0>")] // The first does.
    [InlineData("<0,0>,<4,0>", "<0,5>,<4,5>,<4,0.004>", "<0,5>,<0,0>")] // Rounding parts two ends.
    public void Segments_join_at_the_ends_that_meet(params string[] lines) => Assert.Equal(60, Volume(OfSegments(lines)), 1e-9);

    [Fact]
    public void A_gap_between_segments_is_not_bridged()
    {
        var text = File(Space(1, "A", OfSegments("<0,0>,<4,0>", "<4,0.5>,<4,5>,<0,5>", "<0,5>,<0,0>")));
        Assert.Contains(Reading.Read(text, "spaces").Judged().Errors(), error => error.Contains("gap of 500 mm", StringComparison.Ordinal));
    }

    [Fact]
    public void A_spline_bounds_a_profile()
    {
        const string Parabola = "[IFCBSPLINECURVEWITHKNOTS(2,(<0,0>,<1,3>,<2,0>),.UNSPECIFIED.,.F.,.F.,(3,3),(0,1),.UNSPECIFIED.)]";
        Assert.Equal(6, Volume(Extruded($"[IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{Parabola})]")), 0.01);
    }

    [Theory]
    [InlineData($"[IFCEXTRUDEDAREASOLID({Rectangle},$,<~0,0,-1>,3)]", 24)]
    [InlineData($"[IFCEXTRUDEDAREASOLID({Rectangle},$,<~3,0,4>,5)]", 32)]
    [InlineData($"[IFCEXTRUDEDAREASOLID({Rectangle},[IFCAXIS2PLACEMENT3D(<0,0,0>,<~1,0,0>,$)],<~0,0,1>,3)]", 24)]
    [InlineData($"[IFCEXTRUDEDAREASOLIDTAPERED({Rectangle},$,<~0,0,1>,3,[IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2,1)])]", 14)]
    [InlineData($"[IFCREVOLVEDAREASOLID({Rectangle},$,[IFCAXIS1PLACEMENT(<3,0,0>,<~0,1,0>)],3.14159265)]", 24 * Math.PI)]
    [InlineData("[IFCSWEPTDISKSOLID([IFCPOLYLINE((<0,0,0>,<10,0,0>,<10,10,0>))],1,$,$,$)]", 20 * Math.PI)]
    [InlineData($"[IFCCSGSOLID([IFCRIGHTCIRCULARCYLINDER({Origin},3,1)])]", 3 * Math.PI)]
    public void A_sweep_has_its_volume(string item, double volume) => Assert.Equal(volume, Volume(item), 0.004 * volume);

    [Fact]
    public void A_disk_swept_along_part_of_a_line_is_not_taken_for_the_whole()
    {
        const string Half = "[IFCSWEPTDISKSOLID([IFCPOLYLINE((<0,0,0>,<10,0,0>,<10,10,0>))],1,$,0,1)]";
        Assert.Contains("the whole of a curve", Assert.Single(Reading.Read(File(Space(1, "A", Half)), "spaces").Findings).Message);
    }

    internal static double Volume(string item) => Reading.Read(File(Space(1, "A", item)), "spaces").Units[0].Volume();

    internal static string Extruded(string profile) => $"[IFCEXTRUDEDAREASOLID({profile},{Origin},<~0,0,1>,3)]";

    private static string OfSegments(params string[] lines)
    {
        var segments = lines.Select(line => $"[IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,[IFCPOLYLINE(({line}))])]");
        return Extruded($"[IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,[IFCCOMPOSITECURVE(({string.Join(',', segments)}),.F.)])]");
    }
}
