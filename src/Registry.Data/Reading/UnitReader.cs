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
        var rows = ids.Count == 0 ? [] : await session.ListAsync<(string Id, string Class, string Level, bool IsCurrent, bool IsVoid)>(
            """
            select distinct on (u.lookup_key) u.id, u.class, u.level, u.end_dealing is null,
                u.end_dealing is not null and (select count(*) > 0 from internal.correction c
                    where c.id = u.end_dealing or c.corrects = u.begin_dealing)
            from ladm.la_baunit u
            left join ladm.dealing ending on ending.id = u.end_dealing
            where u.lookup_key = any (@keys) and (u.end_dealing is null or u.end_dealing is not null)
            order by u.lookup_key, u.end_dealing is null desc, ending.number desc
            """,
            new { keys = ids.Keys() });
        return rows
            .Select(row => new StoredUnit(
                UnitId.Parse(row.Id), ClassOf(row.Class), Codes.Parse<Level>(row.Level), row.IsCurrent, row.IsVoid))
            .ToDictionary(unit => unit.Id);
    }

    /// <summary>Whether a plan is registered, or has lent its number to an adopted parent.</summary>
    public static Task<bool> IsPlanTakenAsync(this Session session, string plan, IEnumerable<UnitId> units) => session.SingleAsync<bool>(
        """
        select exists (select from ladm.plan where lookup_key = @key and end_dealing is null) or exists (
            select from ladm.la_baunit u
            where u.lookup_key = any (@keys) and u.end_dealing = u.begin_dealing
                and not exists (select from internal.correction where corrects = u.begin_dealing))
        """,
        new { key = plan.ToUpperInvariant(), keys = units.Keys() });

    /// <summary>One for each of the units, in order, and empty where nothing is said.</summary>
    public static async Task<List<Detail>> DetailsAsync(this Session session, IReadOnlyCollection<UnitId> units, AsOf asOf = default)
    {
        var rows = await session.ListAsync<(string Unit, string? Text, string? Use, string? Address, string[]? Titles, string[]? From,
            double? Area, double? Volume)>(
            """
            select wanted.id, description, land_use, address, titles, parent_titles, stated_area, stated_volume
            from unnest(@ids) with ordinality wanted (id, place)
            left join ladm.baunit_detail on unit_id = wanted.id and ladm.in_force(begin_dealing, end_dealing, @Recorded, @Effective)
            order by wanted.place
            """,
            new { ids = units.Texts(), asOf.Recorded, asOf.Effective });
        return rows.ConvertAll(row => new Detail(UnitId.Parse(row.Unit))
        {
            Description = row.Text,
            Use = row.Use,
            Address = row.Address,
            Titles = row.Titles ?? [],
            ParentTitles = row.From ?? [],
            StatedArea = row.Area,
            StatedVolume = row.Volume,
        });
    }

    /// <summary>The relationships that have one of the units at either end.</summary>
    public static async Task<List<Relation>> RelationsAsync(this Session session, IReadOnlyCollection<UnitId> units, AsOf asOf = default)
    {
        var rows = units.Count == 0 ? [] : await session.ListAsync<(string Unit, string Type, string Related,
            double? Area, double? Volume)>(
            """
            select unit_id, type, related_id, area, volume
            from ladm.la_required_relationship_baunit
            where (unit_id = any (@ids) or related_id = any (@ids)) and ladm.in_force(begin_dealing, end_dealing, @Recorded, @Effective)
            """,
            new { ids = units.Texts(), asOf.Recorded, asOf.Effective });
        return rows.ConvertAll(row =>
            new Relation(UnitId.Parse(row.Unit), Codes.Parse<RelationType>(row.Type), UnitId.Parse(row.Related), row.Area, row.Volume));
    }

    public static UnitClass ClassOf(string code) => UnitClass.All.First(known => known.Code == code);
}
