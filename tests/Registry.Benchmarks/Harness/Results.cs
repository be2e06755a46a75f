namespace Registry.Benchmarks.Harness;

/// <summary>Prints the results as a Markdown table, a row as soon as it is known.</summary>
internal static class Results
{
    public static void Begin() => Console.WriteLine("| Work | Registry | Beside | Ratio | Target |\n|---|---|---|---|---|");

    /// <summary>A row whose ratio is the peer's time over ours.</summary>
    public static void SpeedUp(string work, double seconds, string peer, double peerSeconds, double atLeast) => Row(
        work,
        Time(seconds),
        $"{peer}: {Time(peerSeconds)}",
        $"{Ratio(peerSeconds / seconds)} times faster",
        Target($"at least {atLeast:#,0.#}", peerSeconds / seconds >= atLeast));

    /// <summary>A row whose ratio is our time over the peer's.</summary>
    public static void TimeRatio(string work, double seconds, string peer, double peerSeconds, double? atMost = null) => Row(
        work,
        Time(seconds),
        $"{peer}: {Time(peerSeconds)}",
        $"{Ratio(seconds / peerSeconds)} times the time",
        atMost is null ? "" : Target($"at most {atMost}", seconds / peerSeconds <= atMost));

    public static void Memory(string work, long bytes, string peer, long peerBytes, double atMostGigabytes) => Row(
        work,
        $"{bytes / 1e6:#,0} MB",
        $"{peer}: {peerBytes / 1e6:#,0} MB",
        $"{Ratio((double)bytes / peerBytes)} times the memory",
        Target($"under {atMostGigabytes} GB", bytes / 1e9 < atMostGigabytes));

    public static void Missing(string why) => Row($"Not run: {why}", "", "", "", "");

    public static void Row(string work, string ours, string peer, string ratio, string target) =>
        Console.WriteLine($"| {work} | {ours} | {peer} | {ratio} | {target} |");

    public static string Target(string target, bool isMet) => $"{target}: {(isMet ? "met" : "**not met**")}";

    private static string Time(double seconds) => seconds >= 1 ? $"{Ratio(seconds)} s" : $"{Ratio(seconds * 1000)} ms";

    private static string Ratio(double value) => value >= 100 ? $"{value:#,0}" : value >= 10 ? $"{value:0.0}" : $"{value:0.00}";
}
