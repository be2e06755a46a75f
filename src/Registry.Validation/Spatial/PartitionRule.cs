using Registry.Geometry;
using Registry.Geometry.Construction;
using Registry.Geometry.Regions;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Validation.Spatial;

/// <summary>On each level that has parents, the children take all of their space and no other.</summary>
internal static class PartitionRule
{
    /// <param name="parents">Primary units.</param>
    /// <param name="children">Primary units.</param>
    /// <param name="units">Nobody can say what their broken parts hold, so no gap is reported within those.</param>
    /// <param name="tolerances">The register's.</param>
    public static IEnumerable<Finding> Check(Site parents, Site children, IReadOnlyList<CheckedUnit> units, Tolerances tolerances) =>
        parents.Units.GroupBy(parent => parent.Level).SelectMany(level =>
        {
            List<Occupant> before = [.. level], after = [.. children.Units.Where(child => child.Level == level.Key)];
            var unknown = units.Where(unit => unit.Stated.Class.IsPrimary && unit.Stated.Level == level.Key)
                .SelectMany(unit => unit.BrokenShapes).Select(shape => Hull.Around(shape, tolerances.Node)).OfType<Solid>();
            var whole = new Space([.. before.SelectMany(parent => parent.Extent.Parts)], tolerances);
            var gaps = Region.Left(whole, [.. after.SelectMany(child => child.Extent.Parts), .. unknown]).MeasurePieces();
            return gaps.Select(gap => Gap(gap, before, after, tolerances))
                .Concat(Cores.Map(after, child => Excess(child, parents), children.Cancel).OfType<Finding>());
        });

    private static Finding Gap(Measured gap, List<Occupant> parents, List<Occupant> children, Tolerances tolerances)
    {
        static UnitId[] Near(List<Occupant> units, Point3 point, double within) =>
            [.. units.Where(unit => unit.Space.Box.Grown(within).Intersects(new(point, point)))
                .Where(unit => unit.Extent.Parts.Any(part => part.Touches(point, within))).Select(unit => unit.Id)];

        var holders = Near(parents, gap.Witness, 2 * tolerances.Node);
        var beside = Near(children, gap.Witness, (0.6 * gap.Depth) + tolerances.Node);
        var message = $"No new unit takes part of {string.Join(" and ", holders.AsEnumerable())}: {gap.InWords()}"
            + (beside.Length > 0 ? $", beside {string.Join(" and ", beside.AsEnumerable())}." : ".");
        return Rules.Gap.Error(message, [.. holders, .. beside]).Over(gap);
    }

    private static Finding? Excess(Occupant child, Site parents)
    {
        var near = parents.PartsNear(child.Space.Box).Where(near => near.Unit.Level == child.Level);
        return Region.Left(child.Space, [.. near.Select(parent => parent.Unit.Extent.Parts[parent.Part])]).Measure() is { } excess
            ? Rules.OutsideParent.Error($"{child.Id} lies outside its parents by {excess.InWords()}.", child.Id).Over(excess)
            : null;
    }
}
