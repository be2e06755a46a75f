using Registry.Model.Findings;
using Registry.Model.Units;
using Registry.Validation;
using Registry.Validation.Fitting;

namespace Registry.Dealings.Plans;

/// <summary>The space of the units that a plan extinguishes, as far as it is known.</summary>
/// <param name="Registered">From the register.</param>
/// <param name="Drawn">From the file's own outlines.</param>
/// <param name="Unseen">Those of which neither has a shape.</param>
internal sealed record Parentage(IReadOnlyList<Extent> Registered, IReadOnlyList<CheckedUnit> Drawn, IReadOnlyList<UnitId> Unseen)
{
    public static Parentage Of(CheckedPlan plan, IReadOnlyList<Extent> registered)
    {
        var outlines = plan.Outlines.DistinctBy(outline => outline.Id).ToDictionary(outline => outline.Id);
        var others = plan.Plan.Extinguishes.Except(registered.Select(parent => parent.Id)).ToLookup(outlines.ContainsKey);
        return new(registered, [.. others[true].Select(id => outlines[id])], [.. others[false]]);
    }

    /// <summary>Without every parent's sound shape, nobody can say what lies outside the parents or what remains of them.</summary>
    public Verdict Judge(
        CheckedPlan plan, IReadOnlyList<Extent> neighbours, IReadOnlyList<(UnitId, UnitId)> affected, CancellationToken cancel)
    {
        var surroundings = new Surroundings([.. Registered, .. Drawn.Select(outline => outline.Extent)], neighbours, affected);
        var verdict = PlanCheck.Against(plan, surroundings, cancel);
        verdict = verdict with { Findings = ParentSearch.Suggested(plan, neighbours, verdict.Findings) };
        if (Unseen.Count == 0 && Drawn.All(outline => outline.IsSound))
        {
            return verdict;
        }

        var onRemainders = verdict.Units.Where(unit => unit.Stated.IsRemainder).SelectMany(unit => unit.Findings).ToHashSet();
        bool IsInDoubt(Finding finding) =>
            finding.Rule == Rules.OutsideParent.Name || finding.Rule == Rules.Balance.Name || onRemainders.Contains(finding);
        return verdict with { Findings = [.. verdict.Findings.Where(finding => !IsInDoubt(finding))] };
    }
}
