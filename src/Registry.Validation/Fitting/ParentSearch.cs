using Registry.Geometry.Regions;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Validation.Fitting;

/// <summary>Works out a plan's parents from where it lies, for plans that do not name them.</summary>
public static class ParentSearch
{
    /// <summary>
    /// The registered units of which the plan covers more than half, on their own level. A plan with a remainder need not cover
    /// its parents, so there a unit that holds more than half of one of its lots counts too. A neighbour that it clips never does.
    /// </summary>
    public static IReadOnlyList<UnitId> Covered(CheckedPlan plan, IEnumerable<Extent> registered)
    {
        var tolerances = plan.Settings.Tolerances;
        var remainders = plan.Units.Where(unit => unit.Stated.IsRemainder).Select(unit => unit.Stated.Level).ToHashSet();
        bool IsParent(Extent unit)
        {
            var space = new Space(unit.Parts, tolerances);
            var near = plan.Primaries.PartsNear(unit.Box).Select(part => part.Unit).Distinct()
                .Where(lot => lot.Level == unit.Level && Region.Overlap(lot.Space, space)).ToList();
            return near.Count > 0
                && (IsOverHalfOf(unit, Region.Common(space, new([.. near.SelectMany(lot => lot.Extent.Parts)], tolerances)))
                    || (remainders.Contains(unit.Level) && near.Exists(lot => IsOverHalfOf(lot.Extent, Region.Common(space, lot.Space)))));
        }

        return [.. registered.Where(unit => unit.Class.IsPrimary && IsParent(unit)).Select(unit => unit.Id).Order()];
    }

    /// <summary>The same findings, in which an overlap with a likely parent says so.</summary>
    public static IReadOnlyList<Finding> Suggested(CheckedPlan plan, IEnumerable<Extent> neighbours, IReadOnlyList<Finding> findings)
    {
        static bool IsOverlap(Finding finding) => finding.Rule == Rules.Overlap.Name;
        var overlapped = findings.Where(IsOverlap).SelectMany(finding => finding.Units).ToHashSet();
        var suspects = neighbours.Where(neighbour => overlapped.Contains(neighbour.Id)).ToList();
        var likely = suspects.Count == 0 ? [] : Covered(plan, suspects).ToHashSet();
        Finding WithAdvice(Finding finding)
        {
            if (!IsOverlap(finding) || finding.Units.FirstOrDefault(likely.Contains) is not { } parent)
            {
                return finding;
            }

            Message advice = $"If {parent} is a parent, add {Mention.Option("extinguishes")} {parent} or {Mention.Option("find-parents")}.";
            return finding with { Wording = $"{finding.Wording} {advice}" };
        }

        return likely.Count == 0 ? findings : [.. findings.Select(WithAdvice)];
    }

    private static bool IsOverHalfOf(Extent unit, Region shared)
    {
        var (area, volume) = shared.Size();
        return unit.Volume is { } whole ? volume > whole / 2 : area > unit.Area / 2;
    }
}
