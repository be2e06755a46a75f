using System.Globalization;
using System.Text.Json.Nodes;
using static Registry.Formats.Tests.Writing.RoundTripTests;

namespace Registry.Formats.Tests.Writing;

/// <summary>What the writers give, as other people's programs read it.</summary>
public sealed class IndependentReaderTests : IDisposable
{
    private readonly Workbench bench = new();

    [Fact]
    public void Xmllint_finds_the_LandXML_well_formed_with_every_reference_resolved()
    {
        File.WriteAllBytes(bench["plan.xml"], Written(Assorted(), "landxml"));
        string Ask(string path) => bench.Run("xmllint", "--nonet", "--xpath", path, "plan.xml").Trim();

        Assert.Equal("http://www.landxml.org/schema/LandXML-1.2", Ask("namespace-uri(/*)"));
        Assert.Equal("<a> & \"b\"", Ask("string(//*[local-name() = 'Parcel']/@name)"));
        Assert.Equal("5", Ask("count(//*[local-name() = 'VolumeGeom'])"));
        Assert.Equal("0", Ask("count(//@pntRef[not(. = //*[local-name() = 'CgPoint']/@name)])"));
    }

    [Fact]
    public void Ogrinfo_finds_valid_GeoJSON_with_the_same_areas_in_the_same_CRS()
    {
        File.WriteAllBytes(bench["plan.geojson"], Written(Assorted(), "geojson"));

        var totals = bench.Run("ogrinfo", "-q", "plan.geojson", "-dialect", "sqlite", "-sql",
            "select sum(st_area(geometry)) as area, min(st_isvalid(geometry)) as valid, max(st_srid(geometry)) as srid from plan");

        var area = double.Parse(totals.Split("area (Real) = ")[1].Split('\n')[0], CultureInfo.InvariantCulture);
        Assert.Equal(Assorted().Checked().Units.Sum(unit => unit.Area!.Value), area, 0.01);
        Assert.Contains("valid (Integer) = 1", totals, StringComparison.Ordinal);
        Assert.Contains("srid (Integer) = 7855", totals, StringComparison.Ordinal);
    }

    [Fact]
    public void Ogrinfo_finds_a_JSON_FG_feature_for_each_part()
    {
        File.WriteAllBytes(bench["plan.json"], Written(Assorted(), "jsonfg"));

        var shown = bench.Run("ogrinfo", "-al", "plan.json");

        Assert.Contains("Feature Count: 8", shown, StringComparison.Ordinal);
        Assert.Contains("name (String) = hollow", shown, StringComparison.Ordinal);
    }

    [Fact]
    public void A_CityJSON_viewer_finds_outward_faces_around_the_same_volumes()
    {
        File.WriteAllBytes(bench["plan.city.json"], Written(Assorted(), "cityjson"));

        var volumes = JsonNode.Parse(bench.Run("node", Checkout.PathOf("tests/checkers/read-cityjson.mjs"), "plan.city.json"))!;

        // Open ends are cut 50 m beyond the plan's heights of 0 m to 10 m.
        var bay = Assorted().Unit("bay").Prism().Area * 3;
        double[] expected = [91 * 110, bay, 100 * 55, 100 * 51, 300 + (25 * 110), 1000 - 64, 100 * 57.5];
        Assert.Equal(expected, Assorted().Units.Select(unit => (double)volumes[unit.Name]!), (a, b) => Math.Abs(a - b) < 0.01);
    }

    [Theory]
    [InlineData("gltf")]
    [InlineData("glb")]
    public void The_glTF_validator_finds_no_fault(string format)
    {
        File.WriteAllBytes(bench["plan"], Written(Assorted(), format));

        var report = JsonNode.Parse(bench.Run("node", Checkout.PathOf("tests/checkers/validate-gltf.mjs"), "plan"))!;

        Assert.Equal("[]", report["issues"]!["messages"]!.ToJsonString());
        Assert.Equal(7, (int)report["info"]!["drawCallCount"]!);
    }

    public void Dispose() => bench.Dispose();
}
