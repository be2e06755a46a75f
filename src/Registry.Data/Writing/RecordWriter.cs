using System.Security.Cryptography;
using Registry.Data.Rows;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Data.Writing;

/// <summary>Writes settings, sources, the plan and its units, but not their space or their rights.</summary>
internal static class RecordWriter
{
    private static readonly Table<(int Index, Source Source)> Sources = new Table<(int Index, Source Source)>("la_source")
        .Integer("position", row => row.Index + 1)
        .Text("type", row => row.Source.Type)
        .Text("name", row => row.Source.Name)
        .Bytes("sha256", row => row.Source.Content is { } content ? SHA256.HashData(content) : null)
        .Text("location", row => row.Source.Location)
        .Text("description", row => row.Source.Description)
        .Texts("unit_ids", row => row.Source.Units?.Texts());

    private static readonly Table<Plan> Plans = new Table<Plan>("plan")
        .Text("id", plan => plan.Id)
        .Text("lookup_key", plan => plan.Id.ToUpperInvariant())
        .Text("type", plan => plan.Type)
        .Text("surveyor", plan => plan.Surveyor);

    private static readonly Table<(UnitId Child, UnitId Parent)> Lineage = new Table<(UnitId Child, UnitId Parent)>("lineage")
        .Unit("child_id", link => link.Child)
        .Unit("parent_id", link => link.Parent);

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
            await dealing.CopyAsync(Plans, [plan]);
            await WriteUnitsAsync(dealing, changes.Units);
            await WriteGroupsAsync(dealing, plan, changes.Units);
            if (plan.Survey is { } survey)
            {
                await SurveyTables.WriteAsync(dealing, plan.Id, survey, plan.Srid ?? 0);
            }
        }

        await dealing.CopyAsync(Detail.Table, changes.Details.Where(detail => !detail.IsEmpty));
        await dealing.CopyAsync(Lineage, changes.Lineage);
    }

    private static async Task WriteSourcesAsync(OpenDealing dealing, List<Source> sources)
    {
        await dealing.CopyAsync(Sources, sources.Index());
        foreach (var (index, source) in sources.Index().Where(source => source.Item.Content is not null))
        {
            await dealing.Session.ExecuteAsync(
                "insert into internal.source_file values (@Id, @position, @Content)",
                new { dealing.Id, position = index + 1, source.Content });
        }
    }

    private static Task WriteUnitsAsync(OpenDealing dealing, List<NewUnit> units)
    {
        var table = new Table<NewUnit>("la_baunit")
            .Id("end_dealing", unit => unit.IsAdopted ? dealing.Id : null)
            .Unit("id", unit => unit.Id)
            .Text("lookup_key", unit => unit.Id.Key())
            .Text("name", unit => unit.Id.Name)
            .Text("plan_id", unit => unit.Id.Plan)
            .Text("class", unit => unit.Stated.Class.Code)
            .Text("level", unit => unit.Stated.Level.Code())
            .Text("source_name", unit => unit.Stated.Source)
            .Measure("area", unit => unit.Area)
            .Measure("volume", unit => unit.Volume);
        return dealing.CopyAsync(table, units);
    }

    /// <summary>The first group is the whole plan. The storeys and zones that it states come under that.</summary>
    private static Task WriteGroupsAsync(OpenDealing dealing, Plan plan, List<NewUnit> units)
    {
        var wholePlan = new StatedGroup(plan.Id, IsStorey: false, [.. units.Where(unit => !unit.IsAdopted).Select(unit => unit.Id)]);
        var table = new Table<(int Index, StatedGroup Group)>("la_spatial_unit_group")
            .Text("plan_id", _ => plan.Id)
            .Integer("position", row => row.Index + 1)
            .Text("name", row => row.Group.Name)
            .Text("type", row => row.Index == 0 ? "plan" : row.Group.IsStorey ? "storey" : "zone")
            .Integer("hierarchy_level", row => row.Index == 0 ? 1 : 2)
            .Texts("unit_ids", row => row.Group.Units.Texts());
        return dealing.CopyAsync(table, plan.Groups.Prepend(wholePlan).Index());
    }
}
