using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Model.Units;

namespace Registry.Dealings.Corrections;

/// <summary>
/// Tells the ledgers what a correction will do, so that it has effects and meets caveats like any dealing.
/// The database does the undoing itself, row for row.
/// </summary>
internal static class UndoneRights
{
    public static async Task EnterAsync(DealingContext context, DealingReach mistake)
    {
        var rows = mistake.Rows;
        var space = context.Space;
        var rights = context.Rights;
        var removed = rows.Units.Begun.Except(rows.Units.Ended).Select(unit => unit.Id).ToHashSet();
        var restored = rows.Units.Ended.Except(rows.Units.Begun).Select(unit => unit.Id).ToHashSet();
        var lasting = rows.Interests.All.Select(row => row.Unit).Where(unit => !mistake.Replaced.Contains(unit)).ToHashSet();

        space.MayUnregisterLand = true;
        space.Ended.UnionWith(removed);
        space.Begun.UnionWith(restored);
        space.Handovers.AddRange(rows.Lineage.Begun.Where(link => restored.Contains(link.Parent)));
        space.Handovers.AddRange(mistake.Cuts.Select(cut => (cut.Unit, cut.Related)));

        await rights.LoadAsync([.. removed, .. lasting, .. mistake.Cuts.Select(cut => cut.Related)]);
        await space.LoadPortionsAsync(rows.Interests.Ended.Where(row => !row.Portions.IsWhole).Select(row => row.Unit));
        await space.LoadShapesWithPortionsAsync([.. restored, .. space.Handovers.Select(handover => handover.From)]);

        var begun = rows.Interests.Begun.Select(KeyOf).ToHashSet();
        var returning = rows.Interests.Ended.Where(row => !rights.HasExpired(row)).ToLookup(row => row.Unit);
        foreach (var unit in restored)
        {
            rights.Assume(unit, []);
            rights.Replace(unit, returning[unit]);
        }

        foreach (var unit in lasting)
        {
            rights.Replace(unit, [.. rights[unit].Where(row => !begun.Contains(KeyOf(row))), .. returning[unit]]);
        }
    }

    private static (UnitId, long, InterestType) KeyOf(Interest row) => (row.Unit, row.RowId ?? row.Id, row.Type);
}
