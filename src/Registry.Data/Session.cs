using Dapper;
using Npgsql;
using Registry.Data.Shapes;

namespace Registry.Data;

/// <summary>One transaction. Disposing of it without a commit rolls it back.</summary>
internal sealed class Session(NpgsqlConnection connection, NpgsqlTransaction transaction, CancellationToken cancel) : IAsyncDisposable
{
    private int cursors;

    public NpgsqlConnection Connection => connection;

    public CancellationToken Cancel { get; private set; } = cancel;

    public async Task<List<T>> ListAsync<T>(string sql, object? parameters = null) =>
        (await connection.QueryAsync<T>(Command(sql, parameters))).AsList();

    /// <summary>Makes a value of each row, whose columns are read by name.</summary>
    public async Task<List<T>> ListAsync<T>(string sql, object? parameters, Func<Row, T> read)
    {
        await using var reader = await connection.ExecuteReaderAsync(Command(sql, parameters));
        var row = new Row(reader);
        List<T> values = [];
        while (await reader.ReadAsync(Cancel))
        {
            values.Add(read(row));
        }

        return values;
    }

    /// <summary>The only row, or the default value when there is none.</summary>
    public Task<T?> SingleAsync<T>(string sql, object? parameters = null) =>
        connection.QuerySingleOrDefaultAsync<T>(Command(sql, parameters));

    public Task<int> ExecuteAsync(string sql, object? parameters = null) => connection.ExecuteAsync(Command(sql, parameters));

    /// <summary>For work done a page at a time. The planner, which sees one page, would read a whole table for each.</summary>
    public Task KeepToIndexesAsync() => ExecuteAsync("set local enable_seqscan = off; set local random_page_cost = 1");

    /// <summary>A query's one column of text, a page at a time. The session may run other statements between pages.</summary>
    public async IAsyncEnumerable<List<string>> PagesAsync(string sql, int size)
    {
        var cursor = $"pages_{++cursors}";
        await ExecuteAsync($"declare {cursor} no scroll cursor for {sql}");
        while (await ListAsync<string>($"fetch {size} from {cursor}") is [_, ..] page)
        {
            yield return page;
        }
    }

    /// <summary>A commit that has begun cannot be cancelled, nor can the queries that then read its outcome.</summary>
    public Task CommitAsync()
    {
        Cancel.ThrowIfCancellationRequested();
        Cancel = CancellationToken.None;
        return transaction.CommitAsync(Cancel);
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();

    private CommandDefinition Command(string sql, object? parameters)
    {
        DapperGeometry.EnsureRegistered();
        return new(sql, parameters, cancellationToken: Cancel);
    }
}
