using Registry.Benchmarks.Harness;
using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Model.Units;

namespace Registry.Benchmarks.Suites;

/// <summary>A million parcels: how checking and registering grow, and what everyday work costs in a register of that size.</summary>
internal static class MillionSuite
{
    private const int Million = 1_000_000;
    private const int Generations = 300;
    private const int Trials = 41;

    // In the second row, so that it has neighbours in the small register too.
    private const int Probed = Bricks.PerRow + 7;

    public static async Task RunAsync(Bench bench)
    {
        var tenth = Load(bench, Million / 10);
        var whole = Load(bench, Million);
        Results.TimeRatio("`check --alone` on 1,000,000 parcels", whole.Check.Seconds, "100,000", tenth.Check.Seconds, atMost: 13);
        Results.Memory("Its memory", whole.Check.PeakBytes, "100,000", tenth.Check.PeakBytes, atMostGigabytes: 4);
        Results.TimeRatio("`register` of 1,000,000 parcels", whole.Register.Seconds, "100,000", tenth.Register.Seconds, atMost: 13);
        Results.Memory("Its memory", whole.Register.PeakBytes, "100,000", tenth.Register.PeakBytes, atMostGigabytes: 4);
        var bytes = (long)Bench.Execute(whole.Database, "select pg_database_size(current_database())")!;
        Results.Row("Stored size, with indexes and the lodged file", $"{bytes / Million:#,0} bytes a parcel", "", "", "");

        CompareCommand("`audit`", "audit");
        CompareCommand("`export` as JSON-FG", "export", "--output", bench.Scratch("export.json"));

        await using var small = await ProbedParcel.OpenAsync(Load(bench, 1000).Database);
        await using var large = await ProbedParcel.OpenAsync(whole.Database);
        for (var generation = 0; generation < Generations; generation++)
        {
            await large.SubdivideAndRejoinAsync();
        }

        Bench.Execute(whole.Database, "checkpoint");
        await CompareAsync("A two-lot subdivision", place => place.SubdivideAndRejoinAsync());
        await CompareAsync("`at`", place => place.AtAsync());
        await CompareAsync("A title search", place => place.SearchAsync());

        void CompareCommand(string work, params string[] command)
        {
            Run On(string database) => Run.Succeeding([bench.Command, .. command, "--db", database]);
            var few = On(tenth.Database);
            var many = On(whole.Database);
            Results.TimeRatio($"{work} of 1,000,000 parcels", many.Seconds, "100,000", few.Seconds, atMost: 13);
            Results.Memory("Its memory", many.PeakBytes, "100,000", few.PeakBytes, atMostGigabytes: 1);
        }

        // Interleaved, so that both meet the same state of the machine.
        async Task CompareAsync(string work, Func<ProbedParcel, Task<double>> time)
        {
            List<double> inSmall = [], inLarge = [];
            for (var trial = 0; trial < Trials; trial++)
            {
                inSmall.Add(await time(small));
                inLarge.Add(await time(large));
            }

            var size = $"among 1,000,000 units, with {2 * Generations} earlier plans on the spot";
            Results.TimeRatio($"{work} {size}", inLarge.Median(), "among 1,000", inSmall.Median(), atMost: 1.5);
        }
    }

    private static (Run Check, Run Register, string Database) Load(Bench bench, int parcels)
    {
        var path = Bricks.Write(bench.Scratch("P0.geojson"), 0, parcels, hasTitles: true);
        var database = bench.NewDatabase();
        Run.Succeeding(bench.Command, "init", "--crs", "EPSG:7855", "--db", database);
        var check = Run.Succeeding(bench.Command, "check", path, "--alone", "--json");
        var register = Run.Succeeding(bench.Command, "register", path, "--owner", "The Crown", "--db", database, "--json");
        Bench.Execute(database, "vacuum analyze");
        return (check, register, database);
    }

    /// <summary>One parcel of a register, which is worked on again and again.</summary>
    private sealed class ProbedParcel(LandRegister register) : IAsyncDisposable
    {
        private UnitId _current = new($"{Probed}", "P0");
        private int _plans;

        public static async Task<ProbedParcel> OpenAsync(string database) => new(await LandRegister.OpenAsync(database));

        /// <summary>Gives the time of the subdivision alone.</summary>
        public async Task<double> SubdivideAndRejoinAsync()
        {
            string halves = $"P{++_plans}", rejoined = $"P{++_plans}";
            var seconds = await Timing.OfAsync(() => LodgeAsync(halves, lots: 2, _current));
            await LodgeAsync(rejoined, lots: 1, new("1", halves), new("2", halves));
            _current = new("1", rejoined);
            return seconds;
        }

        public Task<double> AtAsync() => Timing.OfAsync(async () =>
        {
            var (east, north, _) = Bricks.Within(Probed, 0.3, 0.3);
            Timing.Require((await register.AtAsync(east, north, 0)).Unit == $"{_current}", "The wrong unit was found.");
        });

        public Task<double> SearchAsync() => Timing.OfAsync(async () =>
            Timing.Require((await register.ReportAsync("title", [Bricks.Title(Probed + 1)])).Rows.Count == 1, "The title was not found."));

        public ValueTask DisposeAsync() => register.DisposeAsync();

        private async Task LodgeAsync(string plan, int lots, params UnitId[] parents)
        {
            var dealing = new PlanDealing(new($"{plan}.geojson", Bricks.Subdivision(Probed, lots))) { Extinguishes = parents };
            Timing.Require((await register.LodgeAsync(dealing)).Accepted, $"Plan {plan} was refused.");
        }
    }
}
