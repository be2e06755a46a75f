using Registry.Data.Locks;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;

namespace Registry.Dealings.Parties;

/// <summary>The rule that nothing comes to a party that died or was merged, nor to a group that has such a member.</summary>
internal static class EndedParties
{
    public static async Task CheckAsync(DealingContext context)
    {
        var changes = context.Changes;
        var heldAlready = changes.EndedInterests.Select(row => (row.Unit, row.Type, row.Party)).ToHashSet();
        var takers = changes.Interests
            .Where(row => row.Type == InterestType.Ownership || !heldAlready.Contains((row.Unit, row.Type, row.Party)))
            .Select(row => row.Party?.Id).OfType<long>()
            .Concat(changes.PartyMembers.Select(member => member.Party))
            .Concat(changes.Roll.Select(entry => entry.Corporation));
        foreach (var ended in await AmongAsync(context, takers))
        {
            context.Findings.Add(ended.End!.IsDeath
                ? Rules.Ownership.Error(
                    $"{Label(ended)} has died, and can take nothing, alone or in a group. "
                    + $"If another person of that name is meant, add them with {Mention.Dealing("party add")}.")
                : Rules.Ownership.Error($"{Label(ended)} was merged into #{ended.End.MergedInto}, and can take nothing."));
        }

        if (changes.Undoes is { } mistake)
        {
            await WarnOfRestoredAsync(context, mistake);
        }
    }

    public static Finding CannotGive(Party dead, UnitId unit) => Rules.Ownership.Error(
        $"{dead.Name} has died, and cannot deal with {unit}. Only {Mention.Dealing("death")} passes on what the dead hold.", unit);

    /// <summary>A correction is not refused, since the mistake must be undone whatever has become of the parties.</summary>
    private static async Task WarnOfRestoredAsync(DealingContext context, long mistake)
    {
        var revived = await context.Session.PartiesEndedByAsync(mistake);
        var ended = await AmongAsync(context, await context.Session.HoldersEndedByAsync(mistake));
        foreach (var party in ended.Where(party => !revived.Contains(party.Party.Id)))
        {
            var cure = party.End!.IsDeath ? "death" : "party merge";
            context.Findings.Add(Rules.Ownership.Warning(
                $"This gives something back to {Label(party)}, who {(party.End.IsDeath ? "has died" : "was merged")}. "
                + $"Lodge {Mention.Dealing(cure)} again to pass it on."));
        }
    }

    private static async Task<List<RegisteredParty>> AmongAsync(DealingContext context, IEnumerable<long> parties)
    {
        long[] ids = [.. parties.Where(id => id > 0).Distinct()];
        if (ids.Length == 0)
        {
            return [];
        }

        if (!context.IsAlone)
        {
            await context.Session.LockStandingAsync(ids, isExclusive: false);
        }

        var ended = await context.Session.EndedPartiesAmongAsync(ids);
        context.Parties.RequireUnchanged(ended);
        return ended;
    }

    private static string Label(RegisteredParty row) => $"{row.Party.Name} (#{row.Party.Id})";
}
