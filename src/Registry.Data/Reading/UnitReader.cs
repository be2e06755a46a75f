using Registry.Data.Rows;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>What a dealing needs to know about units, as they now stand.</summary>
internal static class UnitReader
{
    /// <summary>Finds units by id in any letter case. Those that were never registered are left out.</summary>
    public static async Task<Dictionary<UnitId, StoredUnit>> FindUnitsAsync(this Session session, IReadOnlyCollection<UnitId> ids)
    {
        if (ids.Count == 0)
        {
            return [];
        }

        var units = await session.ListAsync(
            """
            select distinct on (u.lookup_key) u.id, u.class, u.level, u.area, u.volume, u.end_dealing is null as is_current,
                u.end_dealing is not null and (select count(*) > 0 from internal.correction c
                    where c.id = u.end_dealing or c.corrects = u.begin_dealing) as is_void
            from ladm.la_baunit u
            left join ladm.dealing ending on ending.id = u.end_dealing
            where u.lookup_key = any (@keys) and (u.end_dealing is null or u.end_dealing is not null)
            order by u.lookup_key, u.end_dealing is null desc, ending.number desc
            """,
            new { keys = ids.Keys() },
            row => new StoredUnit(
                row.Unit("id"), ClassOf(row.Text("class")), row.Code<Level>("level"),
                row.Get<bool>("is_current"), row.Get<bool>("is_void"), new(row.Get<double?>("area"), row.Get<double?>("volume"))));
        return units.ToDictionary(unit => unit.Id);
    }

    /// <summary>Whether a plan is registered, or one of its units' ids is taken by a parent that another plan adopted.</summary>
    public static Task<bool> IsPlanTakenAsync(this Session session, string plan, IEnumerable<UnitId> units) => session.SingleAsync<bool>(
        """
        select exists (select from ladm.plan where lookup_key = @key and end_dealing is null) or exists (
            select from ladm.la_baunit u
            where u.lookup_key = any (@keys) and u.end_dealing = u.begin_dealing
                and not exists (select from internal.correction where corrects = u.begin_dealing))
        """,
        new { key = plan.ToUpperInvariant(), keys = units.Keys() });

    /// <summary>One for each of the units, in order, and empty where nothing is said.</summary>
    public static Task<List<Detail>> DetailsAsync(this Session session, IReadOnlyCollection<UnitId> units, AsOf asOf = default) =>
        session.ListAsync(
            """
            select wanted.id as wanted_id, d.*
            from unnest(@ids) with ordinality wanted (id, place)
            left join ladm.baunit_detail d on unit_id = wanted.id and ladm.row_in_force(d, @Recorded, @Effective)
            order by wanted.place
            """,
            new { ids = units.Texts(), asOf.Recorded, asOf.Effective },
            row => Detail.Read(row.Unit("wanted_id"), row));

    /// <summary>The burdens, benefits and cuts that have one of the units at either end.</summary>
    public static Task<List<Relation>> RelationsAsync(this Session session, IReadOnlyCollection<UnitId> units, AsOf asOf = default) =>
        RelationsWhereAsync(session, "type <> 'accessory-to'", units, asOf);

    /// <summary>The links from accessory lots to their principal lots that have one of the units at either end.</summary>
    public static Task<List<Relation>> AccessoryLinksAsync(this Session session, IReadOnlyCollection<UnitId> units, AsOf asOf = default) =>
        RelationsWhereAsync(session, "type = 'accessory-to'", units, asOf);

    public static UnitClass ClassOf(string code) => UnitClass.All.First(known => known.Code == code);

    private static async Task<List<Relation>> RelationsWhereAsync(
        Session session, string condition, IReadOnlyCollection<UnitId> units, AsOf asOf)
    {
        if (units.Count == 0)
        {
            return [];
        }

        return await session.ListAsync(
            $"""
            select *
            from ladm.la_required_relationship_baunit v
            where (unit_id = any (@ids) or related_id = any (@ids)) and {condition} and ladm.row_in_force(v, @Recorded, @Effective)
            """,
            new { ids = units.Texts(), asOf.Recorded, asOf.Effective },
            Relation.Read);
    }
}
