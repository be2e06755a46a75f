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

        string[] register = ["--data", bench.Cluster.Folder];
        Run.Done([bench.Command, "register", Bricks.Write(bench.Scratch("few.geojson"), 0, 100), "--owner", "The Crown", .. register]);

        // Turn and turn about, so that both meet the same state of the machine.
        List<double> empty = [], show = [];
        for (var run = 0; run < Runs; run++)
        {
            empty.Add(Run.Done("dotnet", bench.Scratch("empty/empty.dll")).Seconds);
            show.Add(Run.Done([bench.Command, "show", "7/few", .. register]).Seconds);
        }

        Results.Within("`show` from a warm checkout", show.Median(), "an empty program", empty.Median(), atMost: 5);
        return Task.CompletedTask;
    }
}
