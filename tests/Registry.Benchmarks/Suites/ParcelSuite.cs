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
        object? falseOverlaps = null;
        var peerSeconds = Timing.Median(Runs, () =>
        {
            var database = bench.NewDatabase("create extension postgis");
            var server = new NpgsqlConnectionStringBuilder(database);
            var target = $"PG:host={server.Host} user={server.Username} dbname={server.Database}";
            return Run.Done("ogr2ogr", "--config", "PG_USE_COPY", "YES", "-f", "PostgreSQL", target, path, "-nln", "parcel").Seconds
                + Timing.Of(() => falseOverlaps = Bench.Execute(database, """
                    analyze parcel;
                    select count(*) from parcel a join parcel b on a.ogc_fid < b.ogc_fid and a.wkb_geometry && b.wkb_geometry
                    where ST_Relate(a.wkb_geometry, b.wkb_geometry, '2********')
                    """));
        });

        var peer = $"ogr2ogr and ST_Relate, with {falseOverlaps:#,0} false overlaps";
        var checking = Timing.Median(Runs, () => Run.Done(bench.Command, "check", path, "--alone", "--json").Seconds);
        Results.Within("`check --alone` on 100,000 parcels, with no false overlap", checking, peer, peerSeconds, atMost: 0.5);

        var registering = Timing.Median(Runs, () =>
        {
            var database = bench.NewDatabase();
            Run.Done(bench.Command, "init", "--crs", "EPSG:7855", "--db", database);
            Bench.Execute(database, "checkpoint");
            return Run.Done(bench.Command, "register", path, "--owner", "The Crown", "--db", database, "--json").Seconds;
        });
        Results.Within("`register` of the same, with all its LADM rows", registering, "the same", peerSeconds, atMost: 3);
        return Task.CompletedTask;
    }
}
