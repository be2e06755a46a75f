namespace Registry.Data.Writing;

internal static class Batches
{
    /// <summary>Works out each batch's rows while the server takes those of the one before, so that only two are ever in memory.</summary>
    public static async Task WriteAsync<T, TRows>(IEnumerable<T> items, int size, Func<T[], TRows> prepare, Func<TRows, Task> write)
        where TRows : class
    {
        var batches = items.Chunk(size).GetEnumerator();
        Task<TRows?> NextAsync() => Task.Run(() => batches.MoveNext() ? prepare(batches.Current) : null);
        for (var next = NextAsync(); await next is { } rows;)
        {
            next = NextAsync();
            await write(rows);
        }
    }
}
