using Npgsql;

namespace Registry.Data.Server;

/// <summary>What a server needs before a register can be made on it.</summary>
internal static class ServerRequirements
{
    public const int OldestPostgres = 15;

    private static readonly Version OldestPostgis = new(3, 3);

    public static void Check(NpgsqlConnection connection)
    {
        using var command = new NpgsqlCommand(
            """
            SELECT current_setting('server_encoding'),
                   (SELECT coalesce(installed_version, default_version) FROM pg_available_extensions WHERE name = 'postgis')
            """,
            connection);
        using var row = command.ExecuteReader();
        row.Read();
        Check(connection.PostgreSqlVersion, row.GetValue(1) as string, row.GetString(0));
    }

    public static void Check(Version postgres, string? postgis, string encoding)
    {
        if (postgres.Major < OldestPostgres)
        {
            throw new DatabaseException($"The server runs PostgreSQL {postgres}, and a register needs {OldestPostgres} or newer.");
        }

        if (postgis is null)
        {
            throw new DatabaseException(
                $"The server has no PostGIS: install it there (on Debian or Ubuntu, the package postgresql-{postgres.Major}-postgis-3).");
        }

        if (Version.TryParse(string.Join('.', postgis.Split('.').Take(2)), out var version) && version < OldestPostgis)
        {
            throw new DatabaseException($"The server has PostGIS {postgis}, and a register needs {OldestPostgis} or newer.");
        }

        if (encoding != "UTF8")
        {
            throw new DatabaseException($"The database's encoding is {encoding}, and a register needs UTF8 to hold every name.");
        }
    }
}
