using Registry.Ifc.Tests.Support;
using static Registry.Ifc.Tests.Shapes.ExtrusionTests;
using static Registry.Ifc.Tests.Support.Sketch;

namespace Registry.Ifc.Tests.Shapes;

/// <summary>Shapes made of other shapes, mostly of a cube of 2 m at the origin.</summary>
public sealed class CombinedShapeTests
{
    private const string Level = "[IFCPLANE([IFCAXIS2PLACEMENT3D(<0,0,1.5>,$,$)])]";
    private const string Slope = "[IFCPLANE([IFCAXIS2PLACEMENT3D(<1,0,2>,<~1,0,1>,$)])]";
    private const string Corner = "[IFCPOLYLINE((<-1,-1>,<1,-1>,<1,1>,<-1,1>,<-1,-1>))]";

    [Theory]
    [InlineData($"[IFCHALFSPACESOLID({Level},.F.)]", 6)]
    [InlineData($"[IFCHALFSPACESOLID({Level},.T.)]", 2)]
    [InlineData($"[IFCHALFSPACESOLID({Slope},.F.)]", 7)]
    [InlineData($"[IFCPOLYGONALBOUNDEDHALFSPACE({Level},.F.,{Origin},{Corner})]", 7.5)]
    public void A_half_space_clips(string halfSpace, double volume) => Assert.Equal(volume, Volume(Clipped(Cube(), halfSpace)), 1e-6);

    [Fact]
    public void Every_operand_of_a_chain_is_applied() =>
        Assert.Equal(
            5.75, Volume(Clipped(Clipped(Cube(), $"[IFCHALFSPACESOLID({Level},.F.)]"), $"[IFCHALFSPACESOLID({Slope},.F.)]")), 1e-6);

    [Theory]
    [InlineData("UNION", 14)]
    [InlineData("DIFFERENCE", 6)]
    [InlineData("INTERSECTION", 2)]
    public void Solids_combine(string operation, double volume) =>
        Assert.Equal(volume, Volume($"[IFCBOOLEANRESULT(.{operation}.,{Cube()},{Cube(1.5)})]"), 1e-6);

    [Theory]
    [InlineData("[IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,<10,0,0>,2,$)]", 48, 14, 4, 3)]
    [InlineData("[IFCCARTESIANTRANSFORMATIONOPERATOR3D(<~-1,0,0>,<~0,1,0>,<10,0,0>,$,<~0,0,1>)]", 6, 10, 2, 1.5)]
    [InlineData("[IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,$,<0,0,0>,1,$,2,3)]", 36, 2, 4, 4.5)]
    public void A_mapped_item_is_moved_scaled_and_mirrored(string target, double volume, double x, double y, double z)
    {
        var shape = $"[IFCSHAPEREPRESENTATION({Context},'Body','CSG',({Clipped(Cube(), $"[IFCHALFSPACESOLID({Level},.F.)]")}))]";
        var item = $"[IFCMAPPEDITEM([IFCREPRESENTATIONMAP({Origin},{shape})],{target})]";
        var unit = Reading.Read(File(Space(1, "A", item)), "spaces").Units[0];
        Assert.Equal(volume, unit.Volume(), 1e-6);
        Reading.AssertNear(new(x, y, z), unit.Box().Max);
    }

    [Theory]
    [InlineData("[IFCSECTIONEDSPINE($,$,$)]", "IFCSECTIONEDSPINE")]
    [InlineData("[IFCEXTRUDEDAREASOLID([IFCOPENCROSSPROFILEDEF($,$,$)],$,<~0,0,1>,3)]", "IFCOPENCROSSPROFILEDEF")]
    public void A_shape_that_cannot_be_evaluated_is_an_error_of_its_space_alone(string item, string entity)
    {
        var verdict = Reading.Read(File(Space(1, "Attic", $"{Cube()},{item}") + Space(2, "Hall")), "spaces").Judged();
        Assert.Contains(verdict.Errors(), error => error.Contains("space 'Attic' (space1)") && error.Contains(entity));
        Assert.Equal([null, 8], verdict.Units.Select(unit => unit.Volume));
    }

    [Fact]
    public void A_bounding_box_is_no_body()
    {
        var text = File($"#1=IFCSPACE('space1',$,'A',$,$,$,{Shape("[IFCBOUNDINGBOX(<0,0,0>,1,1,1)]", "Box", "BoundingBox")},$,$,$,$);");
        Assert.Equal("degenerate", Assert.Single(Reading.Read(text, "spaces").Judged().Findings).Rule);
    }

    internal static string Clipped(string solid, string halfSpace) => $"[IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,{solid},{halfSpace})]";
}
