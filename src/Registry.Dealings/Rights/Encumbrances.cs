using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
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
        _ => null,
    };

    /// <summary>The row for an encumbrance, given those that the unit has. A mortgage comes last unless it states its rank.</summary>
    public static Interest Lay(DealingContext context, UnitId unit, StatedEncumbrance stated, Party? party, IEnumerable<Interest> others) =>
        new(unit, context.Changes.NewId(), stated.Kind.AsInterest(), party)
        {
            Rank = stated.Kind == EncumbranceKind.Mortgage ? stated.Rank ?? (others.Max(other => other.Rank) ?? 0) + 1 : null,
            Amount = stated.Amount,
            From = stated.From,
            Until = stated.Until,
            Description = stated.Description,
        };

    public static Interest BenefitOf(Interest burden, UnitId benefited) =>
        new(benefited, burden.Id, InterestType.Benefit, null) { Description = burden.Description };

    /// <summary>A unit that ends with no children would take others' security with it.</summary>
    public static IEnumerable<Finding> InTheWayOfEnding(IEnumerable<Interest> interests) => interests
        .Where(held => held.Type is InterestType.Mortgage or InterestType.Caveat)
        .Select(held => (held.Type == InterestType.Caveat ? Rules.Caveat : Rules.Encumbrance)
            .Error($"{held.Unit} cannot end, with nothing in its place, while it has {held.Label}.", held.Unit));
}
