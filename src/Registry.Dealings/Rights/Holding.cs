using Registry.Data.Queries;
using Registry.Data.Rows;
using Registry.Data.Writing;
using Registry.Dealings.Lodging;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>Who owns a unit, and in what shares. Each party is in it once, and none with a share of nothing.</summary>
internal sealed class Holding(IEnumerable<(Party Party, Share Share)> shares)
{
    private readonly (Party Party, Share Share)[] shares =
    [
        .. shares.AggregateBy(held => held.Party, Share.None, (sum, held) => sum + held.Share)
            .Where(sum => sum.Value != Share.None).Select(sum => (sum.Key, sum.Value)),
    ];

    public static Holding None { get; } = new([]);

    public bool IsEmpty => shares.Length == 0;

    public static Holding Of(Party sole) => new([(sole, Share.Whole)]);

    public static Holding In(IEnumerable<Interest> interests) =>
        new(interests.Where(interest => interest.Type == InterestType.Ownership).Select(owner => (owner.Party!, owner.Share!)));

    /// <summary>Null if the shares are sound.</summary>
    public static Finding? Fault(UnitId unit, IReadOnlyCollection<Share> shares) =>
        shares.Any(share => share <= Share.None) ? Rules.Shares.Error($"An owner of {unit} has a share of nothing.", unit)
        : shares.Count == 0 || Share.Sum(shares) == Share.Whole ? null
        : Rules.Shares.Error($"The shares in {unit} sum to {Share.Sum(shares)}, not to one.", unit);

    /// <summary>A finding for each of the caveats that stop a unit from changing hands.</summary>
    public static IEnumerable<Finding> Caveats(IEnumerable<Interest> interests) => interests
        .Where(interest => interest.Type == InterestType.Caveat)
        .Select(caveat => Rules.Caveat.Error($"{caveat.Unit} cannot change hands until {caveat.Label} is withdrawn.", caveat.Unit));

    public Share ShareOf(Party? party) => Array.Find(shares, held => held.Party == party).Share ?? Share.None;

    public Holding After(Share share, Party from, Party to) => new([.. shares, (from, Share.None - share), (to, share)]);

    public bool IsSameAs(Holding other) =>
        shares.Length == other.shares.Length && shares.All(held => other.ShareOf(held.Party) == held.Share);

    /// <summary>Makes these a unit's owners. The row of an owner whose share stays the same is left alone.</summary>
    public void Record(ChangeSet changes, UnitId unit, params IEnumerable<Interest> interests)
    {
        var kept = new HashSet<Party>();
        foreach (var owner in interests.Where(interest => interest.Type == InterestType.Ownership))
        {
            if (ShareOf(owner.Party) == owner.Share)
            {
                kept.Add(owner.Party!);
            }
            else
            {
                changes.EndedInterests.Add(owner);
            }
        }

        changes.Interests.AddRange(shares.Where(held => !kept.Contains(held.Party))
            .Select(held => new Interest(unit, changes.NewId(), InterestType.Ownership, held.Party) { Share = held.Share }));
    }

    public override string ToString() => Prose.List(shares.Select(held => $"{held.Party.Name} ({held.Share})"));
}
