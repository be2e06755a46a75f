using Registry.Geometry;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Validation.Spatial;

/// <summary>
/// Shojaei's first rule: the children's sizes sum to the parents'. It is only a note, because a gap and an overlap can cancel in the sum,
/// and a harmless sliver can be larger than a real fault. Open 3D parts have no size, so where there are any only the bounded parts are
/// summed.
/// </summary>
internal static class BalanceRule
{
    public static IEnumerable<Finding> Check(UnitIndex parents, UnitIndex children) =>
        parents.Units.GroupBy(parent => parent.Level).Select(level => OnLevel(level, children));

    private static Finding OnLevel(IGrouping<Level, IndexedUnit> parents, UnitIndex children)
    {
        var before = parents.SelectMany(parent => parent.Extent.Parts).ToList();
        var after = children.Units.Where(child => child.Level == parents.Key).SelectMany(child => child.Extent.Parts).ToList();
        UnitId[] ids = [.. parents.Select(parent => parent.Id)];
        var newVolume = after.Sum(part => part.Volume ?? 0);
        if (before.Concat(after).All(part => part.IsBounded))
        {
            var oldVolume = before.Sum(part => part.Volume ?? 0);
            return Rules.Balance.Note(Compared(newVolume, oldVolume, VolumeInWords), ids) with { Volume = newVolume - oldVolume };
        }

        if (before.Concat(after).All(part => part.IsColumn))
        {
            var oldArea = before.Sum(part => part.Area);
            var newArea = after.Sum(part => part.Area);
            return Rules.Balance.Note(Compared(newArea, oldArea, AreaInWords), ids) with { Area = newArea - oldArea };
        }

        var bounded = newVolume > 0 ? $"; the bounded new parts total {VolumeInWords(newVolume)}" : "";
        return Rules.Balance.Note($"Open space has no volume to balance{bounded}.", ids);
    }

    private static string Compared(double children, double parents, Func<double, string> inWords)
    {
        var totals = $"The new units total {inWords(children)} and their parents {inWords(parents)}";
        if (inWords(children) == inWords(parents))
        {
            return $"{totals}: they balance.";
        }

        return $"{totals}: {inWords(Math.Abs(children - parents))} {(children < parents ? "less" : "more")}.";
    }

    private static string VolumeInWords(double volume) => Figures.Size(area: 0, volume);

    private static string AreaInWords(double area) => Figures.Size(area, volume: null);
}
