using Dapper;
using Npgsql;

namespace Registry.Data.Upgrading;

/// <summary>
/// Locks all of the register's tables and views before an upgrade changes any, so a dealing or a query runs wholly before or after it.
/// Others lock tables in their own order, so waiting while holding some could deadlock. Each attempt therefore gives its locks back
/// after half of <c>deadlock_timeout</c>'s default, before PostgreSQL would cancel the other side.
/// </summary>
internal static class SchemaLock
{
    /// <summary>About five minutes, at a second for each attempt and its pause.</summary>
    public const int MaxAttempts = 300;

    private const int AttemptMilliseconds = 500;
    private const string Savepoint = "schema_lock";

    private const string Relations =
        """
        select c.oid from pg_class c join pg_namespace n on n.oid = c.relnamespace
        where n.nspname in ('ladm', 'report', 'internal', 'office') and c.relkind in ('r', 'v')
            and c.relowner = 'registry_migration'::regrole
        """;

    public static void Take(NpgsqlTransaction transaction, int maxAttempts)
    {
        var connection = transaction.Connection!;
        var names = connection.ExecuteScalar<string?>($"select string_agg(oid::regclass::text, ', ') from ({Relations}) ours");
        if (names is null)
        {
            return;
        }

        transaction.Save(Savepoint);
        for (var attempt = 0; attempt < maxAttempts; attempt++)
        {
            try
            {
                connection.Execute($"set local statement_timeout = {AttemptMilliseconds}; lock {names}; set local statement_timeout = 0");
                return;
            }
            catch (PostgresException error) when (error.SqlState is PostgresErrorCodes.QueryCanceled or PostgresErrorCodes.DeadlockDetected)
            {
                transaction.Rollback(Savepoint);
                Thread.Sleep(AttemptMilliseconds);
            }
        }

        var holders = connection.Query<string>(
            $"""
            select distinct format('process %s of %s', l.pid, a.usename)
            from pg_locks l join pg_stat_activity a on a.pid = l.pid and a.datid = l.database
            where a.datname = current_database() and l.relation in ({Relations})
            """);
        throw new UpgradeException($"other transactions kept it in use ({string.Join(", ", holders)}). Try again when they have ended");
    }
}
