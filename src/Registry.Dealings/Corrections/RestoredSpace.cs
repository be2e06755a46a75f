using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Plans;
using Registry.Model;
using Registry.Model.Units;
using Registry.Validation;
using Registry.Validation.Spatial;

namespace Registry.Dealings.Corrections;

/// <summary>Sets the units that a correction restores beside those that have been registered since, which no rule has compared.</summary>
internal static class RestoredSpace
{
    /// <summary>Records what they touch, and gives the dealings whose units share space with them.</summary>
    public static async Task<List<LaterDealing>> FitAsync(DealingContext context, SealedDealing mistake, WrittenRows rows)
    {
        var session = context.Session;
        var tolerances = context.Setting.Rules.Tolerances;
        var restored = await session.SpacesAsync([.. rows.Units.Ended.Except(rows.Units.Begun).Select(unit => unit.Id)]);
        if (restored.Count == 0)
        {
            return [];
        }

        var near = await session.UnitsNearAsync(
            restored.SelectMany(unit => unit.Parts).Select(part => part.Solid.Box.Grown(tolerances.Thickness)));
        var makers = await session.UnitsSinceAsync(mistake, near.Except(rows.Units.Begun.Select(unit => unit.Id)));
        var newer = await session.SpacesAsync(makers.Keys);
        if (newer.Count == 0)
        {
            return [];
        }

        await RecordContactsAsync(context, restored, newer);
        var sharing = UnrecordedSharers(Extents(restored), Extents(newer), rows.Relations.Ended, context.Setting.Rules);
        return [.. sharing.Where(makers.ContainsKey).Select(unit => makers[unit])];
    }

    private static List<Extent> Extents(List<StoredSpace> units) => units.ConvertAll(unit => unit.AsExtent());

    /// <summary>Both units of each overlap, cut or burden for which no relationship would be restored.</summary>
    private static IEnumerable<UnitId> UnrecordedSharers(
        List<Extent> restored, List<Extent> newer, List<Relation> relations, RegisterSettings settings)
    {
        List<Burden> Burdens(List<Extent> over, List<Extent> under) => UnitRelations.Burdens(
            new(over.Where(unit => !unit.Class.IsPrimary), settings.Tolerances), UnitIndex.OfPrimaries(under, settings.Tolerances));

        var recorded = relations.Select(relation => (relation.Unit, relation.Related)).ToHashSet();
        var overlapping = PlanCheck.Audit(restored, newer, recorded, settings).SelectMany(overlap => overlap.Units);
        var burdens = Burdens(restored, newer).Concat(Burdens(newer, restored))
            .Where(burden => !recorded.Contains((burden.Interest, burden.Burdened)));
        return overlapping.Concat(burdens.SelectMany(burden => new[] { burden.Interest, burden.Burdened }));
    }

    private static async Task RecordContactsAsync(DealingContext context, List<StoredSpace> restored, List<StoredSpace> newer)
    {
        var tolerances = context.Setting.Rules.Tolerances;
        var known = await context.Session.ContactsAsync([.. restored.SelectMany(unit => unit.Parts).Select(part => part.Id)]);
        var units = restored.Concat(newer).ToDictionary(unit => unit.Id);
        var adjacencies = UnitRelations.Adjacencies(
            UnitIndex.OfPrimaries(Extents(restored), tolerances), UnitIndex.OfPrimaries(Extents(newer), tolerances), tolerances);
        context.Changes.Adjacencies = PlanRows.AdjacencyRows(adjacencies, (unit, part) => units[unit].Parts[part].Id)
            .Where(row => !known.Contains((row.Part, row.Other)));
    }
}
