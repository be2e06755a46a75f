using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>What the register holds where a plan lies.</summary>
/// <param name="Parents">The current units that the plan extinguishes.</param>
/// <param name="Neighbours">The other current units near the plan or those parents.</param>
/// <param name="Relations">Those with a parent at either end.</param>
internal sealed record Neighbourhood(List<StoredSpace> Parents, List<StoredSpace> Neighbours, List<Relation> Relations)
{
    public IReadOnlyList<(UnitId, UnitId)> Affected =>
        [.. Relations.Where(relation => relation.Type == RelationType.Affects).Select(cut => (cut.Unit, cut.Related))];

    public static async Task<Neighbourhood> LoadAsync(Session session, CheckedPlan plan, IReadOnlyCollection<UnitId> parentIds)
    {
        var parents = await session.SpacesAsync(parentIds);
        var margin = plan.Settings.StripWidth + plan.Settings.Tolerances.Thickness;
        var near = await session.UnitsNearAsync(
            plan.Reach.Concat(parents.SelectMany(parent => parent.Parts).Select(part => part.Solid.Box.Grown(margin))));
        return new(parents, await session.SpacesAsync([.. near.Except(parentIds)]), await session.RelationsAsync(parentIds));
    }
}

internal static class StoredSpaces
{
    public static Extent AsExtent(this StoredSpace space) =>
        new(space.Id, space.Class, space.Level, [.. space.Parts.Select(part => part.Solid)]);
}
