using Registry.Ifc.Tests.Support;
using static Registry.Ifc.Tests.Support.Sketch;

namespace Registry.Ifc.Tests.Position;

public sealed class PlacementTests
{
    private const string Inch = $"[IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'inch',[IFCMEASUREWITHUNIT(IFCRATIOMEASURE(25.4),{Millimetre})])]";
    private const string Turned = "[IFCLOCALPLACEMENT($,[IFCAXIS2PLACEMENT3D(<100,0,5>,$,<~0,1,0>)])]";
    private const string Across = "[IFCGRIDAXIS('A',[IFCPOLYLINE((<0,7>,<20,7>))],.T.)]";
    private const string Along = "[IFCGRIDAXIS('1',[IFCPOLYLINE((<10,0>,<10,20>))],.T.)]";
    private const string Crossing = $"[IFCVIRTUALGRIDINTERSECTION(({Across},{Along}),(1,2,3))]";

    [Theory]
    [InlineData(Millimetre, 0.001)]
    [InlineData("[IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.)]", 0.01)]
    [InlineData(Foot, 0.3048)]
    [InlineData(Inch, 0.0254)]
    public void Lengths_become_metres(string unit, double size) => Reading.AssertNear(
        new(100 * size, 100 * size, 100 * size), Reading.Read(File(Space(1, "A", Cube(0, 100)), unit), "spaces").Units[0].Box().Max);

    [Fact]
    public void A_file_without_a_unit_of_length_is_refused() =>
        Assert.Contains("no unit of length", Reading.Refusal(File(Space(1, "A"), "")));

    [Theory]
    [InlineData($"[IFCLOCALPLACEMENT({Turned},[IFCAXIS2PLACEMENT3D(<10,0,1>,$,$)])]", 99, 11, 7)]
    [InlineData($"[IFCLOCALPLACEMENT({Turned},[IFCAXIS2PLACEMENT2D(<10,0>,<~0,1>)])]", 99, 9, 6)]
    [InlineData($"[IFCGRIDPLACEMENT({Crossing},$)]", 91, 9, 9)]
    [InlineData($"[IFCGRIDPLACEMENT({Turned},{Crossing},<~0,1>)]", 91, 7, 9)]
    public void Placements_nest_and_follow_grids(string placement, double x, double y, double z)
    {
        const string Grid = $"[IFCGRID('grid',$,$,$,$,{Turned},$,({Across}),({Along}),$,$)]";
        Reading.AssertNear(new(x, y, z), Reading.Read(File(Space(1, "A", placement: placement) + Grid), "spaces").Units[0].Box().Centre);
    }
}
