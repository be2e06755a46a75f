using Dapper;
using Npgsql;

namespace Registry.Register.Tests.Support;

/// <summary>Locks one table against writers, but not readers, until the test opens the gate.</summary>
internal sealed class Gate : IDisposable
{
    private readonly NpgsqlConnection connection;

    public Gate(TestDatabase database, string table)
    {
        connection = database.Connect();
        connection.Execute($"BEGIN; LOCK TABLE {table} IN EXCLUSIVE MODE");
    }

    /// <summary>Waits until this many sessions are waiting for a lock: this one, or one that a blocked session holds.</summary>
    public Task WaitForAsync(int sessions) => Waiting.UntilAsync(
        async () => sessions <= await connection.ExecuteScalarAsync<int>(
            "SELECT count(*) FROM pg_locks JOIN pg_database d ON d.oid = database WHERE NOT granted AND datname = current_database()"),
        $"{sessions} sessions wait");

    public void Open() => connection.Execute("ROLLBACK");

    public void Dispose() => connection.Dispose();
}
