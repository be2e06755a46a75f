using Registry.Data.Rows;
using Registry.Model.Units;

namespace Registry.Dealings.Corrections;

/// <summary>
/// Whether a later dealing rests on a mistake, so that it must be undone first. It goes by rows and not by kinds of dealing,
/// and a type of interest that it does not name counts as one that owners grant and that conflicts with its own kind.
/// </summary>
internal sealed class Dependence(DealingReach mistake)
{
    private readonly ILookup<UnitId, Party?> changedOwners = mistake.Begun.Concat(mistake.Ended)
        .Where(row => row.Type == InterestType.Ownership).ToLookup(row => row.Unit, row => row.Party);

    private readonly ILookup<UnitId, InterestType> lostTypes = mistake.Losses
        .Where(row => row.Type != InterestType.Benefit).ToLookup(row => row.Unit, row => row.Type);

    private readonly HashSet<long> endedIds = [.. mistake.Ended.Select(row => row.Id).Where(id => id > 0)];
    private readonly HashSet<UnitId> cutBases = [.. mistake.Cuts.Select(cut => cut.Related)];

    private readonly HashSet<long> formed = [.. mistake.Rows.Parties.Begun];
    private readonly HashSet<long> changedRolls = [.. mistake.RollOfLastingLots.Select(entry => entry.Corporation)];

    /// <summary>The encumbrances through which a dealing on other units could rest on the mistake.</summary>
    public long[] Encumbrances => [.. endedIds];

    /// <summary>The corporations through which one could.</summary>
    public long[] Corporations => [.. changedRolls.Union(formed)];

    public bool Includes(DealingReach later) =>
        SharesUnits(later) || IssuesTitle(later) || RestsOnOwners(later) || RestsOnLoss(later)
        || SharesEncumbrance(later) || CrossesCut(later) || RestsOnRoll(later);

    private bool SharesUnits(DealingReach later) =>
        later.Touched.Any(unit => mistake.Replaced.Contains(unit) || mistake.Linked.Contains(unit))
        || later.Linked.Any(mistake.Touched.Contains)
        || later.Replaced.Any(unit => mistake.Touched.Contains(unit) || mistake.Described.Contains(unit))
        || later.Described.Any(unit => mistake.Described.Contains(unit) && !mistake.Replaced.Contains(unit));

    /// <summary>A title, unlike an address, certifies the unit and its rights as they stood when it was issued.</summary>
    private bool IssuesTitle(DealingReach later) => later.NewlyTitled.Any(mistake.Touched.Contains);

    /// <summary>A caveat, a sublease and the benefit of an easement come from somebody other than the owner.</summary>
    private bool RestsOnOwners(DealingReach later)
    {
        bool IsOfChangedShare(Interest row) =>
            row.Covered is null ? changedOwners.Contains(row.Unit) : changedOwners[row.Unit].Contains(row.Covered.Owner);

        var movesShare = later.Begun.Concat(later.Ended)
            .Any(row => row.Type == InterestType.Ownership && changedOwners[row.Unit].Contains(row.Party));
        var grants = later.Gains
            .Exists(row => row is { Type: not (InterestType.Caveat or InterestType.Benefit), Target: null } && IsOfChangedShare(row));
        var givesUpBenefit = later.Losses.Exists(row => row.Type == InterestType.Benefit && changedOwners.Contains(row.Unit));
        return movesShare || grants || givesUpBenefit;
    }

    /// <summary>Whoever dealt with the unit afterwards found it free of what the mistake had ended.</summary>
    private bool RestsOnLoss(DealingReach later) =>
        later.Begun.Exists(row => row.Type == InterestType.Ownership && lostTypes.Contains(row.Unit))
        || later.Gains.Exists(row => lostTypes[row.Unit].Any(lost => WouldHaveMattered(lost, row.Type)));

    private static bool WouldHaveMattered(InterestType lost, InterestType gained) => lost switch
    {
        InterestType.Caveat => gained is not InterestType.Caveat && !CanStandBesideAnything(gained),
        _ => lost == gained && !CanStandBesideAnything(lost),
    };

    private static bool CanStandBesideAnything(InterestType type) =>
        type is InterestType.Easement or InterestType.Covenant or InterestType.Responsibility or InterestType.Benefit;

    /// <summary>An encumbrance has the same holders and terms on all of its units, and a benefit needs some burden.</summary>
    private bool SharesEncumbrance(DealingReach later)
    {
        static bool AreTied(Interest first, Interest then) => first.Id > 0 && (then.Id == first.Id || then.Target == first.Id);

        return later.InterestsOn.Any(rows => rows.Any(then => mistake.InterestsOn[rows.Key].Any(first => AreTied(first, then))))
            || later.Ended.Exists(then => mistake.InterestsOn[then.Unit].Any(first => first.Target == then.Id))
            || later.Begun.Exists(row => endedIds.Contains(row.Id))
            || later.Ended.Exists(row => row.Type == InterestType.Benefit && endedIds.Contains(row.Id));
    }

    /// <summary>A stratum takes its rights from the base, and undoing it would put its space under whatever the base has now.</summary>
    private bool CrossesCut(DealingReach later) =>
        later.Cuts.Exists(cut => mistake.InterestsOn.Contains(cut.Related))
        || later.Begun.Concat(later.Ended).Any(row => row.Type != InterestType.Caveat && cutBases.Contains(row.Unit));

    /// <summary>When a lot leaves a roll, as in a dissolution, its owners may take a part of the common property.</summary>
    private bool RestsOnRoll(DealingReach later)
    {
        var leavers = later.Rows.Roll.Ended.Select(entry => entry.Lot).Except(later.Rows.Roll.Begun.Select(entry => entry.Lot));
        return later.Rows.Roll.All.Any(entry => formed.Contains(entry.Corporation))
            || later.RollOfLastingLots.Any(entry => changedRolls.Contains(entry.Corporation))
            || leavers.Any(changedOwners.Contains);
    }
}
