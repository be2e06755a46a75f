using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation.Spatial;

namespace Registry.Validation;

/// <summary>The spatial rules, as pure functions of a plan and its surroundings. A broken part hides no fault of another.</summary>
public static class PlanCheck
{
    /// <summary>The rules that need no register, and so no lock.</summary>
    public static CheckedPlan Alone(Plan plan, RegisterSettings settings, CancellationToken cancel = default)
    {
        var units = Cores.Map(plan.Units, unit => Check(plan.IdOf(unit), unit, settings), cancel);
        var outlines = plan.ParentOutlines.Select(parent => Check(parent.Id, parent.Unit, settings));
        var alone = new CheckedPlan(plan, settings, units, [.. outlines]);
        var overlaps = OverlapRule.Among(alone.Primaries.WithCancellation(cancel));
        alone.Findings = [.. plan.Findings, .. units.SelectMany(unit => unit.Findings), .. overlaps];
        return alone;
    }

    /// <summary>The rules against the parents and the neighbours.</summary>
    public static Verdict Against(CheckedPlan plan, Surroundings surroundings, CancellationToken cancel = default)
    {
        var settings = plan.Settings;
        var tolerances = plan.Settings.Tolerances;
        var parents = Primaries(surroundings.Parents, settings).WithCancellation(cancel);
        var units = plan.Units.Select(unit => unit.Stated.IsRemainder ? Remainders.Build(unit, plan, parents) : unit).ToList();
        var extents = units.Select(unit => unit.Extent);
        var hasRemainder = units.Exists(unit => unit.Stated.IsRemainder);
        var children = (hasRemainder ? Primaries(extents, settings) : plan.Primaries).WithCancellation(cancel);
        var interests = Secondaries(extents, settings);
        var neighbours = Primaries(surroundings.Neighbours, settings);
        var givenBack = UnitRelations.GivenBack(children, parents);
        List<Descent> lineage =
        [
            .. UnitRelations.Lineage(children, parents),
            .. givenBack,
            .. UnitRelations.Lineage(interests, Secondaries(surroundings.Parents, settings)),
        ];
        var isPermitted = LevelRule.Permits(plan.Plan.Affects, surroundings, lineage);
        var cuts = children.PairsWith(neighbours, LevelRule.CutOf).ToLookup(isPermitted);
        var permittedCuts = cuts[true];
        var forbiddenCuts = cuts[false];
        var ownCuts = children.Units.Any(child => child.Level == Level.Stratum) ? children.Pairs(LevelRule.CutOf) : [];
        return new(
            units,
            [
                .. plan.Findings,
                .. units.Where(unit => unit.Stated.IsRemainder).SelectMany(unit => unit.Findings),
                .. RemainderOverlaps(units, settings),
                .. OverlapRule.Between(children, neighbours),
                .. forbiddenCuts.Select(cut => cut.AsOverlap()),
                .. PartitionRule.Check(parents, children, units, tolerances),
                .. PartitionRule.PartlyGivenBack(givenBack, lineage),
                .. StripRule.Check(children, neighbours, settings),
                .. BalanceRule.Check(parents, children),
            ],
            lineage,
            [
                .. UnitRelations.Burdens(interests, children),
                .. UnitRelations.Burdens(interests, neighbours),
                .. UnitRelations.Burdens(Secondaries(surroundings.Neighbours, settings), children),
            ],
            [.. ownCuts.Concat(permittedCuts).Select(cut => cut.AsTaking())],
            UnitRelations.Adjacencies(children, neighbours, tolerances));
    }

    /// <summary>Overlaps among registered units, and between them and others. A recorded cut is no overlap.</summary>
    public static IReadOnlyList<Finding> Audit(
        IReadOnlyList<Extent> units,
        IReadOnlyList<Extent> others,
        IEnumerable<(UnitId Stratum, UnitId Base)> affected,
        RegisterSettings settings)
    {
        var these = Primaries(units, settings);
        var those = Primaries(others, settings);
        var recorded = affected.ToHashSet();
        var cuts = these.Pairs(LevelRule.CutOf).Concat(these.PairsWith(those, LevelRule.CutOf));
        return
        [
            .. OverlapRule.Among(these),
            .. OverlapRule.Between(these, those),
            .. cuts.Where(cut => !recorded.Contains((cut.Stratum.Id, cut.Base.Id))).Select(cut => cut.AsOverlap()),
        ];
    }

    /// <summary>Each dealing may be off by the tolerance. Warns where those steps have added up to more.</summary>
    public static IReadOnlyList<Finding> Creep(
        IReadOnlyList<Extent> firstRegistered, IReadOnlyList<Extent> descendants, RegisterSettings settings)
    {
        var findings = PartitionRule.Check(Primaries(firstRegistered, settings), Primaries(descendants, settings), [], settings.Tolerances);
        return [.. findings.Select(finding => finding with
        {
            Severity = Severity.Warning,
            Wording = $"A boundary has crept from the one first registered. {finding.Wording}",
        })];
    }

    private static CheckedUnit Check(UnitId id, PlanUnit stated, RegisterSettings settings)
    {
        var unit = UnitRule.Check(id, stated, settings);
        return unit.Parts.Count < 2
            ? unit
            : unit with { Findings = [.. unit.Findings, .. OverlapRule.WithinUnit(unit, settings.Tolerances)] };
    }

    /// <summary>A remainder is built to overlap nothing, but is still checked for overlaps like any other unit.</summary>
    private static List<Finding> RemainderOverlaps(List<CheckedUnit> units, RegisterSettings settings)
    {
        UnitIndex Those(bool areRemainders) =>
            Primaries(units.Where(unit => unit.Stated.IsRemainder == areRemainders).Select(unit => unit.Extent), settings);

        return units.Exists(unit => unit.Stated.IsRemainder) ? OverlapRule.Between(Those(false), Those(true)) : [];
    }

    private static UnitIndex Primaries(IEnumerable<Extent> extents, RegisterSettings settings) =>
        UnitIndex.OfPrimaries(extents, settings.Tolerances);

    private static UnitIndex Secondaries(IEnumerable<Extent> extents, RegisterSettings settings) =>
        new(extents.Where(extent => !extent.Class.IsPrimary), settings.Tolerances);
}
