using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>What ties owners corporations to land.</summary>
internal static class CorporationReader
{
    /// <summary>The parties that have one of some units on their roll, or own one that is common property.</summary>
    public static async Task<HashSet<long>> CorporationsOfAsync(this Session session, IReadOnlyCollection<UnitId> units) =>
    [
        .. await session.ListAsync<long>(
            """
            with land as (select id, class from ladm.la_baunit where lookup_key = any (@keys) and end_dealing is null)
            select corporation_id from ladm.corporation_member where unit_id in (select id from land) and end_dealing is null
            union
            select party_id from ladm.la_rrr
            where unit_id in (select id from land where class = 'common-property') and type = 'ownership' and end_dealing is null
            """,
            new { keys = units.Keys() }),
    ];

    /// <summary>Whether a party has ever had an interest or a roll, other than by a dealing that was corrected.</summary>
    public static Task<bool> HasEverHeldAsync(this Session session, long party) => session.SingleAsync<bool>(
        """
        select exists (
            select from (
                select begin_dealing from ladm.la_rrr where party_id = @party
                union all
                select begin_dealing from ladm.corporation_member where corporation_id = @party) held
            where not ladm.is_cancelled(begin_dealing, null))
        """,
        new { party });

    /// <summary>The units in which a party has a current interest.</summary>
    public static async Task<List<UnitId>> UnitsHeldByAsync(this Session session, long party) =>
        (await session.ListAsync<string>(
            "select distinct unit_id from ladm.la_rrr where party_id = @party and end_dealing is null order by 1", new { party }))
        .ConvertAll(UnitId.Parse);
}
