namespace Registry.Data.Writing;

/// <summary>Prepares each batch of rows while the server takes the one before. At most two batches are in memory.</summary>
internal static class WritePipeline
{
    public static async Task RunAsync<T, TRows>(IEnumerable<T> batches, Func<T, TRows> prepare, Func<TRows, Task> write)
        where TRows : class
    {
        var remaining = batches.GetEnumerator();
        Task<TRows?> PrepareNextAsync() => Task.Run(() => remaining.MoveNext() ? prepare(remaining.Current) : null);

        var next = PrepareNextAsync();
        while (await next is { } rows)
        {
            next = PrepareNextAsync();
            await write(rows);
        }
    }
}
