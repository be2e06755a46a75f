using Registry.Benchmarks.Harness;

namespace Registry.Benchmarks.Suites;

/// <summary>The smallest useful command, beside a .NET program that does nothing.</summary>
internal static class StartSuite
{
    private const int Runs = 21;

    public static Task RunAsync(Bench bench)
    {
        File.WriteAllText(bench.Scratch("empty.cs"), "#:property PublishAot=false\nreturn;");
        Run.Succeeding("dotnet", "build", bench.Scratch("empty.cs"), "--configuration", "Release", "--output", bench.Scratch("empty"));

        string[] register = ["--data", bench.Cluster.Folder];
        var parcels = Bricks.Write(bench.Scratch("few.geojson"), 0, 100);
        Run.Succeeding([bench.Command, "register", parcels, "--owner", "The Crown", .. register]);

        // Interleaved, so that both meet the same state of the machine.
        List<double> empty = [], show = [];
        for (var run = 0; run < Runs; run++)
        {
            empty.Add(Run.Succeeding("dotnet", bench.Scratch("empty/empty.dll")).Seconds);
            show.Add(Run.Succeeding([bench.Command, "show", "7/few", .. register]).Seconds);
        }

        Results.TimeRatio("`show` from a warm checkout", show.Median(), "an empty program", empty.Median());
        return Task.CompletedTask;
    }
}
