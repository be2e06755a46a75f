using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Register.Tests.Support;
using static Registry.Register.Tests.Support.Sketch;

namespace Registry.Register.Tests.Dealings;

public sealed class PlacementTests : RegisterTest
{
    [Fact]
    public async Task A_plan_in_another_crs_is_transformed_into_the_registers()
    {
        // The central meridian of zone 55 is 147° east, at an easting of 500 km.
        var degrees = Square("PS1", "EPSG:7844", 147, -37.8, 0.001);
        Assert.Contains("init --crs", await Unusable(degrees));
        var box = (await Accepted(new Configure { Srid = Srid }, degrees)).Units[0].Box!.Value;

        Assert.Equal(500_000, box.Min.X, 0.001);
        Assert.Equal(110.95, box.Size.Y, 0.05);
        Assert.Equal([$"{Srid}"], await Rows("select st_srid(footprint) from ladm.la_spatial_unit"));
    }

    [Fact]
    public async Task Local_coordinates_are_never_assumed_to_be_the_registers()
    {
        var local = Square("PS2", "Engineering2D", 0, 0, 10);
        Assert.Contains("--crs", await Unusable(local with { Origin = new(Easting, Northing, 0) }));
        await Accepted(new Configure { Srid = Srid });
        Assert.Contains("names no CRS", await Unusable(local));

        var box = (await Accepted(local with { Origin = new(Easting, Northing, 0), Rotation = 90 })).Units[0].Box!.Value;
        Assert.Equal((Easting - 10, Northing + 10), (box.Min.X, box.Max.Y));
        var rigid = await Accepted(local with { PlanId = "PS3", Srid = 7844, Origin = new(145, -37.8, 0) });
        Assert.Equal(100, rigid.Units[0].Area!.Value, 1e-6);
    }

    [Theory]
    [InlineData("EPSG:7855", 5_812_000, 320_000, true)]
    [InlineData("EPSG:7855", 10, 10, false)]
    [InlineData("EPSG:7844", -37.8, 145, true)]
    [InlineData("EPSG:7844", 2.3, 48.8, false)]
    public async Task Far_coordinates_are_refused_with_swapped_axes_suggested_if_they_fit(string crs, double x, double y, bool swapped)
    {
        await Accepted(new Configure { Srid = Srid });
        var message = await Unusable(Square("PS1", crs, x, y, 0.1));

        Assert.Contains("far outside", message);
        Assert.Equal(swapped, message.Contains("swapped", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_check_alone_opens_a_database_only_to_reproject()
    {
        var projected = await LandRegister.CheckAloneAsync(Plan("PS1", Lot("1", 0, 20)), _ => throw new InvalidOperationException());
        var degrees = await LandRegister.CheckAloneAsync(Square("PS1", "EPSG:4326", 147, -37.8, 0.001), _ => Task.FromResult(Register));

        Assert.Equal((Srid, 32755), (projected.Srid!.Value, degrees.Srid!.Value));
        Assert.Equal(9764, degrees.Units[0].Area!.Value, 10.0);
    }

    [Fact]
    public async Task A_registers_crs_is_projected_in_metres_and_true_to_scale()
    {
        foreach (var srid in new[] { 4326, 2249, 3857, 999_999 })
        {
            await Assert.ThrowsAsync<InputException>(() => Register.LodgeAsync(new Configure { Srid = srid }));
        }
    }

    private static PlanDealing Square(string id, string crs, double x, double y, double side) => Json(
        id,
        $$$"""
        {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "{{{crs}}}"}}, "features": [
            {"type": "Feature", "properties": {"name": "1"}, "geometry": {"type": "Polygon", "coordinates": [[
                [{{{x}}}, {{{y}}}], [{{{x + side}}}, {{{y}}}], [{{{x + side}}}, {{{y + side}}}],
                [{{{x}}}, {{{y + side}}}], [{{{x}}}, {{{y}}}]]]}}]}
        """);
}
