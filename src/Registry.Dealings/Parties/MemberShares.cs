using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Rights;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Dealings.Parties;

/// <summary>Takes a member's share of one unit out of the groups that own it, so that the member holds it in their own name.</summary>
internal sealed class MemberShares(DealingContext context, UnitId unit)
{
    /// <summary>The joint groups that have been severed.</summary>
    public List<Party> Severed { get; } = [];

    /// <summary>Makes a party ready to deal with its share, and warns if that severs a joint tenancy.</summary>
    public static async Task SeparateForDealingAsync(DealingContext context, UnitId unit, Party member)
    {
        var shares = new MemberShares(context, unit);
        await shares.SeparateAsync(member);
        context.Findings.AddRange(shares.Severed.Select(group => Rules.Ownership.Warning(
            $"This severs the joint tenancy of {group.Name} in {unit}: the share of {member.Name} no longer passes by survivorship.",
            unit)));
    }

    /// <summary>The unit's owners that are groups with the party as a member, at any depth.</summary>
    public static async Task<List<Party>> GroupsWithAsync(DealingContext context, UnitId unit, Party member)
    {
        List<Party> others = [.. context.Rights.OwnersOf(unit).Shares.Select(held => held.Party).Where(owner => owner != member)];
        await context.Groups.LoadAsync(others);
        return others.FindAll(owner => context.Groups.Includes(owner, member));
    }

    /// <summary>Puts others in an owner's place, with parts of its share. Mortgages of that share go with it.</summary>
    public static void Replace(DealingContext context, UnitId unit, Party owner, IEnumerable<(Party Party, Share Share)> parts)
    {
        var owners = context.Rights.OwnersOf(unit);
        var share = owners.ShareOf(owner);
        var others = owners.Shares.Where(held => held.Party != owner);
        context.Rights.SetOwners(unit, new Holding(others.Concat(parts.Select(part => (part.Party, part.Share * share)))));
    }

    /// <summary>Fellow members with shares come to hold theirs too. Joint ones stay joint among themselves.</summary>
    public async Task SeparateAsync(Party member)
    {
        while (await GroupsWithAsync(context, unit, member) is [var group, ..])
        {
            var parts = context.Groups.PartsOf(group).ToList();
            if (context.Groups.IsJoint(group))
            {
                Severed.Add(group);
                var staying = parts.FindAll(part => !context.Groups.Includes(part.Party, member));
                if (staying.Count > 0)
                {
                    var rest = await context.Groups.AsOnePartyAsync(staying.Select(part => (part.Party, (Share?)null)));
                    parts = [.. parts.Except(staying), (rest, Share.Sum(staying.Select(part => part.Share)))];
                }
            }

            Replace(context, unit, group, parts);
        }
    }

    /// <summary>Severs every joint group among the owners, at any depth.</summary>
    public async Task SeverAllAsync()
    {
        var groups = context.Groups;
        IEnumerable<Party> Owners() => context.Rights.OwnersOf(unit).Shares.Select(held => held.Party);
        bool HasJoint(Party party) => groups.IsJoint(party) || groups.MembersOf(party).Any(member => HasJoint(member.Party));

        await groups.LoadAsync(Owners());
        while (Owners().FirstOrDefault(HasJoint) is { } group)
        {
            if (groups.IsJoint(group))
            {
                Severed.Add(group);
            }

            Replace(context, unit, group, groups.PartsOf(group));
        }
    }
}
