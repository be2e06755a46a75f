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

/// <summary>Lays an encumbrance on the whole of a unit.</summary>
internal static class Encumbrances
{
    public static PreparedDealing Prepare(Encumber request)
    {
        var stated = new StatedEncumbrance(request.Kind, request.Party)
        {
            Description = Words.OrNull(request.Description),
            Rank = request.Rank,
            Amount = request.Amount,
            From = request.From,
            Until = request.Until,
            Benefits = request.Benefits,
        };
        return (Omission(request) ?? Contradiction(stated)) is { } fault
            ? throw new InputException($"The {request.Kind.Code()} {fault}.")
            : new(request.Kind.Code(), context => DecideAsync(context, request.Unit, stated)) { Units = [request.Unit, .. request.Benefits] };
    }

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

    private static string? Omission(Encumber request) => request switch
    {
        { Kind: EncumbranceKind.Easement or EncumbranceKind.Covenant } =>
            request.Benefits.Contains(request.Unit) ? "cannot benefit the unit that it burdens"
            : request is { Party: null, Benefits.Count: 0 } ? "needs a party or a unit to benefit" : null,
        { Party: null } => "needs a party",
        { Kind: EncumbranceKind.Lease } and ({ From: null } or { Until: null }) => "needs the first and the last day of its term",
        _ => null,
    };

    private static async Task<string> DecideAsync(DealingContext context, UnitId wanted, StatedEncumbrance stated)
    {
        await context.Parties.LoadAsync(stated.Party);
        var party = stated.Party is null ? null : context.Parties.Get(stated.Party);
        var units = (await context.RequireAsync([wanted, .. stated.Benefits])).ConvertAll(unit => unit.Id);
        if (context.IsRefused)
        {
            return "";
        }

        var (unit, benefited) = (units[0], units[1..]);
        var others = (await context.Session.InterestsAsync([unit]))[unit];
        var laid = Lay(context, unit, stated, party, others);
        context.Changes.Interests.AddRange([laid, .. benefited.Select(other => BenefitOf(laid, other))]);
        context.Findings.AddRange(others.Where(other => other.Type == laid.Type).Select(other => Clash(laid, other)).OfType<Finding>());

        var holders = Words.List([.. party is null ? [] : new[] { party.Name }, .. benefited.Select(other => $"{other}")]);
        var relation = laid.Type switch { InterestType.Caveat => "by", InterestType.Responsibility => "of", _ => "in favour of" };
        return $"{stated.Kind} on {unit} {relation} {holders}.";
    }

    private static Finding? Clash(Interest laid, Interest other) => laid.Type switch
    {
        InterestType.Mortgage when laid.Rank == other.Rank =>
            Rules.Encumbrance.Error($"Rank {laid.Rank} on {laid.Unit} is held by {other.Label}.", laid.Unit),

        // Concurrent leases are lawful, but more often a mistake.
        InterestType.Lease when !(laid.From > other.Until || other.From > laid.Until) =>
            Rules.Encumbrance.Warning($"The term overlaps that of {other.Label} on {laid.Unit}.", laid.Unit),
        _ => null,
    };
}
