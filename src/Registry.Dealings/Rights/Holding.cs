using Registry.Data.Rows;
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

    public IReadOnlyList<(Party Party, Share Share)> Shares => shares;

    public static Holding Of(Party sole) => new([(sole, Share.Whole)]);

    public static Holding In(IEnumerable<Interest> interests) =>
        new(interests.Where(interest => interest.Type == InterestType.Ownership).Select(owner => (owner.Party!, owner.Share!)));

    /// <summary>Null if the shares are sound.</summary>
    public static Finding? Fault(UnitId unit, IReadOnlyCollection<Share> shares)
    {
        if (shares.Any(share => share <= Share.None))
        {
            return Rules.Shares.Error($"An owner of {unit} has a share of nothing.", unit);
        }

        var sum = Share.Sum(shares);
        return shares.Count == 0 || sum == Share.Whole ? null : Rules.Shares.Error($"The shares in {unit} sum to {sum}, not to one.", unit);
    }

    public static Finding NoShare(UnitId unit, string party, Holding owners) => Rules.Shares.Error(
        $"{party} has no share in {unit}, which {(owners.IsEmpty ? "has no recorded owner" : $"is owned by {owners}")}.", unit);

    public Share ShareOf(Party? party) => Array.Find(shares, held => held.Party == party).Share ?? Share.None;

    public Holding After(Share share, Party from, Party to) => new([.. shares, (from, Share.None - share), (to, share)]);

    public bool IsSameAs(Holding other) =>
        shares.Length == other.shares.Length && shares.All(held => other.ShareOf(held.Party) == held.Share);

    public override string ToString() => Prose.List(shares.Select(held => $"{held.Party.Name} ({held.Share})"));
}
