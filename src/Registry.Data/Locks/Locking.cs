using System.Security.Cryptography;
using System.Text;
using Registry.Data.Shapes;
using Registry.Geometry;
using Registry.Model.Units;
using NtsGeometry = NetTopologySuite.Geometries.Geometry;

namespace Registry.Data.Locks;

/// <summary>Kinds of name that can be locked. A dealing takes its locks in this order, with the ground after the plan.</summary>
internal enum NameKind
{
    RequestKey = 0x10,
    Plan,
    PartyStanding,
    Title,
    Party,
}

/// <summary>PostgreSQL's advisory locks, which last until the transaction ends.</summary>
internal static class Locking
{
    private const int MaxNames = 16;
    private const int HashBits = 56;
    private const int StandingLocks = 32;

    public static Task LockAsync(this Session session, GroundCells ground) => TakeAsync(session, [.. ground.Locks]);

    /// <summary>Locks a few names one by one, and many by locking their whole kind.</summary>
    public static Task LockAsync(this Session session, NameKind kind, IReadOnlyCollection<string> names) => names.Count switch
    {
        0 => Task.CompletedTask,
        > MaxNames => session.LockAllAsync(kind),
        _ => TakeAsync(session, [(KeyOfKind(kind), false), .. KeysOf(kind, names).Select(key => (key, true))]),
    };

    /// <summary>
    /// A dealing that gives something to a party shares the lock on its standing, and one that changes the party holds it alone.
    /// Parties share a few locks between them, so that any number can be locked.
    /// </summary>
    public static Task LockStandingAsync(this Session session, IEnumerable<long> parties, bool isExclusive)
    {
        var keys = parties.Select(id => KeyOfKind(NameKind.PartyStanding) | (id % StandingLocks)).Distinct().Order();
        return TakeAsync(session, [.. keys.Select(key => (key, isExclusive))]);
    }

    public static Task LockAllAsync(this Session session, NameKind kind) => TakeAsync(session, [(KeyOfKind(kind), true)]);

    /// <summary>
    /// The ground to lock for dealing with some units: their own, and that of the units which they burden or benefit.
    /// A unit without a shape is given the origin as its ground, so that dealings on it still conflict.
    /// </summary>
    public static async Task<List<Box>> GroundOfAsync(this Session session, IReadOnlyCollection<UnitId> units)
    {
        if (units.Count == 0)
        {
            return [];
        }

        return await session.ListAsync(
            """
            with named as (
                select id from ladm.la_baunit where lookup_key = any (@keys) and end_dealing is null
                union select id from ladm.la_baunit where lookup_key = any (@keys) and end_dealing is not null
            ), involved as (
                select id from named
                union
                select related_id from ladm.la_required_relationship_baunit where unit_id in (select id from named) and type <> 'affects'
            )
            select st_envelope(s.footprint) as extent
            from involved
            left join ladm.la_spatial_unit s on s.unit_id = involved.id
            """,
            new { keys = units.Keys() },
            row => row.GetOrNull<NtsGeometry>("extent") is { IsEmpty: false } extent ? Geometries.BoxOf(extent) : default);
    }

    private static long KeyOfKind(NameKind kind) => (long)kind << HashBits;

    private static IEnumerable<long> KeysOf(NameKind kind, IEnumerable<string> names) =>
        names.Select(name => KeyOfKind(kind) | Hash(name)).Order();

    // Never zero, which would give the key of the whole kind.
    private static long Hash(string name) =>
        (long)(BitConverter.ToUInt64(SHA256.HashData(Encoding.UTF8.GetBytes(name))) >> (64 - HashBits)) | 1;

    private static Task<int> TakeAsync(Session session, (long Key, bool IsExclusive)[] locks) => session.ExecuteAsync(
        """
        select case when exclusive then pg_advisory_xact_lock(key) else pg_advisory_xact_lock_shared(key) end
        from unnest(@keys, @modes) as wanted (key, exclusive)
        """,
        new { keys = locks.Select(wanted => wanted.Key).ToArray(), modes = locks.Select(wanted => wanted.IsExclusive).ToArray() });
}
