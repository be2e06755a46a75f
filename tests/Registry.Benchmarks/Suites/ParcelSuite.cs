using Npgsql;
using Registry.Benchmarks.Harness;

namespace Registry.Benchmarks.Suites;

/// <summary>Checking and registering 100,000 parcels, beside loading them with ogr2ogr and joining them to find overlaps.</summary>
internal static class ParcelSuite
{
    private const int Runs = 3;

    public static Task RunAsync(Bench bench)
    {
        var path = Bricks.Write(bench.Scratch("bricks.geojson"), 0, 100_000);
        List<double> peer = [], checking = [], registering = [];
        object? falseOverlaps = null;

        // Interleaved, so that all meet the same state of the machine.
        for (var run = 0; run < Runs; run++)
        {
            peer.Add(LoadAndJoin(bench, path, out falseOverlaps));
            checking.Add(Run.Succeeding(bench.Command, "check", path, "--alone", "--json").Seconds);
            registering.Add(Register(bench, path));
        }

        var both = $"ogr2ogr and ST_Relate, with {falseOverlaps:#,0} false overlaps";
        Results.TimeRatio("`check --alone` on 100,000 parcels, with no false overlap", checking.Median(), both, peer.Median(), atMost: 0.5);
        Results.TimeRatio("`register` of the same, with all its LADM rows", registering.Median(), "the same", peer.Median(), atMost: 3);
        return Task.CompletedTask;
    }

    private static double LoadAndJoin(Bench bench, string path, out object? overlaps)
    {
        var database = bench.NewDatabase("create extension postgis", "checkpoint");
        var server = new NpgsqlConnectionStringBuilder(database);
        var target = $"PG:host={server.Host} user={server.Username} dbname={server.Database}";
        var loading = Run.Succeeding("ogr2ogr", "--config", "PG_USE_COPY", "YES", "-f", "PostgreSQL", target, path, "-nln", "parcel");
        object? count = null;
        var joining = Timing.Of(() => count = Bench.Execute(database, """
            analyze parcel;
            select count(*) from parcel a join parcel b on a.ogc_fid < b.ogc_fid and a.wkb_geometry && b.wkb_geometry
            where ST_Relate(a.wkb_geometry, b.wkb_geometry, '2********')
            """));
        overlaps = count;
        return loading.Seconds + joining;
    }

    private static double Register(Bench bench, string path)
    {
        var database = bench.NewDatabase();
        Run.Succeeding(bench.Command, "init", "--crs", "EPSG:7855", "--db", database);
        Bench.Execute(database, "checkpoint");
        return Run.Succeeding(bench.Command, "register", path, "--owner", "The Crown", "--db", database, "--json").Seconds;
    }
}
