using Dapper;
using Npgsql;
using Registry.Data.Server;
using Registry.Db;

namespace Registry.Data.Upgrading;

/// <summary>Makes or upgrades a register's schema in one transaction: the missing migrations, and then the repeatable scripts.</summary>
internal static class Upgrade
{
    public static void Run(string connectionString, SchemaScripts scripts, int maxLockAttempts = SchemaLock.MaxAttempts)
    {
        // An error's detail names the objects that are in the way.
        NpgsqlConnectionStringBuilder settings = new(connectionString) { Pooling = false, CommandTimeout = 0, IncludeErrorDetail = true };
        using var connection = new NpgsqlConnection(settings.ConnectionString);
        connection.Open();

        // Programs that start at once wait here for each other. Closing the connection releases the lock.
        connection.Execute("set statement_timeout = 0; set lock_timeout = 0; select pg_advisory_lock(19152, 0)");
        if (RegisterSchema.IsCurrent(connection, scripts))
        {
            return;
        }

        ServerRequirements.Check(connection);
        var isNew = connection.ExecuteScalar<bool>("select to_regclass('ladm.dealing') is null");
        try
        {
            using var transaction = connection.BeginTransaction();
            connection.Execute("set local search_path = public; set local jit = off");
            SqlScript.Run(connection, SchemaScripts.Roles.Text);
            SchemaLock.Take(transaction, maxLockAttempts);
            Migrator.Run(transaction, scripts.Migrations);
            new RepeatableScripts(transaction).Apply(scripts);
            transaction.Commit();
        }
        catch (Exception error) when (error.GetBaseException() is PostgresException or UpgradeException)
        {
            var outcome = isNew ? "The register's schema could not be made" : "The register could not be upgraded, and is unchanged";
            throw new DatabaseException($"{outcome}: {Explain(error.GetBaseException())}.", error);
        }
    }

    private static string Explain(Exception cause) => cause switch
    {
        PostgresException { SqlState: PostgresErrorCodes.InsufficientPrivilege } refusal =>
            $"{refusal.MessageText}. Run any command once as the register's owner or as a superuser",
        PostgresException failure => failure.MessageText,
        _ => cause.Message,
    };
}
