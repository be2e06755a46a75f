using System.Collections.Concurrent;
using System.Globalization;
using Registry.Geometry;

namespace Registry.Tests;

/// <summary>Numbered random cases. REGISTRY_SEEDS, such as 0..9999 or 17, replaces the usual few.</summary>
internal static class Seeds
{
    public static IEnumerable<int> Or(int few)
    {
        int[] ends = Environment.GetEnvironmentVariable("REGISTRY_SEEDS") is { Length: > 0 } chosen
            ? [.. chosen.Split(['.', '-'], StringSplitOptions.RemoveEmptyEntries)
                .Select(seed => int.Parse(seed, CultureInfo.InvariantCulture))]
            : [1, few];
        return Enumerable.Range(ends[0], ends[^1] - ends[0] + 1);
    }

    /// <summary>Tries a property on every core, and names the seeds that fail.</summary>
    public static void Run(int cases, Action<Random> property)
    {
        ConcurrentBag<(int Seed, Exception Cause)> failures = [];
        Parallel.ForEach(Or(cases), new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, seed =>
        {
            if (Record.Exception(() => property(new(seed))) is { } cause)
            {
                failures.Add((seed, cause));
            }
        });
        static object Told(Exception cause) => cause is Xunit.Sdk.XunitException ? cause.Message : cause;
        var shown = failures.OrderBy(failure => failure.Seed).Take(5).Select(failure => $"seed {failure.Seed}: {Told(failure.Cause)}");
        Assert.True(failures.IsEmpty, $"{failures.Count} cases failed.\n{string.Join('\n', shown)}");
    }

    public static double Between(this Random random, double least, double greatest) => least + (random.NextDouble() * (greatest - least));

    public static Point3 Direction(this Random random) =>
        new Point3(random.Between(-1, 1), random.Between(-1, 1), random.Between(-1, 1)).Normalized();

    public static T[] Shuffled<T>(this Random random, IEnumerable<T> items)
    {
        T[] shuffled = [.. items];
        random.Shuffle(shuffled);
        return shuffled;
    }
}
