using System.Diagnostics;

namespace Registry.Benchmarks.Harness;

/// <summary>Times by the clock on the wall, in seconds.</summary>
internal static class Timing
{
    public static double Of(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static async Task<double> OfAsync(Func<Task> work)
    {
        var start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>For work in this process: the median, once it has run for long enough to be compiled fully.</summary>
    public static double WarmMedian(Action work)
    {
        const double WarmUp = 2;
        for (var spent = 0.0; spent < WarmUp;)
        {
            spent += Of(work);
        }

        return Median(5, () => Of(work));
    }

    public static double Median(int runs, Func<double> measure) => Enumerable.Range(0, runs).Select(_ => measure()).ToList().Median();

    public static double Median(this List<double> times) => times.Order().ElementAt(times.Count / 2);

    /// <summary>Fails the run if the work timed did not give the answer that it should.</summary>
    public static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidOperationException(otherwise);
        }
    }
}
