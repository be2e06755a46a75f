using System.Data;
using Npgsql;
using Registry.Data.Rows;
using Registry.Data.Server;
using Registry.Model.Units;

namespace Registry.Data.Reading;

internal static class DealingReader
{
    /// <summary>Commits the session, and gives its dealings as they were numbered and hashed.</summary>
    public static async Task<List<SealedDealing>> CommitDealingsAsync(this Session session, IEnumerable<long> ids)
    {
        try
        {
            await session.CommitAsync();
            return await DealingsWhereAsync(session, "d.id = any (@ids)", new { ids = ids.ToArray() });
        }
        catch (NpgsqlException lost) when (session.Connection.State != ConnectionState.Open)
        {
            throw new DatabaseException(
                "The connection was lost at the commit, so the dealing is either wholly registered or not at all. "
                + "Look at the history before lodging it again, unless it has a key, which makes that safe.",
                lost);
        }
    }

    public static Task<List<SealedDealing>> DealingsAsync(this Session session, IEnumerable<string> keys) =>
        DealingsWhereAsync(session, "d.request_key = any (@keys)", new { keys = keys.ToArray() });

    public static async Task<SealedDealing?> DealingAsync(this Session session, long number) =>
        (await DealingsWhereAsync(session, "d.number = @number", new { number })).SingleOrDefault();

    public static async Task<List<UnitId>> UnitsTouchedByAsync(this Session session, long dealing) =>
        (await session.ListAsync<string>("select distinct unit_id from ladm.dealing_unit where dealing_id = @dealing", new { dealing }))
        .ConvertAll(UnitId.Parse);

    /// <summary>
    /// The span in which a new dealing on some units can take effect: from the last dealing on them until now.
    /// Mistakes and their corrections do not count.
    /// </summary>
    public static Task<(DateTime? Earliest, DateTime Now)> EffectiveSpanAsync(this Session session, IEnumerable<UnitId> units) =>
        session.SingleAsync<(DateTime?, DateTime)>(
            """
            with earlier as (select distinct dealing_id from ladm.dealing_unit where unit_id = any (@ids))
            select max(coalesce(d.effective_at, o.effective_at, clock_timestamp())), clock_timestamp()
            from earlier
            left join ladm.dealing d on d.id = earlier.dealing_id
            left join internal.open_dealing o on o.id = earlier.dealing_id
            where not exists (select from internal.correction c where c.id = earlier.dealing_id or c.corrects = earlier.dealing_id)
            """,
            new { ids = units.Texts() });

    /// <summary>
    /// The dealings that stand in the way of undoing one: later ones, not themselves undone, that touched its units or made a part
    /// near one that it extinguished. Those still open in this transaction have no number.
    /// </summary>
    public static Task<List<long?>> BuiltOnAsync(this Session session, SealedDealing dealing, IEnumerable<UnitId> units, double near) =>
        session.ListAsync<long?>(
            """
            with later as (
                select dealing_id from ladm.dealing_unit where unit_id = any (@ids)
                union
                select first.begin_dealing
                from ladm.la_spatial_unit ended
                join ladm.la_spatial_unit other on other.end_dealing is null and st_dwithin(other.footprint, ended.footprint, @near)
                    and (other.lower > ended.upper + @near or other.upper < ended.lower - @near) is not true
                join ladm.la_spatial_unit first on first.id = other.id
                where ended.end_dealing = @Id and ended.begin_dealing <> @Id
            )
            select d.number
            from later
            left join ladm.dealing d on d.id = later.dealing_id
            left join internal.open_dealing o on o.id = later.dealing_id
            where (d.number > @Number or o.id is not null) and coalesce(d.kind, o.kind) <> 'correction'
                and not exists (select from internal.correction c where c.corrects = later.dealing_id)
            order by 1
            """,
            new { dealing.Id, dealing.Number, ids = units.Texts(), near });

    public static Task<bool> IsBeingCorrectedAsync(this Session session, long dealing) =>
        session.SingleAsync<bool>("select exists (select from internal.open_dealing where corrects = @dealing)", new { dealing });

    private static Task<List<SealedDealing>> DealingsWhereAsync(Session session, string condition, object parameters) => session.ListAsync(
        $"""
        select d.id, d.number, d.kind, d.summary, d.recorded_at, encode(d.hash, 'hex') as hash, d.request_key, d.request_hash,
            (select c.number from ladm.dealing c where c.corrects = d.id) as corrected_by
        from ladm.dealing d
        where {condition}
        order by d.number
        """,
        parameters,
        row => new SealedDealing(
            row.Get<long>("id"), row.Get<long>("number"), row.Text("kind"), row.Text("summary"),
            row.Get<DateTimeOffset>("recorded_at"), row.Text("hash"))
        {
            RequestKey = row.TextOrNull("request_key"),
            RequestHash = row.GetOrNull<byte[]>("request_hash"),
            CorrectedBy = row.Get<long?>("corrected_by"),
        });
}
