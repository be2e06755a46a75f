namespace Registry.Validation;

/// <summary>Runs work in parallel on the processor's cores.</summary>
public static class Cores
{
    private const int MaxItemsInSequence = 4;

    /// <summary>Maps on every core, keeping the order.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> map, CancellationToken cancel = default)
    {
        cancel.ThrowIfCancellationRequested();
        if (items.Count <= MaxItemsInSequence)
        {
            return [.. items.Select(map)];
        }

        var results = new TResult[items.Count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount, CancellationToken = cancel };
        Parallel.For(0, items.Count, options, i => results[i] = map(items[i]));
        return results;
    }
}
