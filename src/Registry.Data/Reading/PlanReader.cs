using Registry.Data.Rows;
using Registry.Data.Shapes;
using Registry.Geometry;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>Reads back what plans stated besides their units.</summary>
internal static class PlanReader
{
    private const string InForce = "ladm.row_in_force(v, @Recorded, @Effective)";

    /// <summary>The units that meet every condition given, by plan and then by name, with 9 before 10.</summary>
    public static async Task<List<UnitId>> SelectUnitsAsync(
        this Session session, string? plan, IReadOnlyCollection<UnitId> units, Box? area, AsOf asOf)
    {
        List<string> conditions = [InForce];
        if (plan is not null)
        {
            conditions.Add($"plan_id = (select id from ladm.plan v where lookup_key = @plan and {InForce})");
        }

        if (units.Count > 0)
        {
            conditions.Add("lookup_key = any (@keys) and (end_dealing is null or end_dealing is not null)");
        }

        if (area is not null)
        {
            conditions.Add(
                $"""
                id in (
                    select unit_id from ladm.la_spatial_unit v
                    where (end_dealing is null or end_dealing is not null) and {InForce}
                        and st_intersects(footprint, st_setsrid(@area, (select srid from ladm.setting where end_dealing is null))))
                """);
        }

        var ids = await session.ListAsync<string>(
            $"""
            select id from ladm.la_baunit v
            where {string.Join(" and ", conditions)}
            order by plan_id collate "C", length(name), name collate "C"
            """,
            new
            {
                plan = plan?.ToUpperInvariant(),
                keys = units.Keys(),
                area = Geometries.Rectangle(area ?? Box.Empty),
                asOf.Recorded,
                asOf.Effective,
            });
        return ids.ConvertAll(UnitId.Parse);
    }

    public static Task<List<BuildingElement>> ElementsAsync(this Session session, string[] plans, AsOf asOf) => session.ListAsync(
        $"""
        select distinct on (global_id) global_id, kind, name, st_asewkb(body, 'NDR') as body
        from ladm.building_element v
        where plan_id = any (@plans) and {InForce}
        order by global_id, begin_dealing desc
        """,
        new { plans, asOf.Recorded, asOf.Effective },
        row => new BuildingElement(
            row.Text("global_id"), row.Text("kind"), row.TextOrNull("name"), Ewkb.ReadSurface(row.Get<byte[]>("body"), [int.MaxValue])));

    /// <summary>Adds a registered plan's type, surveyor, groups, documents and survey.</summary>
    public static async Task<Plan> WithParticularsAsync(this Session session, Plan plan, AsOf asOf)
    {
        var parameters = new { plan.Id, asOf.Recorded, asOf.Effective };
        var (type, surveyor) = await session.SingleAsync<(string?, string?)>(
            $"select type, surveyor from ladm.plan v where id = @Id and {InForce}", parameters);
        var groups = await session.ListAsync(
            $"select * from ladm.la_spatial_unit_group v where plan_id = @Id and type <> 'plan' and {InForce} order by position",
            parameters,
            row => new StatedGroup(row.Text("name"), IsStorey: row.Text("type") == "storey", row.Units("unit_ids")));
        var documents = await session.ListAsync(
            $"""
            select * from ladm.la_source
            where sha256 is null and begin_dealing = (select begin_dealing from ladm.plan v where id = @Id and {InForce})
            order by position
            """,
            parameters,
            row => new StatedDocument(row.Text("name"), row.TextOrNull("location"), row.TextOrNull("description"), row.Units("unit_ids")));
        return plan with
        {
            Type = type,
            Surveyor = surveyor,
            Groups = groups,
            Documents = documents,
            Survey = await SurveyTables.ReadAsync(session, plan.Id, asOf),
        };
    }
}
