using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>
/// Lifts an encumbrance from one unit; it stays on any others that it followed in a subdivision. Or, given the id of an easement,
/// a lease or a restriction that a plan drew, extinguishes that.
/// </summary>
internal static class Releases
{
    public static PreparedDealing Prepare(Release release)
    {
        var noun = release.Kind switch { EncumbranceKind.Mortgage => "Discharge", EncumbranceKind.Caveat => "Withdrawal", _ => "Release" };
        return new(noun.ToLowerInvariant(), async context => $"{noun} of {await DecideAsync(context, release)}.") { Units = [release.Unit] };
    }

    private static async Task<string> DecideAsync(DealingContext context, Release release)
    {
        if (await context.RequireAsync(release.Unit) is not [{ Id: var unit, Class: var unitClass }])
        {
            return "";
        }

        await context.Parties.LoadAsync(release.Party);
        var party = release.Party is null ? null : context.Parties.Find(release.Party);
        var interests = (await context.Session.InterestsAsync([unit]))[unit];
        var ofKind = interests.Where(held => held.Type == release.Kind.AsInterest()).ToList();
        if (ofKind.Count == 0 && unitClass == ClassOf(release.Kind) && release is { Party: null, Id: null })
        {
            context.Findings.AddRange(Encumbrances.InTheWayOfEnding(interests));
            context.Changes.Extinguished.Add(unit);
            return $"{unitClass} {unit}";
        }

        switch (ofKind.FindAll(held => held.Id == (release.Id ?? held.Id) && (release.Party is null || party?.Equals(held.Party) is true)))
        {
            case [var only]:
                context.Changes.EndedInterests.AddRange([only, .. await LapsedBenefitsAsync(context, only)]);
                return $"{only.Label} on {unit}";
            case []:
                var instead = ofKind.Count == 0 ? "" : $" of that party or id, only {Words.List(ofKind.Select(held => held.Label))}";
                var drawn = ClassOf(release.Kind) is null ? "" : " One that a plan drew is released by its own id.";
                context.Findings.Add(Rules.Encumbrance.Error($"{unit} has no {release.Kind.Code()}{instead}.{drawn}", unit));
                return "";
            case var several:
                throw new InputException($"{unit} has {Words.List(several.Select(held => held.Label))}: give the party or the id of one.");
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
