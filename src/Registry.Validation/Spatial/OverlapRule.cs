using Registry.Geometry;
using Registry.Geometry.Indexes;
using Registry.Geometry.Regions;
using Registry.Model.Findings;

namespace Registry.Validation.Spatial;

/// <summary>
/// No space belongs to two primary units on one level, nor to two parts of one. Each pair's shared region is made once, and is measured
/// only if it is thicker than the tolerance.
/// </summary>
internal static class OverlapRule
{
    public static List<Finding> Among(UnitIndex primaries) => primaries.Pairs(OnOneLevel);

    public static List<Finding> Between(UnitIndex primaries, UnitIndex others) => primaries.PairsWith(others, OnOneLevel);

    public static IEnumerable<Finding> WithinUnit(CheckedUnit unit, Tolerances tolerances)
    {
        if (!unit.Stated.Class.IsPrimary || unit.Parts.Count < 2)
        {
            return [];
        }

        var index = new BoxTree<int>(Enumerable.Range(0, unit.Parts.Count), i => unit.Parts[i].Solid.Box);
        Space Part(int i) => new([unit.Parts[i].Solid], tolerances);
        string Name(int i) =>
            unit.Parts[i].Stated.Label ?? $"{unit.Stated.Parts.TakeWhile(part => part != unit.Parts[i].Stated).Count() + 1}";

        return from i in Enumerable.Range(0, unit.Parts.Count)
               from j in index.Near(unit.Parts[i].Solid.Box).Where(j => j > i).Order()
               let overlap = Region.Shared(Part(i), Part(j))?.Measure()
               where overlap is not null
               let message = $"Parts {Name(i)} and {Name(j)} of {unit.Id} overlap by {overlap.InWords()}."
               select Rules.Overlap.Error(message, unit.Id).Over(overlap);
    }

    private static Finding? OnOneLevel(IndexedUnit unit, IndexedUnit other) =>
        unit.Level == other.Level && Region.Shared(unit.Space, other.Space)?.Measure() is { } overlap
            ? Rules.Overlap.Error($"{unit.Id} overlaps {other.Id} by {overlap.InWords()}.", unit.Id, other.Id).Over(overlap)
            : null;
}
