using Registry.Geometry.Regions;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Validation.Spatial;

/// <summary>A stratum may cut through a base unit, but only where the later of their plans says so.</summary>
internal static class LevelRule
{
    public static StratumCut? CutOf(IndexedUnit unit, IndexedUnit other)
    {
        var (stratum, under) = unit.Level == Level.Stratum ? (unit, other) : (other, unit);
        return unit.Level != other.Level && Region.Shared(stratum.Space, under.Space) is { } shared ? new(stratum, under, shared) : null;
    }

    /// <summary>Whether the plan names the registered one of the two, or a parent of the new one already had this cut.</summary>
    public static Func<StratumCut, bool> Permits(IReadOnlyList<UnitId> named, Surroundings surroundings, IEnumerable<Descent> lineage)
    {
        var affects = named.ToHashSet();
        var affected = surroundings.Affected.ToHashSet();
        var parents = lineage.ToLookup(descent => descent.Child, descent => descent.Parent);
        return cut => affects.Contains(cut.Stratum.Id) || affects.Contains(cut.Base.Id)
            || parents[cut.Stratum.Id].Any(parent => affected.Contains((parent, cut.Base.Id)))
            || parents[cut.Base.Id].Any(parent => affected.Contains((cut.Stratum.Id, parent)));
    }

    /// <summary>A stratum that passes through a base unit, with the region that they share.</summary>
    internal sealed record StratumCut(IndexedUnit Stratum, IndexedUnit Base, Region Shared)
    {
        public Taking AsTaking()
        {
            var (area, volume) = Shared.Size();
            return new(Stratum.Id, Base.Id, area, volume);
        }

        public Finding AsOverlap()
        {
            var overlap = Shared.Measure()!;
            var message = $"Stratum {Stratum.Id} cuts through {Base.Id} by {overlap.InWords()}, "
                + "and the plan does not name that under 'affects'.";
            return Rules.Overlap.Error(message, Stratum.Id, Base.Id).Over(overlap);
        }
    }
}
