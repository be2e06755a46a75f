using Registry.Data.Rows;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>Rights, restrictions, responsibilities and rolls: by default the current ones.</summary>
internal static class RightReader
{
    public static async Task<ILookup<UnitId, Interest>> InterestsAsync(
        this Session session, IReadOnlyCollection<UnitId> units, AsOf asOf = default) =>
        (await InterestsWhereAsync(session, "r.unit_id = any (@ids)", units.Texts(), asOf)).ToLookup(interest => interest.Unit);

    /// <summary>Every row, on any unit, of the encumbrances with these ids, and those of their benefit.</summary>
    public static Task<List<Interest>> EncumbrancesAsync(this Session session, IEnumerable<long> ids, AsOf asOf = default) =>
        InterestsWhereAsync(session, "r.id = any (@ids) and r.type <> 'ownership'", [.. ids], asOf);

    /// <summary>The entries that are of one of the lots, or of one of the corporations.</summary>
    public static async Task<List<RollEntry>> RollAsync(
        this Session session, IReadOnlyCollection<UnitId> lots, long[] corporations, AsOf asOf = default)
    {
        if (lots.Count + corporations.Length == 0)
        {
            return [];
        }

        return await session.ListAsync(
            """
            select *
            from ladm.corporation_member v
            where (unit_id = any (@lots) or corporation_id = any (@corporations))
                and ladm.row_in_force(v, @Recorded, @Effective)
            order by length(unit_id), unit_id
            """,
            new { lots = lots.Texts(), corporations, asOf.Recorded, asOf.Effective },
            RollEntry.Read);
    }

    /// <summary>The common property among some units, by its sole owner.</summary>
    public static async Task<ILookup<long, UnitId>> CommonPropertyAsync(this Session session, IReadOnlyCollection<UnitId> units, AsOf asOf)
    {
        var rows = await session.ListAsync<(long Party, string Unit)>(
            """
            select party_id, unit_id from report.ownership_as_of(@Recorded, @Effective)
            where unit_id = any (@ids) and class = 'common-property' and share = '1/1'
            order by unit_id
            """,
            new { ids = units.Texts(), asOf.Recorded, asOf.Effective });
        return rows.ToLookup(row => row.Party, row => UnitId.Parse(row.Unit));
    }

    private static async Task<List<Interest>> InterestsWhereAsync<T>(Session session, string condition, T[] ids, AsOf asOf)
    {
        if (ids.Length == 0)
        {
            return [];
        }

        return await session.ListAsync(
            $"""
            select r.*, (select p.name from ladm.la_party p where p.id = r.party_id and p.end_dealing is null) as party_name
            from ladm.la_rrr r
            where {condition} and ladm.row_in_force(r, @Recorded, @Effective)
            order by r.id
            """,
            new { ids, asOf.Recorded, asOf.Effective },
            Interest.Read);
    }
}
