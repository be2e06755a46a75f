using Registry.Data.Shapes;
using Registry.Geometry;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>Reads back what plans stated besides their units.</summary>
internal static class PlanReader
{
    private const string InForce = "ladm.in_force(begin_dealing, end_dealing, @Recorded, @Effective)";

    /// <summary>The units that meet every condition given, by plan and then by name, with 9 before 10.</summary>
    public static async Task<List<UnitId>> SelectUnitsAsync(
        this Session session, string? plan, IReadOnlyCollection<UnitId> units, Box? area, AsOf asOf)
    {
        var (min, max) = area ?? default;
        string?[] conditions =
        [
            InForce,
            plan is null ? null : $"plan_id = (select id from ladm.plan where lookup_key = @plan and {InForce})",
            units.Count == 0 ? null : "lookup_key = any (@keys) and (end_dealing is null or end_dealing is not null)",
            area is null ? null : $"""
                id in (
                    select unit_id from ladm.la_spatial_unit
                    where (end_dealing is null or end_dealing is not null) and {InForce} and st_intersects(footprint, st_makeenvelope(
                        @west, @south, @east, @north, (select srid from ladm.setting where end_dealing is null))))
                """,
        ];
        var ids = await session.ListAsync<string>(
            $"""
            select id from ladm.la_baunit
            where {string.Join(" and ", conditions.OfType<string>())}
            order by plan_id collate "C", length(name), name collate "C"
            """,
            new
            {
                plan = plan?.ToUpperInvariant(),
                keys = units.Keys(),
                west = min.X,
                south = min.Y,
                east = max.X,
                north = max.Y,
                asOf.Recorded,
                asOf.Effective,
            });
        return ids.ConvertAll(UnitId.Parse);
    }

    public static async Task<List<BuildingElement>> ElementsAsync(this Session session, string[] plans, AsOf asOf)
    {
        var rows = await session.ListAsync<(string Id, string Kind, string? Name, byte[] Body)>(
            $"""
            select distinct on (global_id) global_id, kind, name, st_asewkb(body, 'NDR')
            from ladm.building_element
            where plan_id = any (@plans) and {InForce}
            order by global_id, begin_dealing desc
            """,
            new { plans, asOf.Recorded, asOf.Effective });
        return rows.ConvertAll(row => new BuildingElement(row.Id, row.Kind, row.Name, Ewkb.ReadSurface(row.Body, [int.MaxValue])));
    }

    /// <summary>Adds a registered plan's type, surveyor, groups, documents and survey.</summary>
    public static async Task<Plan> WithParticularsAsync(this Session session, Plan plan, AsOf asOf)
    {
        var at = new { plan.Id, asOf.Recorded, asOf.Effective };
        var (type, surveyor) = await session.SingleAsync<(string?, string?)>(
            $"select type, surveyor from ladm.plan where id = @Id and {InForce}", at);
        var groups = await session.ListAsync<(string Name, bool IsStorey, string[] Units)>(
            $"""
            select name, type = 'storey', unit_ids from ladm.la_spatial_unit_group
            where plan_id = @Id and type <> 'plan' and {InForce}
            order by position
            """,
            at);
        var documents = await session.ListAsync<(string Name, string? Location, string? Description, string[] Units)>(
            $"""
            select name, location, description, unit_ids from ladm.la_source
            where sha256 is null and begin_dealing = (select begin_dealing from ladm.plan where id = @Id and {InForce})
            order by position
            """,
            at);
        return plan with
        {
            Type = type,
            Surveyor = surveyor,
            Groups = groups.ConvertAll(row => new StatedGroup(row.Name, row.IsStorey, Array.ConvertAll(row.Units, UnitId.Parse))),
            Documents = documents.ConvertAll(
                row => new StatedDocument(row.Name, row.Location, row.Description, Array.ConvertAll(row.Units, UnitId.Parse))),
            Survey = await SurveyAsync(session, at),
        };
    }

    private static async Task<Survey?> SurveyAsync(Session session, object at)
    {
        var survey = await session.SingleAsync<(string? Jurisdiction, DateOnly? Date, string? Firm, string? Licence, string[]? Notations)>(
            $"select jurisdiction, surveyed_on, firm, licence, notations from ladm.survey where plan_id = @Id and {InForce}", at);
        if (survey.Notations is null)
        {
            return null;
        }

        var points = await session.ListAsync<(string Name, double X, double Y, double? Z, string? Role, bool IsMarked,
            string? Type, string? State, string? Condition, string? Description)>(
            $"""
            select name, st_x(location), st_y(location), st_z(location), role, is_marked,
                mark_type, mark_state, mark_condition, mark_description
            from ladm.survey_point
            where plan_id = @Id and {InForce}
            order by position
            """,
            at);
        var lines = await session.ListAsync<(string From, string To, double? Bearing, double? Distance, string? Name, string? Purpose,
            double? Radius)>(
            $"""
            select from_point, to_point, bearing, distance, name, purpose, radius
            from ladm.observation
            where plan_id = @Id and {InForce}
            order by position
            """,
            at);
        return new(
            points.ConvertAll(row => new SurveyPoint(row.Name, new(row.X, row.Y, row.Z ?? 0), row.Z is not null)
            {
                Role = row.Role,
                Mark = row.IsMarked ? new(row.Type, row.State, row.Condition, row.Description) : null,
            }),
            lines.ConvertAll(row =>
                new Observation(row.From, row.To, row.Bearing, row.Distance)
                {
                    Name = row.Name,
                    Purpose = row.Purpose,
                    Radius = row.Radius,
                }))
        {
            Jurisdiction = survey.Jurisdiction,
            Date = survey.Date,
            Firm = survey.Firm,
            Licence = survey.Licence,
            Notations = survey.Notations,
        };
    }
}
