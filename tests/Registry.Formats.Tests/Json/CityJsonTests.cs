using Registry.Model.Findings;

namespace Registry.Formats.Tests.Json;

public class CityJsonTests
{
    private const string Vertices = "[[0,0,0],[6,0,0],[0,6,0],[0,0,6],[0,0,12]]";
    private const string Low = "[[[[0,2,1]],[[0,1,3]],[[0,3,2]],[[1,2,3]]]]";
    private const string High = "[[[[0,2,1]],[[0,1,4]],[[0,4,2]],[[1,2,4]]]]";

    [Fact]
    public void Each_object_with_a_solid_is_a_unit()
    {
        var plan = Read.Sample("flats.city.json");

        Assert.Equal(("PS900700", 7855), (plan.Id, plan.Srid));
        Assert.Equal(["1 flat-1", "2 flat-2"], plan.Units.Select(unit => $"{unit.Name} {unit.Source}"));
        Assert.Equal([288, 384], plan.Checked().Units.Select(unit => Math.Round(unit.Volume!.Value, 6)));
        Assert.Equal(321260, plan.Units[0].Parts[0].Shape.Box.Min.X);
    }

    [Theory]
    [InlineData("{'type':'Solid','lod':1,'boundaries':" + Low + "}", 36)]
    [InlineData("{'type':'Solid','lod':'2.2','boundaries':" + High + "},{'type':'Solid','lod':'1.3','boundaries':" + Low + "}", 72)]
    [InlineData("{'type':'MultiSurface','lod':'3','boundaries':[]},{'type':'CompositeSolid','lod':'1','boundaries':[" + Low + "]}", 36)]
    [InlineData("{'type':'GeometryInstance','template':0,'boundaries':[1],'transformationMatrix':[2,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1]}", 72)]
    public void The_most_detailed_solid_is_read(string geometry, double volume) =>
        Assert.Equal(volume, Read.Text(City($"'a':{{'geometry':[{geometry}]}}")).Checked().Units.Single().Volume!.Value, 6);

    [Fact]
    public void A_sequence_takes_its_transform_from_its_first_line()
    {
        var first = "{'type':'CityJSON','transform':{'scale':[2,1,1],'translate':[1e11,0,0]},'CityObjects':{},'vertices':[]}";
        var line = $"{{'type':'CityJSONFeature','CityObjects':{{{Solid("a")}}},'vertices':{Vertices}}}";

        var box = Read.Text($"{first}\n{line}\n".Replace('\'', '"')).Unit("a").Parts[0].Shape.Box;

        Assert.Equal((1e11, 12), (box.Min.X, box.Size.X));
        Read.Refuses(() => Read.Text(line.Replace('\'', '"')), "must start with a CityJSON object");
    }

    [Fact]
    public void A_city_models_own_names_and_classes_are_tolerated_and_said()
    {
        var surface = "'c':{'attributes':{'encumbrances':[{'kind':'caveat'}]},'geometry':[{'type':'MultiSurface','boundaries':[]}]}";

        var plan = Read.Text(City($"{Solid("a", "'name':'Elms','class':1000")},{Solid("b", "'name':'Elms'")},{surface}"));

        Assert.Equal(["a", "b"], plan.Units.Select(unit => unit.Name));
        plan.Says(Severity.Warning, "named by their ids instead: 'Elms'");
        plan.Says(Severity.Warning, "'class 1000'");
        plan.Says(Severity.Warning, "owners and encumbrances of these objects are not read");
        plan.Says(Severity.Warning, "have no solid, so they are not units: 'c'");
    }

    [Fact]
    public void Numbers_may_have_a_point_or_quotes() => Assert.Equal(
        Read.Text(City(Solid("a"))).Described(),
        Read.Text(City(Solid("a")).With("[0,2,1]", "[0.0,2,\"1\"]").With("[6,0,0]", "[\"6\",0.0,0]")).Described());

    [Theory]
    [InlineData("[0,2,1]", "[0,2,0.5]", "a whole number")]
    [InlineData("[0,2,1]", "[0,2,9]", "'a': the index of a vertex must be a whole number below 5")]
    [InlineData("[0,0,12]]}", "[0,0]]}", "vertex 4 must be three numbers")]
    public void A_bad_vertex_is_refused(string old, string replacement, string cause) =>
        Read.Refuses(() => Read.Text(City(Solid("a"), templates: false).With(old, replacement)), cause);

    [Fact]
    public void Templates_that_make_too_many_nodes_are_refused()
    {
        const string Instance =
            "{'type':'GeometryInstance','template':0,'boundaries':[0],'transformationMatrix':[1,0,0,0,0,1,0,0,0,0,1,0,0,0,0,1]}";
        var ring = string.Join(',', Enumerable.Repeat(0, 100_000));

        var text = City($"'a':{{'geometry':[{string.Join(',', Enumerable.Repeat(Instance, 101))}]}}").With("[0,2,1]", $"[{ring}]");

        Read.Refuses(() => Read.Text(text), "more than 10,000,000 nodes");
    }

    private static string Solid(string id, string attributes = "") =>
        $"'{id}':{{'attributes':{{{attributes}}},'geometry':[{{'type':'Solid','lod':'1','boundaries':{Low}}}]}}";

    private static string City(string objects, bool templates = true)
    {
        var template = $"'geometry-templates':{{'templates':[{{'type':'Solid','boundaries':{Low}}}],'vertices-templates':{Vertices}}},";
        return $"{{'type':'CityJSON',{(templates ? template : "")}'CityObjects':{{{objects}}},'vertices':{Vertices}}}".Replace('\'', '"');
    }
}
