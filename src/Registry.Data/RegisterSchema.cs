using Npgsql;
using Registry.Data.Server;
using Registry.Db;

namespace Registry.Data;

/// <summary>Brings a database to the schema that this program knows.</summary>
public static class RegisterSchema
{
    /// <summary>Migrates an empty or older database, also when several programs try at once, and refuses a newer one.</summary>
    public static void Ensure(string connectionString)
    {
        var unpooled = new NpgsqlConnectionStringBuilder(connectionString) { Pooling = false, CommandTimeout = 0 }.ConnectionString;
        using var connection = new NpgsqlConnection(unpooled);
        connection.Open();
        Run(connection, "select pg_advisory_lock(19152, 0)");
        if (!IsCurrent(connection))
        {
            ServerRequirements.Check(connection);
            try
            {
                Migrator.Run(unpooled);
            }
            catch (Exception error) when (error.GetBaseException() is PostgresException cause)
            {
                throw new DatabaseException($"The register's schema could not be made: {cause.MessageText}.", error);
            }
        }
    }

    /// <summary>Makes the register's roles, which belong to the server and so are not in a database's dump.</summary>
    public static void CreateRoles(string connectionString)
    {
        using var connection = new NpgsqlConnection(connectionString);
        connection.Open();
        Run(connection, SqlScript.Read("roles"));
    }

    /// <summary>A first migration that fails leaves its empty list of versions, which a restore would trip over.</summary>
    internal static void ClearFailedStart(string connectionString)
    {
        using var connection = new NpgsqlConnection(connectionString);
        connection.Open();
        if (Run(connection, "select to_regclass('public.schema_version_version') is not null") is true
            && Run(connection, "select count(*) from public.schema_version") is 0L)
        {
            Run(connection, "drop table public.schema_version");
        }
    }

    internal static bool IsCurrent(NpgsqlConnection connection)
    {
        var version = Run(connection, "select to_regclass('public.schema_version') is not null") is true
            ? Run(connection, "select max(version) from public.schema_version") as long?
            : null;
        return version > Migrator.Latest
            ? throw new DatabaseException(
                $"The register's schema is version {version}, newer than the {Migrator.Latest} that this program knows: "
                + "upgrade the program.")
            : version == Migrator.Latest;
    }

    private static object? Run(NpgsqlConnection connection, string sql)
    {
        using var command = new NpgsqlCommand(sql, connection);
        return command.ExecuteScalar();
    }
}
