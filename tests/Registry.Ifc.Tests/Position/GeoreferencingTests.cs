using System.Text;
using Registry.Ifc.Tests.Support;
using Registry.Model;
using Registry.Model.Findings;
using static Registry.Ifc.Tests.Support.Sketch;

namespace Registry.Ifc.Tests.Position;

/// <summary>Each model is a cube of 2 m whose x axis points north from E 321000 N 5813000 H 20.</summary>
public sealed class GeoreferencingTests
{
    private const string InMetres = "321000,5813000,20,0,1";

    [Theory]
    [InlineData(Metre, 2, Metre, $"{InMetres},$")]
    [InlineData(Millimetre, 2000, Metre, $"{InMetres},0.001")]
    [InlineData(Millimetre, 2000, Metre, $"{InMetres},$")]
    [InlineData(Millimetre, 2000, Metre, $"{InMetres},1000")]
    [InlineData(Millimetre, 2000, "$", $"{InMetres},0.001")]
    [InlineData(Millimetre, 2000, "$", $"{InMetres},$")]
    [InlineData(Millimetre, 2000, Millimetre, "321000000,5813000000,20000,0,7,1")]
    [InlineData(Metre, 2, Foot, "1053149.606299213,19071522.309711286,65.616797900,0,1,3.280839895013123")]
    public void A_map_conversion_places_the_model_at_its_true_size(string unit, double size, string mapUnit, string conversion) =>
        AssertPlaced(File(Space(1, "A", Cube(0, size)) + Conversion(conversion, mapUnit), unit));

    [Theory]
    [InlineData("ePSet_")]
    [InlineData("ePset_")]
    public void Property_sets_stand_in_for_it_in_IFC2X3(string prefix) => AssertPlaced(File(
        Space(1, "A") + "#5=IFCSITE('site',$,$,$,$,$,$,$,$,(42,21,0),(-71,3,0),0,$,$);\n"
        + Set(
            5,
            $"{prefix}MapConversion",
            "Eastings=321000",
            "Northings=5813000",
            "OrthogonalHeight=20",
            "XAxisAbscissa=0",
            "XAxisOrdinate=1")
        + Set(5, $"{prefix}ProjectedCRS", "Name='EPSG:7855'"),
        schema: "IFC2X3"));

    [Fact]
    public void IFC4X3_may_scale_each_axis() => AssertPlaced(File(
        Space(1, "A") + Conversion($"{InMetres},1,1,1,1").Replace("IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED"), schema: "IFC4X3_ADD2"));

    [Fact]
    public void A_grid_scale_factor_is_applied() => Assert.Equal(
        2 * 0.9996, Reading.Read(File(Space(1, "A") + Conversion($"{InMetres},0.9996")), "spaces").Units[0].Box().Size.X, 1e-8);

    [Fact]
    public void A_placeholder_is_no_position()
    {
        var plan = Reading.Read(File(Space(1, "A") + Conversion("0,0,0,$,$,$")), "spaces");
        Assert.Null(plan.Srid);
        Assert.Contains(plan.Findings, finding => finding.Severity == Severity.Warning && finding.Message.Contains("placeholder"));
    }

    [Fact]
    public void A_latitude_is_no_position() =>
        Assert.Null(Reading.Read(File(Space(1, "A") + "[IFCSITE('site',$,$,$,$,$,$,$,$,(42,21,0),(-71,3,0),0,$,$)]"), "spaces").Srid);

    [Fact]
    public void A_model_in_map_coordinates_needs_no_offset_and_is_not_moved_twice()
    {
        var space = Space(1, "A", placement: "[IFCLOCALPLACEMENT($,[IFCAXIS2PLACEMENT3D(<321000,5813000,20>,$,<~0,1,0>)])]");
        AssertPlaced(File(space + Conversion("0,0,0,$,$,$")));
        Assert.Contains("already in map coordinates", Reading.Refusal(File(space + Conversion("321000,5813000,0,1,0,$"))));
    }

    [Fact]
    public void A_metre_that_is_a_foot_long_is_refused_unless_the_caller_places_the_model()
    {
        var text = File(Space(1, "A") + Conversion($"{InMetres},1", Foot.Replace("FOOT", "METRE")));
        Assert.Matches("called METRE but is 0.3048 m long.*--origin", Reading.Refusal(text));
        Assert.Equal(["origin", "rotation", "crs"], Assert.Throws<InputException>(() => Reading.Read(text, "spaces")).Wording.Options());
        var inspected = IfcReader.Inspect(Encoding.UTF8.GetBytes(text), new("test.ifc"));
        Assert.Equal(["origin", "rotation", "crs"], Assert.Single(inspected.Findings).Wording.Options());
        var plan = IfcReader.Read(Encoding.UTF8.GetBytes(text), new("test.ifc"), new() { Lots = "spaces", IgnoresPosition = true });
        Reading.AssertNear(new(1, 1, 1), plan.Units[0].Box().Centre);
    }

    private static string Conversion(string figures, string mapUnit = Metre) =>
        $"[IFCMAPCONVERSION({Context},[IFCPROJECTEDCRS('EPSG:7855',$,$,$,$,$,{mapUnit})],{figures})]";

    private static void AssertPlaced(string text)
    {
        var plan = Reading.Read(text, "spaces");
        Assert.Equal(7855, plan.Srid);
        Reading.AssertNear(new(320_998, 5_813_000, 20), plan.Units[0].Box().Min);
        Reading.AssertNear(new(321_000, 5_813_002, 22), plan.Units[0].Box().Max);
    }
}
