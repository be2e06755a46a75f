using Dapper;
using Npgsql;
using Registry.Data.Server;
using Registry.Data.Upgrading;
using Registry.Db;

namespace Registry.Data;

/// <summary>Brings a database to the schema that this program knows.</summary>
public static class RegisterSchema
{
    /// <summary>Migrates an empty or older database, also when several programs try at once, and refuses a newer one.</summary>
    public static void Ensure(string connectionString) => Upgrade.Run(connectionString, SchemaScripts.Shipped);

    /// <summary>Makes the register's roles, which belong to the server and so are not in a database's dump.</summary>
    public static void CreateRoles(string connectionString)
    {
        using var connection = new NpgsqlConnection(connectionString);
        connection.Open();
        SqlScript.Run(connection, SchemaScripts.Roles.Text);
    }

    /// <summary>Where the first migration of release 0.1.0 failed, it left an empty table of versions that fails a restore.</summary>
    internal static void ClearFailedStart(string connectionString)
    {
        using var connection = new NpgsqlConnection(connectionString);
        if (connection.ExecuteScalar<bool>("select to_regclass('public.schema_version_version') is not null")
            && connection.ExecuteScalar<long>("select count(*) from public.schema_version") == 0)
        {
            connection.Execute("drop table public.schema_version");
        }
    }

    internal static bool IsCurrent(NpgsqlConnection connection) => IsCurrent(connection, SchemaScripts.Shipped);

    /// <summary>Takes one round trip, which any of the register's roles may make. It throws if the database is newer.</summary>
    internal static bool IsCurrent(NpgsqlConnection connection, SchemaScripts scripts)
    {
        if (ReadInstalled(connection) is not var (version, revision, checksum))
        {
            return false;
        }

        if (version > scripts.Version)
        {
            throw Newer($"schema is version {version}", scripts.Version);
        }

        if (revision > scripts.Revision)
        {
            throw Newer($"views and functions are revision {revision}", scripts.Revision);
        }

        return version == scripts.Version && revision == scripts.Revision && checksum == scripts.RepeatablesChecksum;
    }

    private static DatabaseException Newer(string installed, int known) =>
        new($"The register's {installed}, newer than the {known} that this program knows: upgrade the program.");

    /// <summary>Null for an empty database, and for a register of release 0.1.0, which has no table of revisions.</summary>
    private static (long Version, int Revision, string Checksum)? ReadInstalled(NpgsqlConnection connection)
    {
        using var command = new NpgsqlCommand(
            "select (select max(version) from public.schema_version), revision, checksum from public.schema_revision", connection);
        try
        {
            using var row = command.ExecuteReader();
            return row.Read() ? (row.GetInt64(0), row.GetInt32(1), row.GetString(2)) : null;
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.UndefinedTable)
        {
            return null;
        }
    }
}
