using System.Security.Cryptography;
using Registry.Data.Rows;
using Registry.Model.Plans;

namespace Registry.Data.Writing;

/// <summary>Writes settings, sources, the plan and its units, but not their space or their rights.</summary>
internal static class RecordWriter
{
    public static async Task WriteAsync(OpenDealing dealing, ChangeSet changes)
    {
        if (changes.Setting is { } setting)
        {
            await dealing.Session.ExecuteAsync(
                """
                update ladm.setting set end_dealing = @Id where end_dealing is null;
                insert into ladm.setting (begin_dealing, srid, settings) values (@Id, @Srid, @json::jsonb)
                """,
                new { dealing.Id, setting.Srid, json = setting.RulesAsJson() });
        }

        await WriteSourcesAsync(dealing, changes.Sources);
        if (changes.Plan is { } plan)
        {
            await WritePlanAsync(dealing, plan, changes.Units);
            await (plan.Survey is { } survey ? SurveyWriter.WriteAsync(dealing, plan.Id, survey, plan.Srid ?? 0) : Task.CompletedTask);
        }

        await dealing.CopyAsync(
            "baunit_detail", "unit_id, description, land_use, address, titles, parent_titles, stated_area, stated_volume",
            changes.Details.Where(detail => !detail.IsEmpty), (row, detail) => row
                .Unit(detail.Unit).Text(detail.Description).Text(detail.Use).Text(detail.Address)
                .Texts(detail.Titles).Texts(detail.ParentTitles).Measure(detail.StatedArea).Measure(detail.StatedVolume));
        await dealing.CopyAsync("lineage", "child_id, parent_id", changes.Lineage, (row, link) => row.Unit(link.Child).Unit(link.Parent));
    }

    private static async Task WriteSourcesAsync(OpenDealing dealing, List<Source> sources)
    {
        await dealing.CopyAsync(
            "la_source", "position, type, name, sha256, location, description, unit_ids", sources.Index(), (row, source) => row
                .Whole(source.Index + 1).Text(source.Item.Type).Text(source.Item.Name)
                .Bytes(source.Item.Content is { } content ? SHA256.HashData(content) : null)
                .Text(source.Item.Location).Text(source.Item.Description).Texts(source.Item.Units?.Texts()));
        foreach (var (index, source) in sources.Index().Where(source => source.Item.Content is not null))
        {
            await dealing.Session.ExecuteAsync(
                "insert into internal.source_file values (@Id, @position, @Content)",
                new { dealing.Id, position = index + 1, source.Content });
        }
    }

    private static async Task WritePlanAsync(OpenDealing dealing, Plan plan, List<NewUnit> units)
    {
        await dealing.CopyAsync(
            "plan", "id, lookup_key, type, surveyor", [plan],
            (row, _) => row.Text(plan.Id).Text(plan.Id.ToUpperInvariant()).Text(plan.Type).Text(plan.Surveyor));
        await dealing.CopyAsync(
            "la_baunit", "end_dealing, id, lookup_key, name, plan_id, class, level, source_name, area, volume", units, (row, unit) => row
                .Id(unit.IsAdopted ? dealing.Id : null).Unit(unit.Id).Text(unit.Id.Key()).Text(unit.Id.Name).Text(unit.Id.Plan)
                .Text(unit.Stated.Class.Code).Text(unit.Stated.Level.Code()).Text(unit.Stated.Source)
                .Measure(unit.Area).Measure(unit.Volume));

        var whole = new StatedGroup(plan.Id, IsStorey: false, [.. units.Where(unit => !unit.IsAdopted).Select(unit => unit.Id)]);
        await dealing.CopyAsync(
            "la_spatial_unit_group", "plan_id, position, name, type, hierarchy_level, unit_ids", plan.Groups.Prepend(whole).Index(),
            (row, group) => row
                .Text(plan.Id).Whole(group.Index + 1).Text(group.Item.Name)
                .Text(group.Index == 0 ? "plan" : group.Item.IsStorey ? "storey" : "zone").Whole(group.Index == 0 ? 1 : 2)
                .Texts(group.Item.Units.Texts()));
    }
}
