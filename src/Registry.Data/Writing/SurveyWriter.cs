using Registry.Data.Shapes;
using Registry.Model.Plans;

namespace Registry.Data.Writing;

internal static class SurveyWriter
{
    public static async Task WriteAsync(OpenDealing dealing, string plan, Survey survey, int srid)
    {
        await dealing.CopyAsync("survey", "plan_id, jurisdiction, surveyed_on, firm, licence, notations", [survey], (row, _) => row
            .Text(plan).Text(survey.Jurisdiction).Date(survey.Date).Text(survey.Firm).Text(survey.Licence).Texts(survey.Notations));
        await dealing.CopyAsync(
            "survey_point", "plan_id, position, name, location, role, is_marked, mark_type, mark_state, mark_condition, mark_description",
            survey.Points.Index(), (row, numbered) =>
            {
                var (point, mark) = (numbered.Item, numbered.Item.Mark);
                row.Text(plan).Whole(numbered.Index + 1).Text(point.Name)
                    .Bytes(Ewkb.Point(point.HasHeight ? point.At : point.At with { Z = double.NaN }, srid)).Text(point.Role)
                    .Flag(mark is not null).Text(mark?.Type).Text(mark?.State).Text(mark?.Condition).Text(mark?.Description);
            });
        await dealing.CopyAsync(
            "observation", "plan_id, position, name, from_point, to_point, bearing, distance, radius, purpose",
            survey.Observations.Index(), (row, numbered) =>
            {
                var line = numbered.Item;
                row.Text(plan).Whole(numbered.Index + 1).Text(line.Name).Text(line.From).Text(line.To)
                    .Measure(line.Bearing).Measure(line.Distance).Measure(line.Radius).Text(line.Purpose);
            });
    }
}
