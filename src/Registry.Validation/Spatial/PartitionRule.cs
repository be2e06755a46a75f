using Registry.Geometry;
using Registry.Geometry.Construction;
using Registry.Geometry.Regions;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Validation.Spatial;

/// <summary>
/// On each level that has parents, the children take all of their space and no other. A gap is space of the parents that no child takes,
/// and an excess is space of a child outside its parents. Each is reported only if it is thicker than the tolerance.
/// A stratum that is extinguished with the base around it leaves no gap: its space goes back to the new base units.
/// </summary>
internal static class PartitionRule
{
    /// <param name="parents">Primary units.</param>
    /// <param name="children">Primary units.</param>
    /// <param name="units">The plan's units. No gap is reported within the hull of a broken part, whose space is unknown.</param>
    /// <param name="tolerances">The register's.</param>
    public static IEnumerable<Finding> Check(
        UnitIndex parents, UnitIndex children, IReadOnlyList<CheckedUnit> units, Tolerances tolerances) =>
        parents.Units.GroupBy(parent => parent.Level).SelectMany(level =>
        {
            List<IndexedUnit> before = [.. level];
            List<IndexedUnit> after = [.. children.Units.Where(child => child.Level == level.Key)];
            var unknown = units.Where(unit => unit.Stated.Class.IsPrimary && unit.Stated.Level == level.Key)
                .SelectMany(unit => unit.BrokenShapes).Select(shape => Hull.Around(shape, tolerances.Node)).OfType<Solid>();
            var whole = new Space([.. before.SelectMany(parent => parent.Extent.Parts)], tolerances);
            var mayGoBack = level.Key == Level.Stratum && parents.Units.Any(parent => parent.Level == Level.Base);
            var takers = mayGoBack ? children.Units : after;
            var gaps = Region.Left(whole, [.. takers.SelectMany(child => child.Extent.Parts), .. unknown]).MeasurePieces();
            return gaps.Select(gap => Gap(gap, before, after, tolerances))
                .Concat(Cores.Map(after, child => Excess(child, parents), children.Cancel).OfType<Finding>());
        });

    /// <summary>Where new strata take only some of an old one, the rest may have been left out by mistake.</summary>
    public static IEnumerable<Finding> PartlyGivenBack(List<Descent> givenBack, List<Descent> lineage)
    {
        var divided = givenBack.Count == 0 ? [] : lineage.Except(givenBack).Select(link => link.Parent).ToHashSet();
        return givenBack.Where(link => divided.Contains(link.Parent)).Select(link => Rules.Gap.Warning(
            $"No new stratum takes part of {link.Parent}, so that part goes back to {link.Child}.", link.Parent, link.Child));
    }

    private static Finding Gap(Measured gap, List<IndexedUnit> parents, List<IndexedUnit> children, Tolerances tolerances)
    {
        static UnitId[] Near(List<IndexedUnit> units, Point3 point, double within) =>
            [.. units.Where(unit => unit.Space.Box.Grown(within).Intersects(new(point, point)))
                .Where(unit => unit.Extent.Parts.Any(part => part.Touches(point, within))).Select(unit => unit.Id)];

        var holders = Near(parents, gap.Witness, 2 * tolerances.Node);

        // The witness is half the depth from the gap's sides, or a little more.
        var reach = (0.6 * gap.Depth) + tolerances.Node;
        var beside = Near(children, gap.Witness, reach);
        var message = $"No new unit takes part of {string.Join(" and ", holders.AsEnumerable())}: {gap.InWords()}"
            + (beside.Length > 0 ? $", beside {string.Join(" and ", beside.AsEnumerable())}." : ".");
        return Rules.Gap.Error(message, [.. holders, .. beside]).Over(gap);
    }

    private static Finding? Excess(IndexedUnit child, UnitIndex parents)
    {
        var near = parents.PartsNear(child.Space.Box).Where(near => near.Unit.Level == child.Level);
        return Region.Left(child.Space, [.. near.Select(parent => parent.Unit.Extent.Parts[parent.Part])]).Measure() is { } excess
            ? Rules.OutsideParent.Error($"{child.Id} lies outside its parents by {excess.InWords()}.", child.Id).Over(excess)
            : null;
    }
}
