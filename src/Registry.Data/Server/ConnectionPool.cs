using Npgsql;

namespace Registry.Data.Server;

/// <summary>Connections to a register's server, or to its primary and standbys. The primary is found again after a failure.</summary>
internal sealed class ConnectionPool : IAsyncDisposable
{
    /// <summary>A standby is seldom more than a moment behind, so it is asked a few times before the primary is used instead.</summary>
    private const int MaxCatchUpChecks = 5;

    private static readonly TimeSpan CatchUpInterval = TimeSpan.FromMilliseconds(10);

    private readonly NpgsqlDataSource source;

    public ConnectionPool(string connectionString)
    {
        var builder = new NpgsqlDataSourceBuilder(connectionString);
        var settings = builder.ConnectionStringBuilder;

        // A dealing waits as long as the one ahead of it takes. The caller can cancel.
        settings.CommandTimeout = 0;
        settings.Remove("Target Session Attributes");
        if (HasSeveralHosts(settings))
        {
            settings.LoadBalanceHosts = true;
            settings.HostRecheckSeconds = 1;
        }

        // PostGIS's types are in schema public.
        builder.UseNetTopologySuite();
        builder.ConfigureTypeLoading(types => types.SetTypeLoadingSchemas("public"));
        source = builder.Build();
    }

    /// <summary>For work that makes connections of its own: the address, narrowed to the primary.</summary>
    public static string PrimaryOf(string connectionString)
    {
        var settings = new NpgsqlConnectionStringBuilder(connectionString);
        settings.TargetSessionAttributes = HasSeveralHosts(settings) ? "primary" : null;
        return settings.ConnectionString;
    }

    public ValueTask<NpgsqlConnection> PrimaryAsync(CancellationToken cancel) => source is NpgsqlMultiHostDataSource several
        ? several.OpenConnectionAsync(TargetSessionAttributes.Primary, cancel)
        : source.OpenConnectionAsync(cancel);

    /// <summary>A connection that sees all that is committed: to a standby if one has caught up, else to the primary.</summary>
    public async ValueTask<NpgsqlConnection> UpToDateAsync(CancellationToken cancel)
    {
        if (source is NpgsqlMultiHostDataSource several && await CaughtUpStandbyAsync(several, cancel) is { } standby)
        {
            return standby;
        }

        return await PrimaryAsync(cancel);
    }

    public ValueTask DisposeAsync() => source.DisposeAsync();

    private static bool HasSeveralHosts(NpgsqlConnectionStringBuilder settings) =>
        settings.Host?.Contains(',', StringComparison.Ordinal) == true;

    private static async Task<bool> CatchesUpAsync(NpgsqlConnection standby, string position, CancellationToken cancel)
    {
        await using var command = new NpgsqlCommand("SELECT pg_last_wal_replay_lsn() >= $1::pg_lsn", standby);
        command.Parameters.Add(new() { Value = position });
        for (var check = 0; check < MaxCatchUpChecks; check++)
        {
            if (await command.ExecuteScalarAsync(cancel) is true)
            {
                return true;
            }

            await Task.Delay(CatchUpInterval, cancel);
        }

        return false;
    }

    private async Task<NpgsqlConnection?> CaughtUpStandbyAsync(NpgsqlMultiHostDataSource several, CancellationToken cancel)
    {
        var position = await CommittedPositionAsync(cancel);
        NpgsqlConnection? standby = null;
        var isCaughtUp = false;
        try
        {
            standby = await several.OpenConnectionAsync(TargetSessionAttributes.Standby, cancel);
            isCaughtUp = await CatchesUpAsync(standby, position, cancel);
        }
        catch (NpgsqlException)
        {
            // No standby answers, which only costs the primary some work.
        }
        finally
        {
            if (!isCaughtUp)
            {
                standby?.Dispose();
            }
        }

        return isCaughtUp ? standby : null;
    }

    private async Task<string> CommittedPositionAsync(CancellationToken cancel)
    {
        await using var primary = await PrimaryAsync(cancel);
        await using var command = new NpgsqlCommand("SELECT pg_current_wal_flush_lsn()::text", primary);
        return (string)(await command.ExecuteScalarAsync(cancel))!;
    }
}
