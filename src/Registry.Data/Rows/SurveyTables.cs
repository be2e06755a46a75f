using NetTopologySuite.Geometries;
using Registry.Data.Shapes;
using Registry.Data.Writing;
using Registry.Model.Plans;
using Registry.Model.Records;

namespace Registry.Data.Rows;

/// <summary>Writes a plan's survey, with its points and observations, and reads it back.</summary>
internal static class SurveyTables
{
    public static async Task WriteAsync(OpenDealing dealing, string plan, Survey survey, int srid)
    {
        await dealing.CopyAsync(SurveyTable(plan), [survey]);
        await dealing.CopyAsync(PointTable(plan, srid), survey.Points.Index());
        await dealing.CopyAsync(ObservationTable(plan), survey.Observations.Index());
    }

    /// <summary>Null for a plan that has no survey.</summary>
    public static async Task<Survey?> ReadAsync(Session session, string plan, AsOf asOf)
    {
        const string OfPlan = "plan_id = @plan and ladm.row_in_force(v, @Recorded, @Effective)";
        var parameters = new { plan, asOf.Recorded, asOf.Effective };
        if (await session.ListAsync($"select * from ladm.survey v where {OfPlan}", parameters, ReadSurvey) is not [var survey])
        {
            return null;
        }

        return survey with
        {
            Points = await session.ListAsync($"select * from ladm.survey_point v where {OfPlan} order by position", parameters, ReadPoint),
            Observations =
                await session.ListAsync($"select * from ladm.observation v where {OfPlan} order by position", parameters, ReadObservation),
        };
    }

    private static Table<Survey> SurveyTable(string plan) => new Table<Survey>("survey")
        .Text("plan_id", _ => plan)
        .Text("jurisdiction", survey => survey.Jurisdiction)
        .Date("surveyed_on", survey => survey.Date)
        .Text("firm", survey => survey.Firm)
        .Text("licence", survey => survey.Licence)
        .Texts("notations", survey => survey.Notations);

    private static Survey ReadSurvey(Row row) => new([], [])
    {
        Jurisdiction = row.TextOrNull("jurisdiction"),
        Date = row.Get<DateOnly?>("surveyed_on"),
        Firm = row.TextOrNull("firm"),
        Licence = row.TextOrNull("licence"),
        Notations = row.Get<string[]>("notations"),
    };

    private static Table<(int Index, SurveyPoint Point)> PointTable(string plan, int srid) =>
        new Table<(int Index, SurveyPoint Point)>("survey_point")
            .Text("plan_id", _ => plan)
            .Integer("position", row => row.Index + 1)
            .Text("name", row => row.Point.Name)
            .Geometry("location", row => Geometries.Point(row.Point.HasHeight ? row.Point.At : row.Point.At with { Z = double.NaN }, srid))
            .Text("role", row => row.Point.Role)
            .Boolean("is_marked", row => row.Point.Mark is not null)
            .Text("mark_type", row => row.Point.Mark?.Type)
            .Text("mark_state", row => row.Point.Mark?.State)
            .Text("mark_condition", row => row.Point.Mark?.Condition)
            .Text("mark_description", row => row.Point.Mark?.Description);

    private static SurveyPoint ReadPoint(Row row)
    {
        var location = row.Get<Point>("location");
        var hasHeight = !double.IsNaN(location.Z);
        return new(row.Text("name"), new(location.X, location.Y, hasHeight ? location.Z : 0), hasHeight)
        {
            Role = row.TextOrNull("role"),
            Mark = row.Get<bool>("is_marked")
                ? new(
                    row.TextOrNull("mark_type"), row.TextOrNull("mark_state"),
                    row.TextOrNull("mark_condition"), row.TextOrNull("mark_description"))
                : null,
        };
    }

    private static Table<(int Index, Observation Line)> ObservationTable(string plan) =>
        new Table<(int Index, Observation Line)>("observation")
            .Text("plan_id", _ => plan)
            .Integer("position", row => row.Index + 1)
            .Text("name", row => row.Line.Name)
            .Text("from_point", row => row.Line.From)
            .Text("to_point", row => row.Line.To)
            .Measure("bearing", row => row.Line.Bearing)
            .Measure("distance", row => row.Line.Distance)
            .Measure("radius", row => row.Line.Radius)
            .Text("purpose", row => row.Line.Purpose);

    private static Observation ReadObservation(Row row) =>
        new(row.Text("from_point"), row.Text("to_point"), row.Get<double?>("bearing"), row.Get<double?>("distance"))
        {
            Name = row.TextOrNull("name"),
            Radius = row.Get<double?>("radius"),
            Purpose = row.TextOrNull("purpose"),
        };
}
