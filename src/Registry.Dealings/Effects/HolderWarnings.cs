using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Questions;
using Registry.Model.Findings;
using Registry.Model.Messages;

namespace Registry.Dealings.Effects;

/// <summary>Says what a dealing does to the holders of encumbrances, where that is not its stated purpose.</summary>
internal static class HolderWarnings
{
    public static IEnumerable<Finding> Of(DealingContext context, List<ChangedCell> changed)
    {
        // A correction takes back what should never have been given.
        return context.Changes.Undoes is not null ? [] : UnagreedLosses(context, changed).Concat(MortgagesThatStay(changed));
    }

    private static IEnumerable<Finding> UnagreedLosses(DealingContext context, List<ChangedCell> changed) =>
        from cell in changed
        from change in cell.Changes
        let interest = change.Interest
        where !change.IsGain && interest.Type is not (InterestType.Ownership or InterestType.Benefit)
        where !context.IntendedLosses.Contains(interest.Id) && !context.Consents(interest.Party)
        group cell.Cell.Either.Unit by (interest.Label, change.IsOfPriority, change.Detail) into loss
        select Rules.Encumbrance.Warning(
            $"The holder of {loss.Key.Label} loses {What(loss.Key.IsOfPriority, loss.Key.Detail)} on {Prose.List(loss.Distinct())}, "
            + $"and has not agreed by {Mention.Option("consent")}.",
            [.. loss.Distinct()]);

    private static string What(bool isOfPriority, string? detail) =>
        $"{(isOfPriority ? "priority" : "it")}{(detail is null ? "" : $" ({detail})")}";

    private static IEnumerable<Finding> MortgagesThatStay(List<ChangedCell> changed) =>
        from cell in changed
        where cell.Before.Count > 0 && cell.Changes.Any(change => change.Interest.Type == InterestType.Ownership)
        from mortgage in cell.After
        where mortgage is { Type: InterestType.Mortgage, Target: null } && cell.Before.Any(row => row.Id == mortgage.Id)
        group mortgage.Unit by mortgage.Label into units
        select Rules.Encumbrance.Note(
            $"The {units.Key} stays on {Prose.List(units.Distinct())}, whoever owns it.", [.. units.Distinct()]);
}
