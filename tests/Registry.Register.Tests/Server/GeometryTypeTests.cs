using System.Runtime.Versioning;
using NetTopologySuite.Geometries;
using Registry.Data;
using Registry.Data.Shapes;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Server;

/// <summary>Connections that were opened before PostGIS existed must still learn its types.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class GeometryTypeTests
{
    [Fact]
    public async Task The_process_that_migrates_can_pass_geometry()
    {
        using var empty = TestDatabase.Empty();
        await using var database = await Database.OpenAsync(empty.ConnectionString, default);
        await using var session = await database.ReadAsync(default);

        await AssertPassesGeometryAsync(session);
    }

    [Fact]
    public async Task A_standby_that_was_behind_the_first_migration_can_pass_geometry()
    {
        using var servers = new ReplicatedPair();
        servers.OnStandby("SELECT pg_wal_replay_pause()");
        await using var database = await Database.OpenAsync(servers.ConnectionString, default);
        Assert.False(await IsAnsweredByStandbyAsync(database));

        servers.OnStandby("SELECT pg_wal_replay_resume()");
        await Waiting.UntilAsync(() => IsAnsweredByStandbyAsync(database), "the standby answers");
    }

    private static async Task<bool> IsAnsweredByStandbyAsync(Database database)
    {
        await using var session = await database.ReadAsync(default);
        await AssertPassesGeometryAsync(session);
        return await session.SingleAsync<bool>("select pg_is_in_recovery()");
    }

    private static async Task AssertPassesGeometryAsync(Session session)
    {
        var point = Geometries.Point(new(1, 2, 3), 7855);
        var moved = (await session.SingleAsync<Point>("select st_translate(@point, 1, 1, 1)", new { point }))!;
        Assert.Equal((2, 3, 4, 7855), (moved.X, moved.Y, moved.Z, moved.SRID));
    }
}
