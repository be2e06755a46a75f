using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Rights;
using Registry.Model.Units;

namespace Registry.Dealings.Parties;

/// <summary>Passes on what one person held: by survivorship where it was joint, and otherwise by transmission to the heir.</summary>
/// <param name="context">The units and their holders' groups must be loaded.</param>
/// <param name="dead">The person.</param>
/// <param name="heirName">Null if none is named. What would have been transmitted is then only listed.</param>
internal sealed class Succession(DealingContext context, Party dead, string? heirName)
{
    /// <summary>Null until something passes to the heir, so that no party is added for nothing.</summary>
    public Party? Heir { get; private set; }

    public SortedSet<UnitId> Survived { get; } = [];

    public SortedSet<UnitId> Transmitted { get; } = [];

    /// <summary>The units in which a life estate ends.</summary>
    public SortedSet<UnitId> Freed { get; } = [];

    private GroupTree Groups => context.Groups;

    public async Task PassAsync(UnitId unit)
    {
        // A mortgage of a share must follow that very share, so owners are replaced one at a time.
        var owners = context.Rights.OwnersOf(unit).Shares.Select(held => held.Party).Where(owner => Groups.Includes(owner, dead));
        foreach (var owner in owners.ToList())
        {
            MemberShares.Replace(context, unit, owner, await SuccessorsAsync(owner, unit));
        }

        var held = context.Rights[unit].Where(row => row.Type != InterestType.Ownership && Groups.Includes(row.Party, dead));
        foreach (var interest in held.DistinctBy(row => (row.Id, row.Type, row.Party)).ToList())
        {
            var rows = context.Rights[unit].ToLookup(row => row.Id == interest.Id && row.Type == interest.Type);
            context.Rights.Replace(unit, [.. rows[false], .. await PassedAsync(interest, [.. rows[true]])]);
            context.IntendedLosses.Add(interest.Id);
        }
    }

    /// <summary>The rows of one encumbrance, once the holder of one of them has been succeeded.</summary>
    private async Task<IEnumerable<Interest>> PassedAsync(Interest interest, List<Interest> rows)
    {
        var holder = interest.Party!;
        var ofOthers = rows.FindAll(row => row.Party != holder);
        if (holder == dead && interest.Share is null && ofOthers.Count > 0)
        {
            Survived.Add(interest.Unit);
            return ofOthers;
        }

        if (holder == dead && interest.Type == InterestType.LifeEstate)
        {
            Freed.Add(interest.Unit);
            return ofOthers;
        }

        return AssignmentRequest.Reassigned(rows, holder, await SuccessorAsync(holder, interest.Unit));
    }

    /// <summary>Who holds in a holder's place, each with a part of what it had.</summary>
    private async Task<IReadOnlyList<(Party Party, Share Share)>> SuccessorsAsync(Party holder, UnitId unit)
    {
        if (!Groups.Includes(holder, dead))
        {
            return [(holder, Share.Whole)];
        }

        // That is the dead person, or a group that a merger of duplicates has left with nobody else.
        if (Groups.MembersOf(holder).All(member => member.Party == dead))
        {
            Transmitted.Add(unit);
            Heir ??= heirName is null ? null : context.Parties.Get(heirName);
            return [(Heir ?? dead, Share.Whole)];
        }

        if (Groups.IsJoint(holder))
        {
            return [(await SurvivorsAsync(holder, unit), Share.Whole)];
        }

        List<(Party Party, Share Share)> parts = [];
        foreach (var (member, share) in Groups.PartsOf(holder))
        {
            parts.AddRange((await SuccessorsAsync(member, unit)).Select(part => (part.Party, part.Share * share)));
        }

        return new Holding(parts).Shares;
    }

    private async Task<Party> SuccessorAsync(Party holder, UnitId unit) =>
        await Groups.AsOnePartyAsync((await SuccessorsAsync(holder, unit)).Select(part => (part.Party, (Share?)part.Share)));

    private async Task<Party> SurvivorsAsync(Party jointGroup, UnitId unit)
    {
        List<(Party Party, Share? Share)> survivors = [];
        foreach (var (member, _) in Groups.MembersOf(jointGroup))
        {
            if (member == dead)
            {
                Survived.Add(unit);
            }
            else
            {
                survivors.Add((await SuccessorAsync(member, unit), null));
            }
        }

        return await Groups.AsOnePartyAsync(survivors);
    }
}
