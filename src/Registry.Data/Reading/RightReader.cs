using Registry.Data.Rows;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>Rights, restrictions, responsibilities and rolls: by default the current ones.</summary>
internal static class RightReader
{
    /// <param name="session">The transaction.</param>
    /// <param name="units">Spelled as the register has them.</param>
    /// <param name="asOf">The moment asked about.</param>
    /// <param name="termsAt">The time at which a term must not have ended, if it is not that moment.</param>
    public static async Task<ILookup<UnitId, Interest>> InterestsAsync(
        this Session session, IReadOnlyCollection<UnitId> units, AsOf asOf = default, DateTimeOffset? termsAt = null) =>
        (await InterestsWhereAsync(session, "r.unit_id = any (@ids)", units.Texts(), asOf, termsAt)).ToLookup(interest => interest.Unit);

    /// <summary>The first row on each unit of the encumbrances with these ids, and of their benefit, even if the term has ended.</summary>
    public static Task<List<Interest>> EncumbrancesAsync(this Session session, IEnumerable<long> ids, AsOf asOf = default) =>
        InterestsWhereAsync(session, "r.id = any (@ids) and r.type <> 'ownership'", [.. ids], asOf, DateTimeOffset.MinValue);

    /// <summary>In the order of their numbers. An extinguished unit keeps its portions.</summary>
    public static async Task<ILookup<UnitId, Portion>> PortionsAsync(this Session session, IEnumerable<UnitId> units, AsOf asOf = default)
    {
        var portions = await session.ListAsync(
            """
            select * from ladm.portion p
            where unit_id = any (@ids) and ladm.row_in_force(p, @Recorded, @Effective)
            order by number
            """,
            new { ids = units.Texts(), asOf.Recorded, asOf.Effective },
            Portion.Read);
        return portions.ToLookup(portion => portion.Unit);
    }

    /// <param name="session">The transaction.</param>
    /// <param name="dealings">Their numbers.</param>
    public static Task<List<Effect>> EffectsAsync(this Session session, IEnumerable<long> dealings) => session.ListAsync(
        """
        select *, split_part(share, '/', 1)::numeric as share_numerator, split_part(share, '/', 2)::numeric as share_denominator
        from report.effect
        where dealing = any (@numbers)
        order by dealing, position
        """,
        new { numbers = dealings.ToArray() },
        Effect.Read);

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

    /// <summary>What <see cref="Interest.Read"/> needs of <c>la_rrr r</c>, with the names that parties had at a recorded time.</summary>
    /// <param name="recorded">An SQL expression.</param>
    public static string InterestColumns(string recorded)
    {
        string NameOf(string column) =>
            $"""
            (select p.name from ladm.la_party p
             where p.id = r.{column} and ladm.in_force(p.begin_dealing, p.end_dealing, {recorded}, null))
            """;

        return $"r.*, {NameOf("party_id")} as party_name, {NameOf("covered_party_id")} as covered_party_name";
    }

    private static async Task<List<Interest>> InterestsWhereAsync<T>(
        Session session, string condition, T[] ids, AsOf asOf, DateTimeOffset? termsAt)
    {
        if (ids.Length == 0)
        {
            return [];
        }

        return await session.ListAsync(
            $"""
            select {InterestColumns("@Recorded")}
            from ladm.la_rrr r
            where {condition} and ladm.row_in_force(r, @Recorded, @Effective)
                and ladm.is_unexpired(r.term_until, @Recorded, @termsAt)
            order by coalesce(r.encumbrance_id, r.id), r.id
            """,
            new { ids, asOf.Recorded, asOf.Effective, termsAt = termsAt?.ToUniversalTime() ?? asOf.Effective },
            Interest.Read);
    }
}
