using Registry.Dealings.Lodging;
using Registry.Dealings.Records;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>For a first load: sets aside each unit that an error names. Of two that overlap neither is favoured, so both go.</summary>
internal sealed class FaultyUnitFilter(CheckedPlan whole)
{
    private readonly HashSet<UnitId> rejected = [];
    private readonly List<Finding> findings = [];

    /// <summary>The plan without the units set aside.</summary>
    public CheckedPlan Sound { get => field ?? whole; private set; }

    /// <summary>The units set aside, in the register's CRS, with what was found of them.</summary>
    public Plan Rejects =>
        new(whole.Plan.Id, whole.Plan.Format, [.. whole.Units.Where(unit => rejected.Contains(unit.Id)).Select(unit => unit.Stated)])
        {
            Srid = whole.Plan.Srid,
            Findings = findings,
        };

    /// <summary>Judges what is left until no error names a unit of it. An error that names none still refuses the whole.</summary>
    public Verdict Run(Func<CheckedPlan, Verdict> judge)
    {
        SetAside([.. whole.Findings, .. StatedRights.Faults(whole.Plan), .. SharedTitles.ConflictsIn(whole.Plan)]);
        var verdict = judge(Sound);
        while (SetAside(verdict.Findings))
        {
            verdict = judge(Sound);
        }

        var count = whole.Units.Count - Sound.Units.Count;
        var tally = $"{Prose.Count(count, "unit")} of {whole.Units.Count} broke a rule and "
            + (Sound.Units.Count == 0 ? "none is left to register." : $"{(count == 1 ? "is" : "are")} not registered.");
        return count == 0 ? verdict : verdict with
        {
            Findings = [.. verdict.Findings, Sound.Units.Count == 0 ? Rules.LeftOut.Error(tally) : Rules.LeftOut.Warning(tally)],
        };
    }

    private bool SetAside(IReadOnlyList<Finding> found)
    {
        var faulty = found.Where(finding => finding.Severity == Severity.Error).SelectMany(error => error.Units).ToHashSet();
        faulty.IntersectWith(Sound.Units.Select(unit => unit.Id));
        if (faulty.Count == 0)
        {
            return false;
        }

        rejected.UnionWith(faulty);
        findings.AddRange(found.Where(finding => finding.Units.Any(faulty.Contains)));
        Sound = Sound.Without(faulty);
        return true;
    }
}
