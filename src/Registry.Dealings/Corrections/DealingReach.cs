using Registry.Data.Rows;
using Registry.Model.Units;

namespace Registry.Dealings.Corrections;

/// <summary>What a dealing did, as far as its rows show. A lasting unit is one that it neither created nor extinguished.</summary>
internal sealed class DealingReach
{
    // A secondary unit stands here for an interest in the units that it burdens or benefits. It has no id among encumbrances.
    private const long DrawnAndBegun = -1;
    private const long DrawnAndEnded = -2;

    public DealingReach(WrittenRows rows)
    {
        Rows = rows;
        Replaced = [.. rows.Units.All.Select(unit => unit.Id)];
        Described = [.. rows.Details.All.Select(detail => detail.Unit)];
        Touched =
        [
            .. Replaced,
            .. rows.Interests.All.Select(interest => interest.Unit),
            .. rows.Roll.All.Select(entry => entry.Lot),
            .. rows.Relations.All.SelectMany(EndsOf),
        ];
        Begun = [.. rows.Interests.Begun.Concat(Drawn(rows.Units.Begun, rows.Relations.Begun, DrawnAndBegun)).Where(IsOnLastingUnit)];
        Ended = [.. rows.Interests.Ended.Concat(Drawn(rows.Units.Ended, rows.Relations.Ended, DrawnAndEnded)).Where(IsOnLastingUnit)];
        InterestsOn = Begun.Concat(Ended).ToLookup(interest => interest.Unit);
        Gains = Unmatched(Begun, Ended);
        Losses = Unmatched(Ended, Begun);
        Cuts = FindCuts();
        Linked = [.. rows.Relations.All.Where(IsLink).SelectMany(EndsOf)];
    }

    public WrittenRows Rows { get; }

    /// <summary>The units that it created or extinguished.</summary>
    public HashSet<UnitId> Replaced { get; }

    public HashSet<UnitId> Described { get; }

    /// <summary>The units to which it gave a title reference that they did not have.</summary>
    public IEnumerable<UnitId> NewlyTitled =>
        from detail in Rows.Details.Begun
        let former = Rows.Details.Ended.Where(old => old.Unit == detail.Unit).SelectMany(old => old.Titles)
        where detail.Titles.Except(former).Any()
        select detail.Unit;

    /// <summary>The units to which it did anything but describe them.</summary>
    public HashSet<UnitId> Touched { get; }

    /// <summary>The interests in lasting units that it began, drawn ones included.</summary>
    public List<Interest> Begun { get; }

    public List<Interest> Ended { get; }

    public ILookup<UnitId, Interest> InterestsOn { get; }

    /// <summary>Those begun, other than ownership, that are new or have new terms. One that only changed hands is not among them.</summary>
    public List<Interest> Gains { get; }

    /// <summary>Those ended, other than ownership, that did not go on under the same terms.</summary>
    public List<Interest> Losses { get; }

    /// <summary>Each new stratum that took space from a lasting base unit, with that unit.</summary>
    public List<Relation> Cuts { get; }

    /// <summary>The units that it tied to each other, or untied, in some way that does not follow from a plan.</summary>
    public HashSet<UnitId> Linked { get; }

    public IEnumerable<RollEntry> RollOfLastingLots => Rows.Roll.All.Where(entry => !Replaced.Contains(entry.Lot));

    private static UnitId[] EndsOf(Relation relation) => [relation.Unit, relation.Related];

    private static List<Interest> Unmatched(List<Interest> rows, List<Interest> others)
    {
        var matched = others.Select(Terms).ToHashSet();
        return rows.FindAll(row => row.Type != InterestType.Ownership && !matched.Contains(Terms(row)));
    }

    private static (UnitId, long, InterestType, decimal?, DateOnly?, DateOnly?, int?, string?) Terms(Interest row) =>
        (row.Unit, row.Id, row.Type, row.Amount, row.From, row.Until, row.Rank, row.Description);

    private static IEnumerable<Interest> Drawn(List<UnitVersion> units, List<Relation> relations, long id) =>
        from relation in relations
        where relation.Type is RelationType.Burdens or RelationType.Benefits
        join unit in units on relation.Unit equals unit.Id
        select new Interest(relation.Related, id, relation.Type == RelationType.Benefits ? InterestType.Benefit : TypeOf(unit.Class), null);

    private static InterestType TypeOf(UnitClass drawn) => drawn == UnitClass.Lease ? InterestType.Lease : InterestType.Easement;

    private bool IsOnLastingUnit(Interest interest) => !Replaced.Contains(interest.Unit);

    private bool IsLink(Relation relation) => !Replaced.Contains(relation.Unit) && !Replaced.Contains(relation.Related);

    /// <summary>A stratum that replaces another takes nothing more from the base.</summary>
    private List<Relation> FindCuts()
    {
        var formerStrata = Rows.Units.Ended.Where(unit => unit.Level == Level.Stratum).Select(unit => unit.Id).ToHashSet();
        var successors = Rows.Lineage.Begun.Where(link => formerStrata.Contains(link.Parent)).Select(link => link.Child).ToHashSet();
        return Rows.Relations.Begun.FindAll(relation => relation.Type == RelationType.Affects
            && Replaced.Contains(relation.Unit) && !successors.Contains(relation.Unit) && !Replaced.Contains(relation.Related));
    }
}
