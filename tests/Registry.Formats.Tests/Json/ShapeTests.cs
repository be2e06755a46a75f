using Registry.Geometry;
using Registry.Model.Findings;
using static Registry.Formats.Tests.Support.Geo;

namespace Registry.Formats.Tests.Json;

public class ShapeTests
{
    private const string Far = "[[20,0],[25,0],[25,10],[20,10],[20,0]]";
    private const string Hole = "[[2,2],[2,4],[4,4],[4,2],[2,2]]";
    private const string Prism = "{'type':'Prism','lower':1,'upper':4,'base':" + Polygon + "}";
    private const string Circle = "{'type':'CurvePolygon','geometries':[{'type':'CircularString','coordinates':[[30,0],[50,0],[30,0]]}]}";

    private const string Tetrahedron = "[[[[[0,0,0],[0,6,0],[6,0,0],[0,0,0]]],[[[0,0,0],[6,0,0],[0,0,6],[0,0,0]]],"
        + "[[[0,0,0],[0,0,6],[0,6,0],[0,0,0]]],[[[6,0,0],[0,6,0],[0,0,6],[6,0,0]]]]]";

    private const string Arch = "{'type':'CurvePolygon','geometries':[{'type':'CompoundCurve','geometries':["
        + "{'type':'LineString','coordinates':[[-10,0],[10,0]]},{'type':'CircularString','coordinates':[[10,0],[0,10],[-10,0]]}]}]}";

    [Theory]
    [InlineData(Polygon, 100, null)]
    [InlineData("{'type':'Polygon','coordinates':[" + Square + "," + Hole + "]}", 96, null)]
    [InlineData("{'type':'Polygon','coordinates':[[[0,0],[10,0],[10,10]]]}", 50, null)]
    [InlineData("{'type':'MultiPolygon','coordinates':[[" + Square + "],[" + Far + "]]}", 150, null)]
    [InlineData(Arch, 157.0796, null)]
    [InlineData(Circle, 314.1593, null)]
    [InlineData("{'type':'MultiSurface','geometries':[" + Polygon + "," + Circle + "]}", 414.1593, null)]
    [InlineData(Prism, 100, 300.0)]
    [InlineData("{'type':'Prism','upper':4,'base':" + Polygon + "}", 100, null)]
    [InlineData("{'type':'MultiPrism','prisms':[" + Prism + ",{'type':'Prism','lower':5,'upper':6,'base':" + Polygon + "}]}", 100, 400.0)]
    [InlineData("{'type':'Polyhedron','coordinates':" + Tetrahedron + "}", 18, 36.0)]
    [InlineData("{'type':'MultiPolyhedron','coordinates':[" + Tetrahedron + "]}", 18, 36.0)]
    public void Each_shape_has_its_size(string shape, double area, double? volume)
    {
        var unit = Assert.Single(Read.Text(Lot(shape)).Checked().Units);

        Assert.Equal(area, unit.Area!.Value, 0.0001);
        Assert.Equal(volume, unit.Volume is { } found ? Math.Round(found, 6) : null);
    }

    [Theory]
    [InlineData("{'type':'Point','coordinates':[0,0]}", "must be a Polygon")]
    [InlineData("{'type':'Polygon'}", "\"coordinates\" is missing")]
    [InlineData("{'type':'Polygon','coordinates':[[[0],[1,1]]]}", "must be two numbers")]
    [InlineData("{'type':'Polygon','coordinates':[[[0,'1,5']]]}", "a number with a decimal point")]
    [InlineData("{'type':'Polygon','coordinates':[[[0,2e12]]]}", "within 1,000,000,000,000 of zero")]
    [InlineData("{'type':'MultiPolygon','coordinates':[[[[0,[]]]]]}", "a number")]
    [InlineData("{'type':'Polyhedron','coordinates':[[[" + Square + "]]]}", "three numbers")]
    [InlineData("{'type':'CurvePolygon','geometries':[{'type':'CircularString','coordinates':[[0,0],[1,1]]}]}", "odd number")]
    public void A_shape_that_cannot_be_read_is_refused_with_its_place(string shape, string cause)
    {
        Read.Refuses(() => Read.Text(Lot(shape)), cause);
        Read.Refuses(() => Read.Text(Lot(shape)), "line 2, feature 1");
    }

    [Fact]
    public void Properties_give_a_polygon_its_heights()
    {
        var prism = Read.Text(Collection("", Feature("'name':'1','lower':-2,'upper':'3.5'"))).Unit("1").Prism();

        Assert.Equal((-2, 3.5), (prism.Lower, prism.Upper));
    }

    [Fact]
    public void Heights_given_twice_must_agree() =>
        Read.Refuses(() => Read.Text(Collection("", Feature("'name':'1','lower':0", Prism, "place"))), "given twice");

    [Fact]
    public void Heights_on_corners_do_not_limit_a_polygon()
    {
        var plan = Read.Text(Lot("{'type':'Polygon','coordinates':[[[0,0,5],[9,0,6],[9,9,7]]]}"));

        Assert.True(plan.Unit("1").Prism().IsColumn);
        plan.Says(Severity.Note, "corners are not read");
    }

    [Theory]
    [InlineData("place", "'coordRefSys':'http://www.opengis.net/def/crs/EPSG/0/7855',", 7855, 1000)]
    [InlineData("place", "'coordRefSys':'http://www.opengis.net/def/crs/EPSG/0/2193',", 2193, 2000)]
    [InlineData("place", "'coordRefSys':['[EPSG:2193]','[EPSG:7839]'],", 2193, 2000)]
    [InlineData("place", "'coordRefSys':{'type':'Reference','href':'urn:ogc:def:crs:EPSG::7855'},", 7855, 1000)]
    [InlineData("geometry", "'crs':{'type':'name','properties':{'name':'EPSG:2193'}},", 2193, 1000)]
    [InlineData("geometry", "", null, 1000)]
    public void Only_place_follows_the_axis_order_of_its_CRS(string member, string header, int? srid, double easting)
    {
        var plan = Read.Text(Collection(header, Feature("'name':'1'", Box(1000, 2000, 1010, 2010), member)));

        Assert.Equal((srid, easting), (plan.Srid, plan.Unit("1").Prism().Box.Min.X));
    }

    [Fact]
    public void A_solid_in_a_northing_first_CRS_is_not_turned_inside_out()
    {
        var plan = Read.Text(Lot("{'type':'Polyhedron','coordinates':" + Tetrahedron + "}", "'coordRefSys':'EPSG:2193',"));

        Assert.Empty(plan.Checked().Findings);
    }

    [Fact]
    public void GeoJSON_that_names_no_CRS_is_in_degrees_if_it_can_be()
    {
        var plan = Read.Text(Collection("", Feature("'name':'1'", Box(144.96, -37.81, 144.961, -37.809))));

        Assert.Equal(4326, plan.Srid);
        Assert.Equal(new Point3(144.96, -37.81, double.NegativeInfinity), plan.Unit("1").Prism().Box.Min);
    }

    [Fact]
    public void Two_CRSs_in_one_file_are_refused() => Read.Refuses(
        () => Read.Text(Collection(Mga, Feature("'name':'1'"), Feature("'name':'2'", Polygon.With("{", "{'crs':'EPSG:7856',")))),
        "name one CRS");

    [Fact]
    public void The_fast_path_for_plain_parcels_reads_what_the_full_reader_does()
    {
        foreach (var random in Seeds.Or(40).Select(seed => new Random(seed)))
        {
            string Several(int most, Func<string> item) =>
                $"[{string.Join(',', Enumerable.Range(0, random.Next(most)).Select(_ => item()))}]";
            string Rings() => Several(3, () => Several(150, () => $"[{random.Next(3) * 1000.125},{random.Next(3)}e2]"));
            var shape = random.Next(2) == 0
                ? $"{{'type':'Polygon','coordinates':{Rings()}}}"
                : $"{{'type':'MultiPolygon','coordinates':{Several(4, Rings)}}}";
            var properties = random.Next(2) == 0 ? "'name':' 1'" : "'name':1,'upper':2";
            var feature = Feature(properties, shape, random.Next(2) == 0 ? "place" : "geometry");
            var text = Collection("'coordRefSys':'EPSG:2193',", feature.With("\"Feature\"", "\"Feature\",\"id\":7"));

            Assert.Equal(Dump(text.With("coordinates", "Coordinates")), Dump(text));
        }

        static IEnumerable<string> Dump(string text) => Read.Text(text).Units
            .SelectMany(unit => unit.Parts.Select(part => (Geometry.Shapes.Prism)part.Shape)
                .SelectMany(prism => prism.Rings.Select(ring => string.Join(' ', ring.Corners)).Append($"{prism.Upper}"))
                .Append($"{unit.Name} {unit.Source}"));
    }
}
