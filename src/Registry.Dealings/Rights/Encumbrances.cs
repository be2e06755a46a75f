using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>What every encumbrance obeys, whether a dealing or a plan lays it.</summary>
internal static class Encumbrances
{
    public static InterestType AsInterest(this EncumbranceKind kind) => (InterestType)kind;

    /// <summary>What makes an encumbrance impossible, as a predicate, or null.</summary>
    public static string? Contradiction(StatedEncumbrance stated) => stated switch
    {
        { Rank: < 1 } => "needs a rank of 1 or more",
        { Amount: <= 0 } => "needs an amount of more than nothing",
        { Kind: not EncumbranceKind.Mortgage, Rank: not null } => "cannot have a rank, as only a mortgage does",
        { Kind: not (EncumbranceKind.Easement or EncumbranceKind.Covenant), Benefits.Count: > 0 } => "cannot benefit a unit",
        _ when stated.Until < stated.From => "ends before it begins",
        { Extent: { } extent } => $"is limited ({extent}), and a plan can lay only one that covers the whole unit",
        { Party: null, CoHolders.Count: > 0 } => "needs a first holder",
        { CoHolders: [_, ..] others } => SharesFault([.. others.Select(holder => holder.Share)]),
        _ => null,
    };

    /// <summary>A row without its holder, and with no rank yet.</summary>
    public static Interest NewRow(DealingContext context, UnitId unit, StatedEncumbrance stated) =>
        new(unit, context.Changes.NewId(), stated.Kind.AsInterest(), Party: null)
        {
            Amount = stated.Amount,
            From = stated.From,
            Until = stated.Until,
            Description = stated.Description,
        };

    public static IEnumerable<string?> HolderNames(StatedEncumbrance stated) =>
        stated.CoHolders.Select(holder => holder.Party).Prepend<string?>(stated.Party);

    /// <summary>Never empty. Joint holders have no shares. Where the others have, the first has the rest.</summary>
    public static List<(Party? Party, Share? Share)> HoldersOf(StatedEncumbrance stated, Func<string, Party> partyNamed)
    {
        List<(Party? Party, Share? Share)> others =
            [.. stated.CoHolders.Select(holder => ((Party?)partyNamed(holder.Party), holder.Share))];
        var rest = others is [{ Share: not null }, ..] ? Share.Whole - Share.Sum(others.Select(holder => holder.Share!)) : null;
        List<(Party? Party, Share? Share)> holders = [(stated.Party is null ? null : partyNamed(stated.Party), rest), .. others];
        if (holders.DistinctBy(holder => holder.Party).Count() < holders.Count)
        {
            throw new InputException($"The {stated.Kind.Code()} to {stated.Party} names one of its holders twice.");
        }

        return holders;
    }

    public static Interest BenefitOf(Interest burden, UnitId benefited) =>
        new(benefited, burden.Id, InterestType.Benefit, null) { Description = burden.Description, Until = burden.Until };

    /// <summary>The class of the secondary unit with which a plan draws one of a kind, if it can.</summary>
    public static UnitClass? DrawnClassOf(EncumbranceKind kind) => kind switch
    {
        EncumbranceKind.Easement => UnitClass.Easement,
        EncumbranceKind.Lease => UnitClass.Lease,
        EncumbranceKind.Covenant => UnitClass.Restriction,
        _ => null,
    };

    /// <summary>A unit that ends with no children would take others' security or tenancy with it, so they must agree.</summary>
    public static IEnumerable<Finding> InTheWayOfEnding(DealingContext context, IEnumerable<Interest> interests) => interests
        .Where(held => held.Type is InterestType.Mortgage or InterestType.Caveat or InterestType.Lease && !context.Consents(held.Party))
        .DistinctBy(held => (held.Unit, held.Label))
        .Select(held => (held.Type == InterestType.Caveat ? Rules.Caveat : Rules.Encumbrance).Error(
            $"{held.Unit} cannot end, with nothing in its place, while it has {held.Label}, "
            + $"unless the holder agrees by {Mention.Option("consent")}.",
            held.Unit));

    private static string? SharesFault(Share?[] ofOthers) => ofOthers switch
    {
        _ when ofOthers.All(share => share is null) => null,
        _ when ofOthers.Any(share => share is null) => "needs a share for every further holder, or for none",
        _ when ofOthers.Any(share => share! <= Share.None) => "has a holder with a share of nothing",
        _ when Share.Sum(ofOthers!) >= Share.Whole => "leaves no share for its first holder",
        _ => null,
    };
}
