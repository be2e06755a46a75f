using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>
/// How a request names one of the encumbrances on a unit: by its kind and, where there are several, its holder or its id.
/// </summary>
internal sealed record EncumbranceChoice(EncumbranceKind Kind, string? Holder, long? Id)
{
    public const string IdHelp = "Which, where there are several: the id that show gives.";
    public const string HolderHelp = "Whose, where there are several.";

    /// <summary>The encumbrance with its id on every unit that it covers or benefits, all locked and loaded.</summary>
    public static async Task<List<UnitId>> LoadUnitsOfAsync(DealingContext context, Interest encumbrance)
    {
        List<UnitId> units = [.. (await context.Session.EncumbrancesAsync([encumbrance.Id])).Select(row => row.Unit).Distinct().Order()];
        await context.FindAsync(units);
        await context.Rights.LoadAsync(units);
        return units;
    }

    /// <summary>One of its rows. Null, with a finding, if there is none.</summary>
    /// <exception cref="InputException">There are several.</exception>
    public async Task<Interest?> RequireAsync(DealingContext context, UnitId unit)
    {
        await context.Rights.LoadAsync(unit);
        if (await FindAsync(context, context.Rights[unit]) is { } found)
        {
            return found;
        }

        List<string> others = [.. context.Rights[unit].Where(held => held.Type == Kind.AsInterest()).Select(held => held.Label).Distinct()];
        var instead = others.Count == 0 ? "" : $" of that party or id, only {Prose.List(others)}";
        var drawn = Encumbrances.DrawnClassOf(Kind) is null ? "" : " One that a plan drew is dealt with by its own id.";
        context.Findings.Add(Rules.Encumbrance.Error($"{unit} has no {Kind.Code()}{instead}.{drawn}", unit));
        return null;
    }

    /// <exception cref="InputException">There are several.</exception>
    public async Task<Interest?> FindAsync(DealingContext context, IEnumerable<Interest> interests)
    {
        await context.Parties.LoadAsync(Holder);
        var party = Holder is null ? null : context.Parties.Find(Holder);
        var matches = interests.Where(held => held.Type == Kind.AsInterest() && held.Id == (Id ?? held.Id))
            .Where(held => Holder is null || party?.Equals(held.Party) is true).DistinctBy(held => held.Id).ToList();
        if (matches.Count > 1)
        {
            throw new InputException(
                $"{matches[0].Unit} has {Prose.List(matches.Select(held => held.Label))}: give the party or the id of one.");
        }

        return matches.SingleOrDefault();
    }
}
