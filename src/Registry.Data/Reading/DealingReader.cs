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
    /// The span in which a new dealing can take effect: from the last dealing on its units until now. Mistakes and their corrections
    /// do not count, and a description counts only if the new dealing replaces it.
    /// </summary>
    /// <param name="session">The transaction.</param>
    /// <param name="touched">The registered units that it touches.</param>
    /// <param name="redescribed">Those of them whose details it ends.</param>
    /// <param name="created">The units that it creates. A corrected plan may have left descriptions under the same ids.</param>
    public static Task<(DateTime? Earliest, DateTime Now)> EffectiveSpanAsync(
        this Session session, IEnumerable<UnitId> touched, IEnumerable<UnitId> redescribed, IEnumerable<UnitId> created) =>
        session.SingleAsync<(DateTime?, DateTime)>(
            """
            with earlier as (
                select dealing_id from ladm.dealing_unit where unit_id = any (@touched) and not is_detail
                union
                select unnest(array[begin_dealing, end_dealing]) from ladm.baunit_detail where unit_id = any (@redescribed)
                union
                select end_dealing from ladm.baunit_detail v
                where unit_id = any (@created) and not internal.is_cancelled_here(ladm.first_dealing(v))
            )
            select max(coalesce(d.effective_at, o.effective_at, clock_timestamp())), clock_timestamp()
            from earlier
            left join ladm.dealing d on d.id = earlier.dealing_id
            left join internal.open_dealing o on o.id = earlier.dealing_id
            where earlier.dealing_id is not null and not internal.is_cancelled_here(earlier.dealing_id)
            """,
            new { touched = touched.Texts(), redescribed = redescribed.Texts(), created = created.Texts() });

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
