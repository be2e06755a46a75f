using Registry.Formats.Writing;
using Registry.Model.Plans;
using static Registry.Formats.Tests.Support.Geo;

namespace Registry.Formats.Tests.Gis;

public sealed class RejectsTests : IDisposable
{
    private static readonly ReadOptions FirstLoad = Read.Plainly with { IsFirstLoad = true };

    private static readonly string Dirty = Collection(
        Mga,
        Feature("'name':'bow','owners':'Ada'", "{'type':'Polygon','coordinates':[[[0,0],[9,9],[9,0],[0,9],[0,0]]]}"),
        Feature("'name':'twin'", Box(20, 0, 30, 9)),
        Feature("'name':'TWIN'", Box(30, 0, 40, 9)),
        Feature("'name':null", Box(40, 0, 50, 9)),
        Feature("'name':'undrawn'", "null"),
        Feature("'name':'empty'", "{'type':'Polygon','coordinates':[[]]}"));

    private readonly Workbench bench = new();

    [Fact]
    public void In_a_first_load_a_bad_name_is_a_finding_on_each_parcel_that_claims_it()
    {
        var findings = Read.Text(Dirty, FirstLoad).Findings.Where(finding => finding.Rule == "name");

        Assert.Equal(["twin/P1 TWIN [feature 3]/P1", "[feature 4]/P1"], findings.Select(finding => string.Join(' ', finding.Units)));
        Read.Refuses(() => Read.Text(Dirty, FirstLoad with { NameField = "pin" }), "it has no \"pin\"");
    }

    [Theory]
    [InlineData("lots.geojson")]
    [InlineData("lots.gpkg")]
    public void In_a_first_load_a_shape_that_is_no_area_is_a_finding_on_its_parcel(string file)
    {
        var line = Feature("'name':'fence'", "{'type':'LineString','coordinates':[[0,0],[9,9]]}");
        File.WriteAllText(bench["lots.geojson"], Collection(Mga, Feature("'name':'1'"), line));
        bench.Run("ogr2ogr", "lots.gpkg", "lots.geojson");

        var finding = Assert.Single(bench.Plan(file, FirstLoad).Findings, each => each.Units.Count > 0);

        Assert.Equal(("degenerate", "fence"), (finding.Rule, finding.Units.Single().Name));
        Read.Refuses(() => bench.Plan(file), "feature 2");
        Read.Refuses(() => bench.Plan(file, FirstLoad with { Skip = new("1") }), "feature 2");
    }

    [Fact]
    public void A_GIS_shows_the_findings_and_what_it_saves_has_the_same_faults()
    {
        var plan = Read.Text(Dirty, FirstLoad);
        using (var file = File.Create(bench["rejects.geojson"]))
        {
            RejectsFile.Write(plan with { Findings = plan.Checked().Findings }, file);
        }

        var shown = bench.Run("ogrinfo", "-al", "rejects.geojson");
        bench.Run("ogr2ogr", "saved.gpkg", "rejects.geojson");

        Assert.Contains("Feature Count: 6", shown, StringComparison.Ordinal);
        Assert.Contains("GDA2020 / MGA zone 55", shown, StringComparison.Ordinal);
        Assert.Contains("rules (String) = self-intersection", shown, StringComparison.Ordinal);
        Assert.Contains("faultEasting (Real) = 4.5", shown, StringComparison.Ordinal);
        Assert.Equal(plan.Errors(), bench.Plan("rejects.geojson", FirstLoad).Errors());
        Assert.Equal(plan.Described(), bench.Plan("saved.gpkg", FirstLoad).Described());
    }

    [Fact]
    public void Solids_and_parts_keep_their_shapes()
    {
        var plan = Writing.RoundTripTests.Assorted();
        using var file = new MemoryStream();

        RejectsFile.Write(plan, file);

        Assert.Equal(plan.Described(), Read.Bytes(file.ToArray(), FirstLoad with { PlanId = plan.Id }).Described());
    }

    public void Dispose() => bench.Dispose();
}
