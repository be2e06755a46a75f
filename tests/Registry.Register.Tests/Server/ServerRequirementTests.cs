using Dapper;
using Npgsql;
using Registry.Data.Server;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Server;

public sealed class ServerRequirementTests
{
    [Theory]
    [InlineData("14.9", "3.4.0", "UTF8", "PostgreSQL 14.9")]
    [InlineData("16.1", null, "UTF8", "postgresql-16-postgis-3")]
    [InlineData("15.4", "3.2.5dev", "UTF8", "PostGIS 3.2.5dev")]
    [InlineData("15.4", "3.10.0", "LATIN1", "LATIN1")]
    public void What_is_lacking_is_named(string postgres, string? postgis, string encoding, string expected)
    {
        var error = Assert.Throws<DatabaseException>(() => ServerRequirements.Check(Version.Parse(postgres), postgis, encoding));

        Assert.Contains(expected, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_server_that_passes_runs_postgis()
    {
        using var database = TestDatabase.CopyOf(address =>
        {
            using var template = new NpgsqlConnection(address);
            template.Open();
            ServerRequirements.Check(template);
            template.Execute("CREATE EXTENSION postgis");
        });
        using var connection = database.Connect();

        Assert.Equal(6, connection.ExecuteScalar<double>("SELECT ST_Area(ST_MakeEnvelope(0, 0, 2, 3))"));
    }
}
