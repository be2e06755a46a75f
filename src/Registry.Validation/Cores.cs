namespace Registry.Validation;

public static class Cores
{
    /// <summary>Maps on every core, keeping the order.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> map, CancellationToken cancel = default)
    {
        cancel.ThrowIfCancellationRequested();
        if (items.Count <= 4)
        {
            return [.. items.Select(map)];
        }

        var results = new TResult[items.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount, CancellationToken = cancel };
        Parallel.For(0, items.Count, options, i => results[i] = map(items[i]));
        return results;
    }
}
