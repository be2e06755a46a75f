using Registry.Geometry;
using Registry.Geometry.Regions;
using Registry.Geometry.Shapes;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Validation.Spatial;

/// <summary>On each level that has parents, the children take all of their space and no other.</summary>
internal static class PartitionRule
{
    /// <param name="parents">Primary units.</param>
    /// <param name="children">Primary units.</param>
    /// <param name="unknown">Boxes that hold broken parts, on their levels.</param>
    /// <param name="tolerances">The register's.</param>
    public static IEnumerable<Finding> Check(Site parents, Site children, ILookup<Level, Box> unknown, Tolerances tolerances) =>
        parents.Units.GroupBy(parent => parent.Level).SelectMany(level =>
        {
            List<Occupant> before = [.. level], after = [.. children.Units.Where(child => child.Level == level.Key)];
            Solid[] taken = [.. after.SelectMany(child => child.Extent.Parts), .. unknown[level.Key].Select(box => Covering(box, tolerances))];
            var gaps = Region.Left(new([.. before.SelectMany(parent => parent.Extent.Parts)], tolerances), taken).MeasurePieces();
            return gaps.Select(gap => Gap(gap, before, after, tolerances))
                .Concat(Cores.Map(after, child => Excess(child, parents)).OfType<Finding>());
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

    private static Solid Covering(Box broken, Tolerances tolerances)
    {
        var (min, max) = broken.Grown(tolerances.Node);
        return Solid.Of(new Prism([new Ring([new(min.X, min.Y), new(max.X, min.Y), new(max.X, max.Y), new(min.X, max.Y)])], min.Z, max.Z));
    }
}
