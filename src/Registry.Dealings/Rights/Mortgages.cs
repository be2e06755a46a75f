using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Parties;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>What a new mortgage covers, and where it ranks.</summary>
internal static class Mortgages
{
    /// <summary>Limits a mortgage to what a party holds, itself or in groups. Null, with a finding, if that is nothing.</summary>
    public static async Task<Interest?> OfShareAsync(DealingContext context, Interest mortgage, string ownerName)
    {
        var owner = context.Parties.Find(ownerName);
        if (owner is not null && context.Parties.IsDead(owner))
        {
            context.Findings.Add(EndedParties.CannotGive(owner, mortgage.Unit));
            return null;
        }

        if (owner is not null)
        {
            await MemberShares.SeparateForDealingAsync(context, mortgage.Unit, owner);
        }

        var owners = context.Rights.OwnersOf(mortgage.Unit);
        if (owners.ShareOf(owner) is var held && held > Share.None)
        {
            return mortgage with { Covered = held == Share.Whole ? null : new(owner, Offset: Share.None, held) };
        }

        context.Findings.Add(Holding.NoShare(mortgage.Unit, owner?.Name ?? ownerName, owners));
        return null;
    }

    /// <summary>It comes last unless a rank is stated. It shares a rank that is taken only if the holders of that rank agree.</summary>
    public static Interest Ranked(DealingContext context, Interest mortgage, int? statedRank)
    {
        var others = context.Rights[mortgage.Unit];
        var ranked = mortgage with { Rank = statedRank ?? Ranks.Last(mortgage, others) };
        var equals = others.Where(other => other.Rank == ranked.Rank && Ranks.Compete(ranked, other) && !context.Consents(other.Party));
        context.Findings.AddRange(equals.DistinctBy(other => other.Label).Select(other => Rules.Encumbrance.Error(
            $"Rank {ranked.Rank} on {ranked.Unit} is held by {other.Label}. "
            + $"The two rank equally if its holder agrees by {Mention.Option("consent")}.",
            ranked.Unit)));
        return ranked;
    }
}
