using Npgsql;
using Registry.Data.Server;

namespace Registry.Register.Tests.Cli;

/// <summary>GDAL, which QGIS reads through, opens the layers at the address that <c>db url</c> prints.</summary>
public sealed class LayerTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task Each_layer_has_a_key_one_geometry_type_and_the_registers_crs()
    {
        await desk.RegisterTwoLotsAsync();
        await desk.AskAsync("split 1/PS1 --plan PS2 --height 0");
        await desk.AskAsync("split 2/PS2 --plan PS3 --height 12");
        var url = (await desk.RunAsync("db url")).Expect(0).Output.Trim();

        foreach (var (layer, type, count) in new[] { ("layer_footprint", "Multi Polygon", 4), ("layer_solid", "3D PolyhedralSurface", 1) })
        {
            var lines = ExternalProgram.Run(["ogrinfo", "-ro", "-geom=summary", $"PG:{url}", $"report.{layer}"], environment: AddPassword)
                .OrThrow("ogrinfo failed").Split('\n', StringSplitOptions.TrimEntries);

            Assert.Contains($"Geometry: {type}", lines);
            Assert.Contains("ID[\"EPSG\",7855]]", lines);
            Assert.Contains("owners (String) = Ada 1/1", lines);
            Assert.Equal(count, lines.Where(line => line.StartsWith("id (", StringComparison.Ordinal)).Distinct().Count());
            Assert.Contains($"Feature Count: {count}", lines);
        }
    }

    private void AddPassword(IDictionary<string, string?> environment) =>
        environment["PGPASSWORD"] = new NpgsqlConnectionStringBuilder(desk.Database.ConnectionString).Password;
}
