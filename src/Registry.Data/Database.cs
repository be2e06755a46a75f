using Npgsql;
using Npgsql.PostgresTypes;
using Registry.Data.Server;
using Registry.Db;

namespace Registry.Data;

/// <summary>
/// The connections to one register. Whoever logs in, each transaction runs as the least role that can do its work.
/// Questions have connections of their own, so that they never starve dealings.
/// </summary>
internal sealed class Database(string connectionString) : IAsyncDisposable
{
    private const string Snapshot = "repeatable read, read only";

    // Compiling a plan to machine code takes longer than any query here, and reports read the text of values.
    // The schema's version is for internal.guard_program.
    private static readonly string Settings =
        "set local jit = off; set local work_mem = '64MB'; set local datestyle = 'ISO'; set local timezone = 'UTC'; "
        + $"set local registry.schema_version = {SchemaScripts.Shipped.Version}";

    private readonly ConnectionPool forQuestions = new(connectionString);
    private readonly Lazy<ConnectionPool> forDealings = new(() => new(connectionString));
    private readonly Lazy<ConnectionPool> forOffice = new(() => new(connectionString));

    public static async Task<Database> OpenAsync(string connectionString, CancellationToken cancel)
    {
        var database = new Database(connectionString);
        try
        {
            await using var connection = await database.forQuestions.PrimaryAsync(cancel);
            if (!RegisterSchema.IsCurrent(connection))
            {
                RegisterSchema.Ensure(ConnectionPool.PrimaryOf(connectionString));
            }

            return database;
        }
        catch
        {
            await database.DisposeAsync();
            throw;
        }
    }

    /// <summary>One snapshot, perhaps on a standby, so that several answers agree.</summary>
    /// <param name="cancel">Stops the session's queries.</param>
    /// <param name="isAboutPast">Whether to wait first for any dealing that has its time but is not yet visible.</param>
    public async Task<Session> ReadAsync(CancellationToken cancel, bool isAboutPast = false)
    {
        if (isAboutPast)
        {
            await using var primary = await BeginAsync(forQuestions.PrimaryAsync, Snapshot, "registry_reporting", cancel);
            await primary.ExecuteAsync("select ladm.await_commits()");
        }

        return await BeginAsync(forQuestions.UpToDateAsync, Snapshot, "registry_reporting", cancel);
    }

    /// <summary>One snapshot on the primary, which can recompute hashes and read the lodged files.</summary>
    public Task<Session> InspectAsync(CancellationToken cancel) =>
        BeginAsync(forDealings.Value.PrimaryAsync, Snapshot, "registry_dealings", cancel);

    /// <summary>Each statement sees all that is committed: a snapshot taken before waiting for a lock would hide the winner.</summary>
    public Task<Session> WriteAsync(CancellationToken cancel) =>
        BeginAsync(forDealings.Value.PrimaryAsync, "read committed", "registry_dealings", cancel);

    /// <summary>For accounts and the lodgement queue. It cannot write the register, and no question or check can use up its pool.</summary>
    public Task<Session> OfficeAsync(CancellationToken cancel) =>
        BeginAsync(forOffice.Value.PrimaryAsync, "read committed", "registry_office", cancel);

    public async ValueTask DisposeAsync()
    {
        await forQuestions.DisposeAsync();
        if (forDealings.IsValueCreated)
        {
            await forDealings.Value.DisposeAsync();
        }

        if (forOffice.IsValueCreated)
        {
            await forOffice.Value.DisposeAsync();
        }
    }

    private static async Task<Session> BeginAsync(
        Func<CancellationToken, ValueTask<NpgsqlConnection>> connect, string isolation, string role, CancellationToken cancel)
    {
        for (var isFirstTry = true; ; isFirstTry = false)
        {
            NpgsqlConnection? connection = null;
            try
            {
                connection = await connect(cancel);
                var transaction = await connection.BeginTransactionAsync(cancel);
                await ConfigureAsync(connection, isolation, role, cancel);
                return new(connection, transaction, cancel);
            }
            catch (Exception error)
            {
                connection?.Dispose();

                // A pooled connection is found dead only when it is used, as after a restart or a failover. That empties its pool.
                if (!isFirstTry || error is not NpgsqlException { IsTransient: true })
                {
                    throw;
                }
            }
        }
    }

    /// <summary>
    /// Npgsql learns a server's types once, at its first connection. That may be before a first migration has created PostGIS, or before
    /// a standby has replayed it. So each transaction asks for a null of a geometry type, and reloads the types if that is unknown.
    /// An array is asked for because, unlike a geometry, it does not make the server load PostGIS's libraries.
    /// </summary>
    private static async Task ConfigureAsync(NpgsqlConnection connection, string isolation, string role, CancellationToken cancel)
    {
        await using var command = new NpgsqlCommand(
            $"set transaction isolation level {isolation}; set local role {role}; {Settings}; select null::public.geometry[]", connection);
        bool knowsGeometry;
        await using (var reader = await command.ExecuteReaderAsync(cancel))
        {
            knowsGeometry = reader.GetPostgresType(0) is PostgresArrayType;
        }

        if (!knowsGeometry)
        {
            await connection.ReloadTypesAsync(cancel);
        }
    }
}
