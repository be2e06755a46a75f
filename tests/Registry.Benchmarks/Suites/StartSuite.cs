using Registry.Benchmarks.Harness;

namespace Registry.Benchmarks.Suites;

/// <summary>The smallest useful command, beside a .NET program that does nothing.</summary>
internal static class StartSuite
{
    private const int Runs = 21;

    public static Task RunAsync(Bench bench)
    {
        File.WriteAllText(bench.Scratch("empty.cs"), "#:property PublishAot=false\nreturn;");
        Run.Done("dotnet", "build", bench.Scratch("empty.cs"), "--configuration", "Release", "--output", bench.Scratch("empty"));
        var empty = Timing.Median(Runs, () => Run.Done("dotnet", bench.Scratch("empty/empty.dll")).Seconds);

        string[] register = ["--data", bench.Cluster.Folder];
        Run.Done([bench.Command, "register", Bricks.Write(bench.Scratch("few.geojson"), 0, 100), "--owner", "The Crown", .. register]);
        var show = Timing.Median(Runs, () => Run.Done([bench.Command, "show", "7/few", .. register]).Seconds);
        Results.Within("`show` from a warm checkout", show, "an empty program", empty, atMost: 5);
        return Task.CompletedTask;
    }
}
