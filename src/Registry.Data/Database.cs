using NetTopologySuite.Geometries;
using Npgsql;

namespace Registry.Data;

/// <summary>The connections to one register. Whoever logs in, each transaction runs as the least role that can do its work.</summary>
internal sealed class Database(NpgsqlDataSource source) : IAsyncDisposable
{
    // Compiling a plan to machine code takes longer than any query here, and reports read the text of values.
    private const string Settings = "set local jit = off; set local datestyle = 'ISO'; set local timezone = 'UTC'";

    public static async Task<Database> OpenAsync(string connectionString, CancellationToken cancel)
    {
        var builder = new NpgsqlDataSourceBuilder(connectionString);

        // A dealing waits as long as the one ahead of it takes. The caller can cancel.
        builder.ConnectionStringBuilder.CommandTimeout = 0;
        builder.UseNetTopologySuite(handleOrdinates: Ordinates.XY);
        var source = builder.Build();
        try
        {
            await using var connection = await source.OpenConnectionAsync(cancel);
            if (!RegisterSchema.IsCurrent(connection))
            {
                RegisterSchema.Ensure(connectionString);
            }

            // The types were listed on connecting, perhaps before this program or another had added PostGIS.
            if (!KnowsGeometry(connection))
            {
                await connection.ReloadTypesAsync(cancel);
            }

            return new(source);
        }
        catch
        {
            await source.DisposeAsync();
            throw;
        }
    }

    /// <summary>One snapshot, so that the answers to several queries agree.</summary>
    /// <param name="cancel">Stops the session's queries.</param>
    /// <param name="isAboutPast">Whether to wait first for any dealing that has its time but is not yet visible.</param>
    public async Task<Session> ReadAsync(CancellationToken cancel, bool isAboutPast = false)
    {
        if (isAboutPast)
        {
            await using var command = source.CreateCommand("select ladm.await_commits()");
            await command.ExecuteNonQueryAsync(cancel);
        }

        return await BeginAsync("repeatable read, read only", "registry_reporting", cancel);
    }

    /// <summary>Like <see cref="ReadAsync"/>, but it can see the hashes' workings and the lodged files.</summary>
    public Task<Session> InspectAsync(CancellationToken cancel) => BeginAsync("repeatable read, read only", "registry_dealings", cancel);

    /// <summary>Each statement sees all that is committed: a snapshot taken before waiting for a lock would hide the winner.</summary>
    public Task<Session> WriteAsync(CancellationToken cancel) => BeginAsync("read committed", "registry_dealings", cancel);

    public ValueTask DisposeAsync() => source.DisposeAsync();

    private static bool KnowsGeometry(NpgsqlConnection connection)
    {
        using var command = new NpgsqlCommand("select null::public.geometry", connection);
        using var reader = command.ExecuteReader(System.Data.CommandBehavior.SchemaOnly);
        return reader.GetPostgresType(0).Name == "geometry";
    }

    private async Task<Session> BeginAsync(string isolation, string role, CancellationToken cancel)
    {
        var connection = await source.OpenConnectionAsync(cancel);
        try
        {
            var transaction = await connection.BeginTransactionAsync(cancel);
            await using var command = new NpgsqlCommand(
                $"set transaction isolation level {isolation}; set local role {role}; {Settings}", connection);
            await command.ExecuteNonQueryAsync(cancel);
            return new(connection, transaction, cancel);
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }
}
