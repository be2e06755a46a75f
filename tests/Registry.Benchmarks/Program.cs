using Registry.Benchmarks.Harness;
using Registry.Benchmarks.Suites;

(string Name, Func<Bench, Task> Run)[] suites =
[
    ("overlap", OverlapSuite.RunAsync),
    ("growth", GrowthSuite.RunAsync),
    ("city", CitySuite.RunAsync),
    ("parcels", ParcelSuite.RunAsync),
    ("ifc", IfcSuite.RunAsync),
    ("start", StartSuite.RunAsync),
    ("clients", ClientsSuite.RunAsync),
    ("million", MillionSuite.RunAsync),
];

var filesAt = Array.IndexOf(args, "--files");
var files = filesAt >= 0 ? args.ElementAtOrDefault(filesAt + 1) : null;
var chosen = args.Where((_, i) => files is null || (i != filesAt && i != filesAt + 1)).ToList();
if (chosen.Except(suites.Select(suite => suite.Name)).Any() || Environment.GetEnvironmentVariable("REGISTRY_CHECKOUT") is not { } checkout)
{
    Console.Error.WriteLine($"Usage: scripts/bench [--files FOLDER] [{string.Join("] [", suites.Select(suite => suite.Name))}]");
    return 2;
}

using var bench = new Bench(checkout, files);
Results.Begin();
foreach (var (_, run) in suites.Where(suite => chosen.Count == 0 || chosen.Contains(suite.Name)))
{
    await run(bench);
}

return 0;
