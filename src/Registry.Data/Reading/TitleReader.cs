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

    private static Task<List<(UnitId Unit, string[] Titles)>> TitlesWhereAsync(Session session, string condition, object parameters) =>
        session.ListAsync(
            $"select d.unit_id, d.titles from ladm.baunit_detail d where {condition} and cardinality(d.titles) > 0 and {IsPrimary}",
            parameters,
            Read);

    private static (UnitId Unit, string[] Titles) Read(Row row) => (row.Unit("unit_id"), row.Get<string[]>("titles"));
}
