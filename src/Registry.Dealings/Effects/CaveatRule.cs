using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Questions;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Dealings.Effects;

/// <summary>A caveat stops every transfer, mortgage and lease of its space, drawn or not, unless the caveator consents.</summary>
internal static class CaveatRule
{
    public static async Task ApplyAsync(DealingContext context, List<ChangedCell> changed)
    {
        var onLand = await CaveatsUnderSecondariesAsync(context, changed);
        var stopped =
            from cell in changed
            let change = cell.Changes.FirstOrDefault(IsStopped)
            where change is not null
            from caveat in Standing(context, cell).Concat(onLand[cell.Cell.Either.Unit].Where(_ => IsStoppedByLand(cell)))
            where !context.Consents(caveat.Party)
            select (Caveat: caveat, Cell: cell, Change: change);
        context.Findings.AddRange(stopped.DistinctBy(each => (each.Caveat.Id, each.Caveat.Party, each.Caveat.Unit))
            .Select(each => Refusal(context, each.Caveat, each.Cell, each.Change)));
    }

    private static bool IsStopped(RightChange change) => change switch
    {
        { IsOfPriority: true } => false,
        { Interest.Type: InterestType.Ownership } => true,
        _ => change.IsGain && change.Interest.Type is InterestType.Mortgage or InterestType.Lease or InterestType.LifeEstate,
    };

    /// <summary>
    /// A caveat on land stops a drawn lease from being granted or dealt with, but not from ending, and no drawn easement.
    /// </summary>
    private static bool IsStoppedByLand(ChangedCell cell) =>
        cell.Cell.Either.Class == UnitClass.Lease && cell.Changes.Any(change => change.IsGain && IsStopped(change));

    /// <summary>
    /// The caveats in the cell before the dealing, but for one that a correction undoes along with the rest of its mistake.
    /// </summary>
    private static IEnumerable<Interest> Standing(DealingContext context, ChangedCell cell) => cell.Before.Where(caveat =>
        caveat.Type == InterestType.Caveat && (context.Changes.Undoes is null || cell.After.Any(row => row.Id == caveat.Id)));

    /// <summary>For each drawn lease that is dealt with, the registered caveats on the space that it covers.</summary>
    private static async Task<ILookup<UnitId, Interest>> CaveatsUnderSecondariesAsync(DealingContext context, List<ChangedCell> changed)
    {
        HashSet<UnitId> leases = [.. changed.Where(IsStoppedByLand).Select(cell => cell.Cell.Either.Unit)];
        var burdens = (await context.Session.RelationsAsync(leases)).Concat(context.Changes.Relations)
            .Where(relation => relation.Type == RelationType.Burdens && leases.Contains(relation.Unit)).ToList();
        await context.Rights.LoadAsync(burdens.Select(burden => burden.Related));
        var candidates = (
            from burden in burdens
            from caveat in context.Rights[burden.Related]
            where caveat is { Type: InterestType.Caveat, Id: > 0 }
            select (Burden: burden, Caveat: caveat)).ToList();

        // A caveat on a base unit does not reach into a stratum that has a title of its own.
        List<UnitId> caveated = [.. candidates.Select(each => each.Caveat.Unit)];
        var strata = (await context.Session.RelationsAsync(caveated)).Concat(context.Changes.Relations)
            .Where(relation => relation.Type == RelationType.Affects && !context.Space.Ended.Contains(relation.Unit))
            .ToLookup(relation => relation.Related, relation => relation.Unit);
        await context.Space.LoadShapesWithPortionsAsync(
            [.. caveated, .. caveated.SelectMany(unit => strata[unit]), .. candidates.Select(each => each.Burden.Unit)]);
        return candidates
            .Where(each => each.Burden.Area is null || context.Space.Meets(each.Burden.Unit, each.Caveat, [.. strata[each.Caveat.Unit]]))
            .ToLookup(each => each.Burden.Unit, each => each.Caveat);
    }

    private static Finding Refusal(DealingContext context, Interest caveat, ChangedCell cell, RightChange change)
    {
        var other = cell.Cell.Either.Unit;
        var act = change.Interest.Type switch
        {
            InterestType.Mortgage => "be mortgaged",
            InterestType.LifeEstate => "be given for life",
            InterestType.Ownership when other == caveat.Unit || cell.Cell.Either.Class.IsPrimary => "change hands",
            _ => "be leased",
        };
        var passing = other != caveat.Unit && cell.Cell.To is not null && change.Interest.Type == InterestType.Ownership
            ? $"{other} would pass to {Prose.List(cell.After.Where(IsOwner).Select(owner => $"{owner.Party!.Name} ({owner.Share})"))}. "
            : "";
        return Rules.Caveat.Error(
            $"{context.Places.GetValueOrDefault(other)}{passing}"
            + $"{caveat.Unit} cannot {act} until {caveat.Label} is withdrawn, or its holder agrees by {Mention.Option("consent")}.",
            [.. new[] { caveat.Unit, other }.Distinct()]);
    }

    private static bool IsOwner(Interest row) => row is { Type: InterestType.Ownership, Party: not null };
}
