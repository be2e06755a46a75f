using Registry.Data;

namespace Registry.Web.Hosting;

/// <summary>Runs SQL on schema <c>office</c>, each call as a transaction of its own.</summary>
internal static class OfficeStatements
{
    public static async Task<List<T>> AllAsync<T>(
        this Database database, string sql, object? parameters, CancellationToken cancel = default)
    {
        await using var session = await database.OfficeAsync(cancel);
        var rows = await session.ListAsync<T>(sql, parameters);
        await session.CommitAsync();
        return rows;
    }

    /// <summary>The first row, or the default value when there is none.</summary>
    public static async Task<T?> OneAsync<T>(this Database database, string sql, object? parameters, CancellationToken cancel = default) =>
        (await database.AllAsync<T>(sql, parameters, cancel)).FirstOrDefault();

    /// <summary>Whether it changed any row.</summary>
    public static async Task<bool> ChangeAsync(this Database database, string sql, object? parameters, CancellationToken cancel = default)
    {
        await using var session = await database.OfficeAsync(cancel);
        var count = await session.ExecuteAsync(sql, parameters);
        await session.CommitAsync();
        return count > 0;
    }
}
