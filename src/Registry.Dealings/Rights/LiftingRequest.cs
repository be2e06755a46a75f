using Registry.Data;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>
/// Lifts an encumbrance from one unit; it stays on any others that it followed in a subdivision. Or, given the id of an easement,
/// a lease or a restriction that a plan drew, extinguishes that.
/// </summary>
internal abstract record LiftingRequest : UnitRequest
{
    protected const string WhoseHelp = "Whose, where there are several.";

    [Option("id", "Encumbrance", "Which, where there are several: the id that show gives.")]
    public long? Encumbrance { get; init; }

    protected override string DealingType => Noun.ToLowerInvariant();

    public abstract (EncumbranceKind Kind, string? Party) Wanted { get; }

    private string Noun =>
        Wanted.Kind switch { EncumbranceKind.Mortgage => "Discharge", EncumbranceKind.Caveat => "Withdrawal", _ => "Release" };

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        if (await context.RequireAsync(Unit) is not [{ Id: var unit, Class: var unitClass }])
        {
            return "";
        }

        var (kind, holder) = Wanted;
        await context.Parties.LoadAsync(holder);
        var party = holder is null ? null : context.Parties.Find(holder);
        var interests = (await context.Session.InterestsAsync([unit]))[unit];
        var ofKind = interests.Where(held => held.Type == kind.AsInterest()).ToList();
        if (ofKind.Count == 0 && unitClass == ClassOf(kind) && holder is null && Encumbrance is null)
        {
            context.Findings.AddRange(Encumbrances.InTheWayOfEnding(interests));
            context.Changes.Extinguished.Add(unit);
            return $"{Noun} of {unitClass} {unit}.";
        }

        switch (ofKind.FindAll(held => held.Id == (Encumbrance ?? held.Id) && (holder is null || party?.Equals(held.Party) is true)))
        {
            case [var only]:
                context.Changes.EndedInterests.AddRange([only, .. await LapsedBenefitsAsync(context, only)]);
                return $"{Noun} of {only.Label} on {unit}.";
            case []:
                var instead = ofKind.Count == 0 ? "" : $" of that party or id, only {Prose.List(ofKind.Select(held => held.Label))}";
                var drawn = ClassOf(kind) is null ? "" : " One that a plan drew is released by its own id.";
                context.Findings.Add(Rules.Encumbrance.Error($"{unit} has no {kind.Code()}{instead}.{drawn}", unit));
                return "";
            case var several:
                throw new InputException($"{unit} has {Prose.List(several.Select(held => held.Label))}: give the party or the id of one.");
        }
    }

    private static UnitClass? ClassOf(EncumbranceKind kind) => kind switch
    {
        EncumbranceKind.Easement => UnitClass.Easement,
        EncumbranceKind.Lease => UnitClass.Lease,
        EncumbranceKind.Covenant => UnitClass.Restriction,
        _ => null,
    };

    /// <summary>The benefit of an easement or a covenant ends when the last unit that it burdens is released.</summary>
    private static async Task<IEnumerable<Interest>> LapsedBenefitsAsync(DealingContext context, Interest released)
    {
        var rows = (await context.Session.EncumbrancesAsync([released.Id])).ToLookup(row => row.Type == InterestType.Benefit);
        await context.FindAsync([.. rows[true].Select(benefit => benefit.Unit)]);
        return rows[false].Count() == 1 ? rows[true] : [];
    }
}
