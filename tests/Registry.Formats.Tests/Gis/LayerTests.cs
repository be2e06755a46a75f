using System.IO.Compression;
using Registry.Model.Findings;
using Registry.Model.Plans;
using static Registry.Formats.Tests.Support.Geo;

namespace Registry.Formats.Tests.Gis;

/// <summary>Reads what GDAL writes.</summary>
public sealed class LayerTests : IDisposable
{
    private const string Pierced = "{'type':'MultiPolygon','coordinates':[[[[20,0],[40,0],[40,20],[20,20],[20,0]],"
        + "[[25,5],[25,9],[29,9],[29,5],[25,5]]],[[[50,0],[55,0],[55,5],[50,0]]]]}";

    private static readonly string Parcels = Collection(
        Mga,
        Feature("'name':'Zoë','lot':12.0,'owners':[{'party':'Ada','share':'1/2'},{'party':'Ben','share':'1/2'}],'upper':7.5"),
        Feature("'name':'2','lot':13.5,'class':'road'", Pierced));

    private readonly Workbench bench = new();

    public LayerTests() => File.WriteAllText(bench["parcels.geojson"], Parcels);

    [Theory]
    [InlineData("lots.gpkg", PlanFormat.GeoPackage)]
    [InlineData("lots.shp", PlanFormat.Shapefile)]
    [InlineData("lots.shp.zip", PlanFormat.Shapefile)]
    public void A_layer_gives_the_same_plan_as_its_GeoJSON(string file, PlanFormat format)
    {
        Convert(file);

        var plan = bench.Plan(file);

        Assert.True(PlanFiles.Recognises(bench.Gather(file)));
        Assert.Equal((format, 7855), (plan.Format, plan.Srid));
        Assert.Equal(Read.Text(Parcels).Described(), plan.Described());
        Assert.Equal(["12", "13.5"], bench.Plan(file, Read.Plainly with { NameField = "LOT" }).Units.Select(unit => unit.Name));
        Read.Refuses(() => bench.Plan(file, Read.Plainly with { NameField = "pin" }), "'owners'");
    }

    [Theory]
    [InlineData("lots.gpkg")]
    [InlineData("lots.shp")]
    public void Long_field_names_fractions_and_a_CRS_without_an_Esri_alias_survive_a_conversion(string file)
    {
        File.WriteAllText(bench["parcels.geojson"], Collection(
            Mga,
            Feature("'pin':1234.56,'description':'Hall','encumbrances':[{'kind':'mortgage','party':'Bank'}]"),
            Feature("'pin':1234567890123450.0,'encumbrances':''")));
        Convert(file, "-a_srs", "EPSG:7844");

        var plan = bench.Plan(file, Read.Plainly with { NameField = "pin" });

        Assert.Equal(["1234.56", "1234567890123450"], plan.Units.Select(unit => unit.Name));
        Assert.Equal((7844, "Hall", "Bank"), (plan.Srid, plan.Units[0].Description, plan.Units[0].Encumbrances.Single().Party));
    }

    [Fact]
    public void Lists_of_words_survive_a_GeoPackage()
    {
        File.WriteAllText(bench["parcels.geojson"], Collection(Mga, Feature("'name':'1','titles':['1/2','3/4']")));
        Convert("lots.gpkg");

        Assert.Equal(["1/2", "3/4"], bench.Plan("lots.gpkg").Unit("1").Titles);
    }

    [Fact]
    public void A_GeoPackage_keeps_arcs_and_solids()
    {
        File.WriteAllText(bench["shapes.csv"], """
            name,WKT
            1,"CURVEPOLYGON(COMPOUNDCURVE((-10 0,10 0),CIRCULARSTRING(10 0,0 10,-10 0)))"
            2,"POLYHEDRALSURFACE Z(((0 0 0,0 -6 0,0 0 6,0 0 0)),((0 0 0,6 0 0,0 -6 0,0 0 0)),((0 0 0,0 0 6,6 0 0,0 0 0)),
               ((6 0 0,0 0 6,0 -6 0,6 0 0)))"
            """);
        bench.Run("ogr2ogr", "shapes.gpkg", "shapes.csv");

        var plan = bench.Plan("shapes.gpkg");

        Assert.Null(plan.Srid);
        Assert.Equal(50 * Math.PI, plan.Unit("1").Prism().Area, 9);
        Assert.Equal(36, plan.Checked().Units[1].Volume!.Value, 9);
    }

    [Fact]
    public void One_of_several_layers_must_be_chosen()
    {
        Convert("lots.gpkg");
        Convert("lots.gpkg", "-update", "-nln", "the \"roads\"", "-where", "class = 'road'");

        Read.Refuses(() => bench.Plan("lots.gpkg"), "choose one of the layers 'parcels', 'the \"roads\"' with --layer");
        Assert.Equal("2", bench.Plan("lots.gpkg", Read.Plainly with { Layer = "THE \"ROADS\"" }).Units.Single().Name);
    }

    [Fact]
    public void A_GeoPackage_with_unwritten_changes_is_refused()
    {
        Convert("lots.gpkg");
        File.WriteAllText(bench["lots.gpkg-wal"], "pending");

        Assert.Contains("close it", Assert.Throws<Model.InputException>(() => bench.Gather("lots.gpkg")).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_Shapefiles_code_page_is_followed_and_never_guessed()
    {
        Convert("lots.shp", "-lco", "ENCODING=CP1250");
        Assert.Equal("Zoë", bench.Plan("lots.shp").Units[0].Name);

        File.WriteAllText(bench["lots.cpg"], "");
        Read.Refuses(() => bench.Plan("lots.shp"), "feature 1: 'Zo\uFFFD' is not UTF-8; name its code page");

        const int LanguageDriverOffset = 29;
        const byte Turkish = 0xCA;
        var table = File.ReadAllBytes(bench["lots.dbf"]);
        table[LanguageDriverOffset] = Turkish;
        File.WriteAllBytes(bench["lots.dbf"], table);
        Assert.Equal("Zoë", bench.Plan("lots.shp").Units[0].Name);
    }

    [Fact]
    public void A_Shapefile_says_what_it_lacks()
    {
        Convert("lots.shp");
        File.Delete(bench["lots.shx"]);
        File.Move(bench["lots.dbf"], bench["LOTS.DBF"]);
        File.WriteAllText(bench["lots.prj"], "PROJCS[\"Town_Grid\",GEOGCS[\"GCS_WGS_1984\"],UNIT[\"Foot_US\",0.3048006]]");

        var plan = bench.Plan("lots.shp");

        Assert.Equal((2, null), (plan.Units.Count, plan.Srid));
        plan.Says(Severity.Warning, "'Town_Grid' has no known EPSG code");
        Read.Refuses(() => Read.Bytes(File.ReadAllBytes(bench["lots.shp"])), "zip it with its .dbf");
        File.Delete(bench["LOTS.DBF"]);
        Read.Refuses(() => bench.Plan("lots.shp"), "the .dbf file, which holds the names, is missing");
    }

    [Fact]
    public void A_zip_that_would_unpack_past_the_limit_is_refused_unopened()
    {
        const int UnpackedSizeOffset = 24;
        Convert("lots.shp");
        var zip = bench.Gather("lots.shp");

        BitConverter.TryWriteBytes(zip.AsSpan(zip.AsSpan().IndexOf("PK\u0001\u0002"u8) + UnpackedSizeOffset), 2_000_000_000);

        Read.Refuses(() => Read.Bytes(zip), "'lots.shp' unpacks to more than the limit");
    }

    [Theory]
    [InlineData("lots.gpkg")]
    [InlineData("lots.shp.zip")]
    public void A_damaged_file_is_read_or_refused(string file)
    {
        Convert(file, "-lco", "SPATIAL_INDEX=NO");
        var sound = bench.Gather(file);

        MutationTests.Survives(random => MutationTests.Damaged(sound, random));
    }

    [Fact]
    public void A_Shapefile_with_a_damaged_member_is_read_or_refused()
    {
        Convert("lots.shp");
        string[] members = ["lots.shp", "lots.shx", "lots.dbf", "lots.prj"];

        MutationTests.Survives(random =>
        {
            var (zipped, victim) = (new MemoryStream(), members[random.Next(members.Length)]);
            using (var zip = new ZipArchive(zipped, ZipArchiveMode.Create))
            {
                foreach (var member in members)
                {
                    using var entry = zip.CreateEntry(member).Open();
                    var sound = File.ReadAllBytes(bench[member]);
                    entry.Write(member == victim ? MutationTests.Damaged(sound, random) : sound);
                }
            }

            return zipped.ToArray();
        });
    }

    public void Dispose() => bench.Dispose();

    private void Convert(string file, params string[] options) =>
        bench.Run("ogr2ogr", [file, "parcels.geojson", "-nlt", "MULTIPOLYGON", .. options]);
}
