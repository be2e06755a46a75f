namespace Registry.Data.Writing;

internal static class Batches
{
    /// <summary>Works out each batch's rows while the server takes those of the one before, so that only two are ever in memory.</summary>
    public static async Task WriteAsync<T, TRows>(IEnumerable<T> batches, Func<T, TRows> prepare, Func<TRows, Task> write)
        where TRows : class
    {
        var each = batches.GetEnumerator();
        Task<TRows?> NextAsync() => Task.Run(() => each.MoveNext() ? prepare(each.Current) : null);
        for (var next = NextAsync(); await next is { } rows;)
        {
            next = NextAsync();
            await write(rows);
        }
    }
}
