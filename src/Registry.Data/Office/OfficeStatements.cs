namespace Registry.Data.Office;

/// <summary>Runs SQL on schema <c>office</c>, each call as a transaction of its own.</summary>
internal sealed class OfficeStatements(Database database)
{
    public async Task<List<T>> ListAsync<T>(string sql, object? parameters = null, CancellationToken cancel = default)
    {
        await using var session = await database.OfficeAsync(cancel);
        var rows = await session.ListAsync<T>(sql, parameters);
        await session.CommitAsync();
        return rows;
    }

    /// <summary>The first row, or the default value when there is none.</summary>
    public async Task<T?> FirstAsync<T>(string sql, object? parameters = null, CancellationToken cancel = default) =>
        (await ListAsync<T>(sql, parameters, cancel)).FirstOrDefault();

    /// <summary>Whether it changed any row.</summary>
    public async Task<bool> ChangeAsync(string sql, object parameters)
    {
        await using var session = await database.OfficeAsync(CancellationToken.None);
        var count = await session.ExecuteAsync(sql, parameters);
        await session.CommitAsync();
        return count > 0;
    }
}
