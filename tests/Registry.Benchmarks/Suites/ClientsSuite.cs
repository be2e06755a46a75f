using System.Diagnostics;
using System.Net.Http.Headers;
using System.Text.Json;
using Registry.Benchmarks.Harness;

namespace Registry.Benchmarks.Suites;

/// <summary>Clients that subdivide parcels in different places through one <c>serve</c> process.</summary>
internal static class ClientsSuite
{
    private const int Parcels = 20 * Bricks.PerRow;
    private const int Clients = 16;
    private const int PlansInRound = 640;
    private const int Rounds = 3;

    public static async Task RunAsync(Bench bench)
    {
        var database = bench.NewDatabase();
        var parcels = Bricks.Write(bench.Scratch("P0.geojson"), 0, Parcels);
        Run.Succeeding(bench.Command, "register", parcels, "--owner", "The Crown", "--db", database);
        Bench.Execute(database, "analyze");

        using var adding = Start(bench, "user", "add", "bench", "--role", "registrar", "--db", database);
        var token = Member(await adding.StandardOutput.ReadToEndAsync(), "token");
        using var server = Start(bench, "serve", "--urls", "http://127.0.0.1:0", "--db", database);
        try
        {
            using var http = new HttpClient { BaseAddress = new(Member(await server.StandardOutput.ReadLineAsync(), "url")) };
            http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", token);
            var (alone, together) = await MeasureAsync(http);
            Run.Succeeding(bench.Command, "audit", "--db", database);
            var deadlocks = Bench.Execute(database, "select deadlocks from pg_stat_database where datname = current_database()");
            Results.Row(
                $"{Clients} clients lodging through the API, with {deadlocks} deadlocks and a clean audit",
                $"{together:0} plans a second",
                $"one client: {alone:0} plans a second",
                $"{together / alone:0.00} times the throughput",
                Results.Target("at least 1.6", together / alone >= 1.6 && deadlocks is 0L));
        }
        finally
        {
            server.Kill();
        }
    }

    private static async Task<(double Alone, double Together)> MeasureAsync(HttpClient http)
    {
        var lodged = 0;
        async Task<double> ThroughputAsync(int clients)
        {
            var first = lodged;
            lodged += PlansInRound;
            var options = new ParallelOptions { MaxDegreeOfParallelism = clients };
            return PlansInRound / await Timing.OfAsync(() => Parallel.ForAsync(first, lodged, options, LodgeAsync));
        }

        async ValueTask LodgeAsync(int plan, CancellationToken cancel)
        {
            // A step that shares no factor with the count visits each parcel once, and successive ones far apart.
            var parcel = plan * 37 % Parcels;
            using var file = new ByteArrayContent(Bricks.Subdivision(parcel, lots: 2));
            using var answer = await http.PostAsync($"/api/v1/registrations?plan=S{plan}&extinguishes={parcel}/P0", file, cancel);
            Timing.Require(answer.IsSuccessStatusCode, await answer.Content.ReadAsStringAsync(cancel));
        }

        // Unmeasured, while the server compiles its code and opens its connections.
        await ThroughputAsync(Clients);
        await ThroughputAsync(Clients);
        List<double> alone = [], together = [];
        for (var round = 0; round < Rounds; round++)
        {
            alone.Add(await ThroughputAsync(1));
            together.Add(await ThroughputAsync(Clients));
        }

        return (alone.Median(), together.Median());
    }

    /// <summary>Starts the command, whose log is discarded.</summary>
    private static Process Start(Bench bench, params string[] words)
    {
        var start = new ProcessStartInfo(bench.Command, [.. words, "--json"]);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        var process = Process.Start(start)!;
        _ = process.StandardError.BaseStream.CopyToAsync(Stream.Null);
        return process;
    }

    private static string Member(string? json, string name) => JsonElement.Parse(json ?? "{}").GetProperty(name).GetString()!;
}
