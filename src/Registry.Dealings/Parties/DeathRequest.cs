using Registry.Data.Locks;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Dealings.Parties;

/// <summary>It can be lodged again for what a correction has since given back to the dead.</summary>
[Request("death", Topic.Ownership, "Death", "Record a death. Joint holdings pass to the survivors, and all others to the party named.",
    Route = "deaths", Examples = ["death \"Ada Example\" --to \"Example Trustees\" --effective 2026-03-01"])]
internal sealed record DeathRequest : SimpleRequest
{
    [Argument("party", "Party", "The person who died.", Kind = ValueKind.Party)]
    public required string Party { get; init; }

    [Option("to", "To", "The executor or heir, who takes all that does not pass by survivorship.", Kind = ValueKind.Party)]
    public string? To { get; init; }

    protected override string DealingType => "death";

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        await context.Parties.LoadAsync(Party, To);
        var dead = context.Parties.Require(Party);
        if (!dead.CanDie)
        {
            throw new InputException($"{dead.Name} is of type {dead.Type}, and only a person can die.");
        }

        var knownHeir = To is null ? null : context.Parties.Find(To);
        var units = await LockHoldingsAsync(context, dead);
        await context.Groups.LoadAsync(units.SelectMany(unit => context.Rights[unit]).Select(row => row.Party).Append(knownHeir));
        if (context.Groups.Includes(knownHeir, dead))
        {
            throw new InputException($"{dead.Name} cannot take after their own death, alone or in a group.");
        }

        var succession = new Succession(context, dead, To);
        units.RemoveAll(unit => !context.Rights[unit].Any(row => context.Groups.Includes(row.Party, dead)));
        foreach (var unit in units)
        {
            await succession.PassAsync(unit);
        }

        if (!context.Parties.IsDead(dead))
        {
            context.Changes.PartyEnds.Add(new(dead.Id, MergedInto: null));
        }
        else if (units.Count == 0)
        {
            context.Findings.Add(Rules.Ownership.Error($"The death of {dead.Name} is already registered."));
        }

        context.Findings.AddRange(FindingsOnHeir(dead, succession));
        return Summary(dead, succession, units);
    }

    /// <summary>Once the person and their groups are locked, no other dealing can add to what they hold.</summary>
    private static async Task<List<UnitId>> LockHoldingsAsync(DealingContext context, Party dead)
    {
        await context.Parties.LockAsync(dead);
        var groups = await context.Session.GroupsAroundAsync(dead.Id);
        await context.Session.LockStandingAsync(groups, isExclusive: true);
        var units = await context.Session.UnitsHeldByAsync([dead.Id, .. groups]);
        await context.FindAsync(units);
        await context.Rights.LoadAsync(units);
        return units;
    }

    private static string Summary(Party dead, Succession succession, List<UnitId> units)
    {
        var summary = $"Death of {dead.Name}{(units.Count == 0 ? ", who held nothing" : "")}.";
        if (succession.Survived.Count > 0)
        {
            summary += $" Survivorship in {Prose.List(succession.Survived)}.";
        }

        if (succession.Heir is { } heir)
        {
            summary += $" Transmission to {heir.Name} in {Prose.List(succession.Transmitted)}.";
        }

        if (succession.Freed.Count > 0)
        {
            summary += $" End of the life estate in {Prose.List(succession.Freed)}.";
        }

        return summary;
    }

    private IEnumerable<Finding> FindingsOnHeir(Party dead, Succession succession)
    {
        if (To is null && succession.Transmitted.Count > 0)
        {
            yield return Rules.Ownership.Error(
                $"What {dead.Name} holds in {Prose.List(succession.Transmitted)} does not pass by survivorship. "
                + $"Name the executor or the heir by {Mention.Option("to")}.",
                [.. succession.Transmitted]);
        }

        if (To is not null && succession.Transmitted.Count == 0)
        {
            yield return Rules.Ownership.Warning($"Nothing passes to {To}: {dead.Name} held nothing, unless jointly or for life.");
        }
    }
}
