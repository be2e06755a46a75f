using System.Text.Json.Nodes;
using Registry.Geometry;
using static Registry.Formats.Tests.Support.Geo;

namespace Registry.Formats.Tests.Writing;

public sealed class GltfTests
{
    [Fact]
    public void Units_200_km_apart_keep_their_corners_to_a_hundredth_of_a_millimetre()
    {
        var plan = Read.Text(Collection(
            Mga,
            Feature("'name':'west','lower':0.123,'upper':3", Geo.Box(300000.123, 5812000.456, 300010.789, 5812010.012)),
            Feature("'name':'east','lower':1,'upper':4.567", Geo.Box(500000.987, 5900000.654, 500020.321, 5900005.111))));

        var gltf = JsonNode.Parse(RoundTripTests.Written(plan, "gltf"))!;

        var scene = gltf["scenes"]![0]!["extras"]!;
        Assert.Equal("EPSG:7855", (string?)scene["crs"]);
        var origin = new Point3((double)scene["origin"]![0]!, (double)scene["origin"]![1]!, (double)scene["origin"]![2]!);
        Assert.All(plan.Units.Index(), each =>
        {
            var node = gltf["nodes"]![each.Index]!;
            var positions = gltf["accessors"]![each.Index]!;
            var shift = origin + ZUp(node["translation"]!);
            var drawn = Geometry.Box.Around(shift + ZUp(positions["min"]!), shift + ZUp(positions["max"]!));
            Assert.Equal(each.Item.Name, (string?)node["extras"]!["name"]);
            Assert.InRange(drawn.Min.DistanceTo(each.Item.Parts[0].Shape.Box.Min), 0, 1e-5);
            Assert.InRange(drawn.Max.DistanceTo(each.Item.Parts[0].Shape.Box.Max), 0, 1e-5);
        });
    }

    /// <summary>Reads in single precision, as a viewer does.</summary>
    private static Point3 ZUp(JsonNode yUp) => new((float)yUp[0]!, -(float)yUp[2]!, (float)yUp[1]!);
}
