using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Dealings.Records;

/// <summary>Parties that are made of others, as joint owners are.</summary>
internal static class PartyGroups
{
    public static void AddMembers(DealingContext context, Party group, IReadOnlyList<(Party Party, Share? Share)> members)
    {
        if (members.Select(member => member.Party).Append(group).Distinct().Count() <= members.Count)
        {
            throw new InputException($"The group {group.Name} has itself as a member, or has a member twice.");
        }

        List<Share> shares = [.. members.Select(member => member.Share).OfType<Share>()];
        if (shares.Count > 0 && (shares.Count < members.Count || shares.Min()! <= Share.None || Share.Sum(shares) != Share.Whole))
        {
            context.Findings.Add(Rules.Shares.Error(
                $"Either no member of {group.Name} has a share, or all have one and they sum to one. These sum to {Share.Sum(shares)}."));
        }

        context.Groups.Add(group, members);
        context.Changes.PartyMembers.AddRange(members.Select(member => new PartyMember(group.Id, member.Party.Id, member.Share)));
    }
}
