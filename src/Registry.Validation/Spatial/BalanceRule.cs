using Registry.Geometry;
using Registry.Model.Findings;

namespace Registry.Validation.Spatial;

/// <summary>
/// Shojaei's first rule: the children's sizes sum to the parents'. It is only a note, since a gap can pay for an overlap
/// and a harmless sliver can outweigh a real bite. Open 3D parts have no size to sum, so there only the bounded ones are.
/// </summary>
internal static class BalanceRule
{
    public static IEnumerable<Finding> Check(Site parents, Site children) => parents.Units.GroupBy(parent => parent.Level).Select(level =>
    {
        var before = level.SelectMany(parent => parent.Extent.Parts).ToList();
        var after = children.Units.Where(child => child.Level == level.Key).SelectMany(child => child.Extent.Parts).ToList();
        var note = Rules.Balance.Note("", [.. level.Select(parent => parent.Id)]);
        string Compared(string children, string parents, string difference, double sign) =>
            $"The new units total {children} and their parents {parents}: "
            + (children == parents ? "they balance." : $"{difference} {(sign < 0 ? "less" : "more")}.");

        if (before.Concat(after).All(part => part.IsBounded))
        {
            double was = before.Sum(part => part.Volume ?? 0), now = after.Sum(part => part.Volume ?? 0);
            var message = Compared(Figures.Size(0, now), Figures.Size(0, was), Figures.Size(0, Math.Abs(now - was)), now - was);
            return note with { Message = message, Volume = now - was };
        }

        if (before.Concat(after).All(part => part.IsColumn))
        {
            double was = before.Sum(part => part.Area), now = after.Sum(part => part.Area);
            var message = Compared(Figures.Size(now, null), Figures.Size(was, null), Figures.Size(Math.Abs(now - was), null), now - was);
            return note with { Message = message, Area = now - was };
        }

        var volume = after.Sum(part => part.Volume ?? 0);
        var bounded = volume > 0 ? $"; the bounded new parts total {Figures.Size(0, volume)}" : "";
        return note with { Message = $"Open space has no volume to balance{bounded}." };
    });
}
