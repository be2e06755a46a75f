using Registry.Benchmarks.Harness;

namespace Registry.Benchmarks.Suites;

/// <summary>The whole command on two CityJSON files, beside val3dity at a 10 mm tolerance.</summary>
internal static class CitySuite
{
    // Debian does not package val3dity, so these are its times on a like machine, and the row says so.
    private static readonly (string File, double Quoted, double Target)[] Cases =
        [("tower-tee-300.city.json", 77, 150), ("denhaag_01.city.json", 145, 100)];

    public static Task RunAsync(Bench bench)
    {
        foreach (var (file, quoted, target) in Cases)
        {
            if (bench.PublicFile(file) is not { } path)
            {
                continue;
            }

            var seconds = Timing.Median(7, () =>
            {
                var run = Run.Of(bench.Command, "check", path, "--alone", "--json");
                Timing.Require(run.Status <= 1, run.Errors);
                return run.Seconds;
            });
            Results.SpeedUp($"`check --alone` on {file}", seconds, "val3dity, quoted and not run", quoted, target);
        }

        return Task.CompletedTask;
    }
}
