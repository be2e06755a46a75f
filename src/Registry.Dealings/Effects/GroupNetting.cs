using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Parties;
using Registry.Model.Units;

namespace Registry.Dealings.Effects;

/// <summary>
/// Looks through a group where some of its members are on the other side of a change, so that nobody is said to gain what they already
/// held through the group. Any other group gains and loses as one party.
/// </summary>
internal static class GroupNetting
{
    public static async Task<List<ChangedCell>> ApplyAsync(DealingContext context, List<ChangedCell> changed)
    {
        static bool HasBothSides(ChangedCell cell) => cell.Changes.DistinctBy(change => change.IsGain).Count() > 1;

        var changes = changed.Where(HasBothSides).SelectMany(cell => cell.Changes);
        await context.Groups.LoadAsync(changes.Select(change => change.Interest.Party));
        return changed.ConvertAll(cell => HasBothSides(cell) ? cell with { Changes = Netted(context.Groups, cell.Changes) } : cell);
    }

    private static List<RightChange> Netted(GroupTree groups, IReadOnlyList<RightChange> changes)
    {
        var ofHolders = changes.ToLookup(change => change is { Interest.Party: not null, Detail: null });
        var interests = ofHolders[true].GroupBy(
            change => (change.Interest.Type, change.Interest.Type == InterestType.Ownership ? 0 : change.Interest.Id));
        return [.. interests.SelectMany(interest => NettedInOneInterest(groups, [.. interest])), .. ofHolders[false]];
    }

    private static IEnumerable<RightChange> NettedInOneInterest(GroupTree groups, List<RightChange> changes)
    {
        IEnumerable<(Party Party, Share Share)> Individuals(RightChange change) =>
            groups.IndividualsIn(change.Interest.Party!, change.IsGain ? change.Share : Share.None - change.Share);

        var sides = changes.SelectMany(Individuals).ToLookup(part => part.Share > Share.None, part => part.Party);
        var onBothSides = sides[true].Intersect(sides[false]).ToHashSet();
        var isOpened = changes.ToLookup(change => Individuals(change).Any(part => onBothSides.Contains(part.Party)));

        // An individual who is named by itself is netted too, in case an opened group also has it.
        var netted = isOpened[true].Concat(isOpened[false].Where(change => groups.MembersOf(change.Interest.Party!).Count == 0)).ToList();
        foreach (var change in changes.Except(netted))
        {
            yield return change;
        }

        var balances = netted.SelectMany(Individuals).AggregateBy(part => part.Party, Share.None, (sum, part) => sum + part.Share);
        foreach (var (party, balance) in balances.Where(entry => entry.Value != Share.None))
        {
            var isGain = balance > Share.None;
            var row = netted.First(change => change.IsGain == isGain).Interest;
            yield return new(row with { Party = party }, isGain, isGain ? balance : Share.None - balance);
        }
    }
}
