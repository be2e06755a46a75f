using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Rights;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Dealings.Parties;

/// <summary>It can be lodged again for what a correction has since given back to the duplicate.</summary>
[Request("party merge", Topic.Records, "Merge parties", "Make one party of two that are the same. Nobody gains or loses anything.",
    Route = "party-mergers", Examples = ["party merge \"A. Example\" --into \"Ada Example\""])]
internal sealed record PartyMergerRequest : SimpleRequest
{
    public const string Kind = "party-merger";

    [Argument("party", "Duplicate", "The duplicate, whose name and id then lead to the other.", Kind = ValueKind.Party)]
    public required string Duplicate { get; init; }

    [Option("into", "Into", "The party that stays.", Kind = ValueKind.Party)]
    public required string Into { get; init; }

    protected override string DealingType => Kind;

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        await context.Parties.LoadAsync(Duplicate, Into);
        var duplicate = context.Parties.Require(Duplicate);
        var survivor = context.Parties.Require(Into);
        await context.Parties.LockAsync(duplicate, survivor);
        await context.Groups.LoadAsync([duplicate, survivor]);
        context.OnlyRenamesParties = true;
        if (duplicate != survivor && Difference(context, duplicate, survivor) is { } difference)
        {
            context.Findings.Add(Rules.Ownership.Error($"{Label(duplicate)} cannot be merged into {Label(survivor)}: {difference}."));
            return "";
        }

        // Earlier duplicates of the duplicate now lead straight to the survivor, so no look-up has a chain to follow.
        long[] merged = [.. (await context.Session.MergedIntoAsync(duplicate.Id)).Append(duplicate.Id).Where(id => id != survivor.Id)];
        var units = await MoveHoldingsAsync(context, merged, survivor);
        var lots = await MoveRollsAsync(context, merged, survivor);
        if (duplicate == survivor)
        {
            return units.Count + lots > 0
                ? $"Merger into {Label(survivor)} of what its duplicates held."
                : throw new InputException($"{Duplicate} and {Into} are already one party, {Label(survivor)}.");
        }

        await MoveMembershipsAsync(context, duplicate, survivor);
        MoveParticulars(context, duplicate, survivor);
        context.Changes.PartyEnds.AddRange(merged.Select(id => new PartyEnd(id, survivor.Id)));
        return $"Merger of {Label(duplicate)} into {Label(survivor)}.";
    }

    private static string Label(Party party) => $"{party.Name} (#{party.Id})";

    /// <summary>What shows that the two are not the same, or null.</summary>
    private static string? Difference(DealingContext context, Party duplicate, Party survivor)
    {
        var groups = context.Groups;
        return (duplicate, survivor) switch
        {
            ({ ExternalId: { } first }, { ExternalId: { } second }) => $"they have different external ids, {first} and {second}",
            _ when context.Parties.IsDead(duplicate) || context.Parties.IsDead(survivor) =>
                "a death is registered for one of them, which must be corrected first",
            _ when groups.Includes(survivor, duplicate) || groups.Includes(duplicate, survivor) => "one is a member of the other",
            ({ Type: Party.Group }, { Type: Party.Unstated }) => "only the first is a group, so merge them the other way",
            _ when duplicate.Type != survivor.Type && duplicate.Type != Party.Unstated && survivor.Type != Party.Unstated =>
                $"their types are {duplicate.Type} and {survivor.Type}",
            ({ Type: Party.Group }, _) when !groups.MembersOf(duplicate).ToHashSet().SetEquals(groups.MembersOf(survivor)) =>
                "their members or their members' shares differ",
            _ => null,
        };
    }

    private static async Task<List<UnitId>> MoveHoldingsAsync(DealingContext context, long[] merged, Party survivor)
    {
        var units = await context.Session.UnitsHeldByAsync(merged);
        await context.FindAsync(units);
        await context.Rights.LoadAsync(units);
        foreach (var unit in units)
        {
            var holders = context.Rights[unit].Select(row => row.Party).OfType<Party>().Where(party => merged.Contains(party.Id));
            foreach (var holder in holders.Distinct().ToList())
            {
                MemberShares.Replace(context, unit, holder, [(survivor, Share.Whole)]);
                var rows = context.Rights[unit].ToLookup(row => row.Type == InterestType.Ownership);
                context.Rights.Replace(unit, [.. rows[true], .. AssignmentRequest.Reassigned(rows[false], holder, survivor)]);
            }
        }

        return units.FindAll(context.Rights.Changed.Contains);
    }

    /// <summary>Gives the number of entries that moved.</summary>
    private static async Task<int> MoveRollsAsync(DealingContext context, long[] merged, Party survivor)
    {
        var entries = await context.Session.RollAsync([], [survivor.Id, .. merged]);
        var moving = entries.FindAll(entry => entry.Corporation != survivor.Id);
        await context.FindAsync(moving.ConvertAll(entry => entry.Lot));
        var roll = entries.Select(entry => entry with { Corporation = survivor.Id }).Distinct().ToList();
        context.Findings.AddRange(roll.CountBy(entry => entry.Lot).Where(lot => lot.Value > 1).Select(lot =>
            Rules.Ownership.Error($"{lot.Key} is on both rolls, with different entitlements or liabilities.", lot.Key)));
        context.Changes.EndedRoll.AddRange(moving);
        context.Changes.Roll.AddRange(roll.Except(entries));
        return moving.Count;
    }

    /// <summary>Where both are members of one group, the survivor has both of their shares.</summary>
    private static async Task MoveMembershipsAsync(DealingContext context, Party duplicate, Party survivor)
    {
        var members = await context.Session.MembersAsync([.. await context.Session.GroupsAroundAsync(duplicate.Id)]);
        foreach (var place in members.Where(member => member.Party == duplicate.Id))
        {
            var both = members.FindAll(member => member == place || (member.Group == place.Group && member.Party == survivor.Id));
            var share = place.Share is null ? null : Share.Sum(both.Select(member => member.Share!));
            context.Changes.EndedPartyMembers.AddRange(both);
            context.Changes.PartyMembers.Add(new(place.Group, survivor.Id, share));
        }
    }

    private static void MoveParticulars(DealingContext context, Party duplicate, Party survivor)
    {
        if (duplicate.ExternalId is not null)
        {
            context.Changes.Parties.Add(duplicate with { ExternalId = null });
        }

        var type = survivor.Type == Party.Unstated ? duplicate.Type : survivor.Type;
        if (duplicate.ExternalId is not null || type != survivor.Type)
        {
            context.Changes.Parties.Add(survivor with { Type = type, ExternalId = survivor.ExternalId ?? duplicate.ExternalId });
        }
    }
}
