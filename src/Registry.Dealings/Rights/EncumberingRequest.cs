using Registry.Data;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>Lays an encumbrance on the whole of a unit. Each kind has its own fields, and they all end here.</summary>
internal abstract record EncumberingRequest : UnitRequest
{
    public abstract StatedEncumbrance Stated { get; }

    protected override string DealingType => Stated.Kind.Code();

    protected override IReadOnlyCollection<UnitId> UnitsToLock => [Unit, .. Stated.Benefits];

    public override void Validate()
    {
        if ((Omission(Stated) ?? Encumbrances.Contradiction(Stated)) is { } fault)
        {
            throw new InputException($"The {Stated.Kind.Code()} {fault}.");
        }
    }

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        var stated = Stated with { Description = UserText.OrNull(Stated.Description) };
        await context.Parties.LoadAsync(stated.Party);
        var party = stated.Party is null ? null : context.Parties.Get(stated.Party);
        var units = (await context.RequireAsync(UnitsToLock)).ConvertAll(unit => unit.Id);
        if (context.IsRefused)
        {
            return "";
        }

        var burdened = units[0];
        var benefited = units[1..];
        var others = (await context.Session.InterestsAsync([burdened]))[burdened];
        var laid = Encumbrances.Lay(context, burdened, stated, party, others);
        context.Changes.Interests.AddRange([laid, .. benefited.Select(other => Encumbrances.BenefitOf(laid, other))]);
        context.Findings.AddRange(others.Where(other => other.Type == laid.Type).Select(other => Clash(laid, other)).OfType<Finding>());

        var holders = benefited.Select(other => $"{other}").Prepend(party?.Name).OfType<string>();
        var relation = laid.Type switch { InterestType.Caveat => "by", InterestType.Responsibility => "of", _ => "in favour of" };
        return $"{stated.Kind} on {burdened} {relation} {Prose.List(holders)}.";
    }

    /// <summary>What the request lacks, as a predicate, or null.</summary>
    private string? Omission(StatedEncumbrance stated)
    {
        var isServitude = stated.Kind is EncumbranceKind.Easement or EncumbranceKind.Covenant;
        return stated switch
        {
            _ when isServitude && stated.Benefits.Contains(Unit) => "cannot benefit the unit that it burdens",
            { Party: null, Benefits.Count: 0 } when isServitude => "needs a party or a unit to benefit",
            { Party: null } when !isServitude => "needs a party",
            { Kind: EncumbranceKind.Lease } and ({ From: null } or { Until: null }) => "needs the first and the last day of its term",
            _ => null,
        };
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
