using Registry.Data.Rows;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>
/// Moves mortgages of shares along with those shares. An owner who gives up some of a holding gives up the same proportion of each
/// stretch of it, mortgaged or not, and the takers get it in proportion to their gains. So no choice of theirs can shed a mortgage.
/// </summary>
internal sealed class ShareMovement(Holding before, Holding after)
{
    /// <summary>Null stands for nobody, who holds all of a unit that has no recorded owner.</summary>
    private readonly Party?[] parties = [null, .. before.Shares.Concat(after.Shares).Select(held => held.Party).Distinct()];

    public IEnumerable<Interest> Of(Interest interest) =>
        interest.Covered is { } covered ? Moved(covered).Select(piece => interest with { Covered = piece }) : [interest];

    private static Share Held(Holding holding, Party? party) => party is null && holding.IsEmpty ? Share.Whole : holding.ShareOf(party);

    private Share Gain(Party? party) => Held(after, party) - Held(before, party);

    private Share Loss(Party? party) => Gain(party) < Share.None ? Share.None - Gain(party) : Share.None;

    private IEnumerable<CoveredShare> Moved(CoveredShare covered)
    {
        var giver = covered.Owner;
        if (Loss(giver) == Share.None)
        {
            yield return covered;
            yield break;
        }

        CoveredShare Scaled(Party? owner, Share start, Share length)
        {
            var scale = length.DividedBy(Held(before, giver));
            return new(owner, start + (covered.Offset * scale), covered.Size * scale);
        }

        if (Held(after, giver) > Share.None)
        {
            yield return Scaled(giver, Share.None, Held(after, giver));
        }

        // What a taker gets goes after what they had, and after what they get from the givers before this one.
        var allLosses = Share.Sum(parties.Select(Loss));
        var earlierLosses = Share.Sum(parties.TakeWhile(party => party != giver).Select(Loss));
        foreach (var taker in parties.Where(party => Gain(party) > Share.None))
        {
            var proportion = Gain(taker).DividedBy(allLosses);
            yield return Scaled(taker, Held(before, taker) + (earlierLosses * proportion), Loss(giver) * proportion);
        }
    }
}
