using System.Text.RegularExpressions;
using Npgsql;
using Registry.Data.Server;

namespace Registry.Register.Tests.Support;

internal static partial class SchemaDump
{
    /// <summary>What pg_dump says of a database's schema, with its owners, grants and comments, less the lines that say nothing.</summary>
    public static string Of(TestDatabase database, params string[] options)
    {
        using var connection = database.Connect();
        var program = PostgresPrograms.Client(connection.PostgreSqlVersion.Major)["pg_dump"];
        var password = new NpgsqlConnectionStringBuilder(database.ConnectionString).Password;
        var dump = ExternalProgram.Run(
            [program, "--schema-only", .. options, $"--dbname={ConnectionStrings.ToUri(database.ConnectionString)}"],
            environment: variables => variables["PGPASSWORD"] = password)
            .OrThrow("pg_dump failed");
        return Noise().Replace(dump, "");
    }

    [GeneratedRegex(@"^(--.*|\\.*|SET .*;|SELECT pg_catalog.*|ALTER .* OWNER TO registry_migration;|)\n", RegexOptions.Multiline)]
    private static partial Regex Noise();
}
