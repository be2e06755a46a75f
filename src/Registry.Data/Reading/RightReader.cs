using Registry.Data.Rows;
using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>Current rights, restrictions, responsibilities and rolls.</summary>
internal static class RightReader
{
    public static async Task<ILookup<UnitId, Interest>> InterestsAsync(this Session session, IReadOnlyCollection<UnitId> units) =>
        (units.Count == 0 ? [] : await InterestsWhereAsync(session, "r.unit_id = any (@ids)", new { ids = units.Texts() }))
        .ToLookup(interest => interest.Unit);

    /// <summary>Every row, on any unit, of the encumbrances with these ids, and those of their benefit.</summary>
    public static Task<List<Interest>> EncumbrancesAsync(this Session session, IEnumerable<long> ids) =>
        InterestsWhereAsync(session, "r.id = any (@ids) and r.type <> 'ownership'", new { ids = ids.ToArray() });

    /// <summary>The entries that are of one of the lots, or of one of the corporations.</summary>
    public static async Task<List<RollEntry>> RollAsync(this Session session, IReadOnlyCollection<UnitId> lots, params long[] corporations)
    {
        var rows = lots.Count + corporations.Length == 0 ? [] : await session.ListAsync<(string Lot, long Of, decimal Entitled, decimal Liable)>(
            """
            select unit_id, corporation_id, entitlement, liability
            from ladm.corporation_member
            where (unit_id = any (@lots) or corporation_id = any (@corporations)) and end_dealing is null
            """,
            new { lots = lots.Texts(), corporations });
        return rows.ConvertAll(row => new RollEntry(UnitId.Parse(row.Lot), row.Of, row.Entitled, row.Liable));
    }

    private static async Task<List<Interest>> InterestsWhereAsync(Session session, string condition, object parameters)
    {
        var rows = await session.ListAsync<(string Unit, long Id, string Type, long? Party, string? Name, string? Share, int? Rank,
            decimal? Amount, DateOnly? From, DateOnly? Until, string? Description)>(
            $"""
            select r.unit_id, r.id, r.type, r.party_id,
                (select p.name from ladm.la_party p where p.id = r.party_id and p.end_dealing is null),
                r.share_numerator || '/' || r.share_denominator, r.rank, r.amount, r.term_from, r.term_until, r.description
            from ladm.la_rrr r
            where r.end_dealing is null and {condition}
            order by r.id
            """,
            parameters);
        return rows.ConvertAll(row =>
            new Interest(UnitId.Parse(row.Unit), row.Id, Codes.Parse<InterestType>(row.Type), row.Party is { } id ? new(id, row.Name!) : null)
            {
                Share = Codes.StoredShare(row.Share),
                Rank = row.Rank,
                Amount = row.Amount,
                From = row.From,
                Until = row.Until,
                Description = row.Description,
            });
    }
}
