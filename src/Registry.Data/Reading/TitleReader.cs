using Registry.Data.Rows;
using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>The title references of primary units.</summary>
internal static class TitleReader
{
    private const string IsPrimary =
        "exists (select from ladm.la_baunit u join ladm.la_baunit_type t on t.code = u.class where u.id = d.unit_id and t.is_primary)";

    /// <summary>The current references of some units.</summary>
    public static Task<List<(UnitId Unit, string[] Titles)>> TitlesOfAsync(this Session session, IEnumerable<UnitId> units) =>
        TitlesWhereAsync(session, "d.unit_id = any (@ids) and d.end_dealing is null", new { ids = units.Texts() });

    /// <summary>The current units that have one of the references, each with all of its own.</summary>
    public static Task<List<(UnitId Unit, string[] Titles)>> UnitsWithTitlesAsync(this Session session, string[] titles) =>
        TitlesWhereAsync(
            session,
            """
            d.end_dealing is null and d.unit_id = any (array(
                select holder.unit_id
                from unnest(ladm.title_keys(@titles)) wanted, lateral (
                    select unit_id from ladm.baunit_detail
                    where titles <> '{}' and end_dealing is null and ladm.title_keys(titles) @> array[wanted]
                    offset 0) holder))
            """,
            new { titles });

    /// <summary>The references that units get back if a dealing is undone. Where a unit is listed twice, the later entry counts.</summary>
    public static Task<List<(UnitId Unit, string[] Titles)>> TitlesBeforeAsync(this Session session, long dealing) => session.ListAsync(
        $"""
        select d.unit_id, case when d.begin_dealing = @dealing then array[]::text[] else d.titles end as titles
        from ladm.baunit_detail d
        where (d.begin_dealing = @dealing or d.end_dealing = @dealing) and d.titles <> array[]::text[] and {IsPrimary}
        order by d.begin_dealing = @dealing desc
        """,
        new { dealing },
        Read);

    /// <summary>The owners that units get back if a dealing is undone, with those that it left alone.</summary>
    public static async Task<ILookup<UnitId, Interest>> OwnersBeforeAsync(this Session session, long dealing, IEnumerable<UnitId> units)
    {
        var rows = await session.ListAsync(
            """
            select r.unit_id, r.id, r.party_id, p.name, r.share_numerator, r.share_denominator
            from ladm.la_rrr r
            join ladm.la_party p on p.id = r.party_id and p.end_dealing is null
            where r.unit_id = any (@ids) and r.type = 'ownership' and (r.end_dealing is null or r.end_dealing = @dealing)
                and not exists (
                    select from ladm.la_rrr begun where begun.unit_id = r.unit_id and begun.id = r.id and begun.begin_dealing = @dealing)
            """,
            new { dealing, ids = units.Texts() },
            row => new Interest(
                row.Unit("unit_id"), row.Get<long>("id"), InterestType.Ownership, new(row.Get<long>("party_id"), row.Text("name")))
            {
                Share = row.Share(),
            });
        return rows.ToLookup(row => row.Unit);
    }

    private static Task<List<(UnitId Unit, string[] Titles)>> TitlesWhereAsync(Session session, string condition, object parameters) =>
        session.ListAsync(
            $"select d.unit_id, d.titles from ladm.baunit_detail d where {condition} and cardinality(d.titles) > 0 and {IsPrimary}",
            parameters,
            Read);

    private static (UnitId Unit, string[] Titles) Read(Row row) => (row.Unit("unit_id"), row.Get<string[]>("titles"));
}
