using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Parties;

/// <summary>
/// The groups that one dealing concerns, with their members at any depth. No death or severance changes a group's members: the holding
/// passes to another party instead, so the past stays as it was and a correction can undo it.
/// </summary>
internal sealed class GroupTree(DealingContext context)
{
    private readonly Dictionary<long, List<(Party Party, Share? Share)>> members = [];

    public async Task LoadAsync(IEnumerable<Party?> parties)
    {
        long[] missing = [.. parties.OfType<Party>().Select(party => party.Id).Where(id => id > 0 && members.TryAdd(id, []))];
        if (missing.Length == 0)
        {
            return;
        }

        foreach (var group in (await context.Session.MembersWithinAsync(missing)).GroupBy(row => row.Group))
        {
            members[group.Key] = [.. group.Select(row => (row.Member, row.Share))];
        }
    }

    /// <summary>Tells of a group that the dealing adds.</summary>
    public void Add(Party group, IEnumerable<(Party Party, Share? Share)> itsMembers) => members[group.Id] = [.. itsMembers];

    /// <summary>Empty for a party that is no group. Joint members have no share.</summary>
    public IReadOnlyList<(Party Party, Share? Share)> MembersOf(Party party) => members.GetValueOrDefault(party.Id, []);

    public bool IsJoint(Party party) => MembersOf(party) is [{ Share: null }, ..];

    /// <summary>Whether a holder is a party, or a group that has it at any depth.</summary>
    public bool Includes(Party? holder, Party party) =>
        holder is not null && (holder == party || MembersOf(holder).Any(member => Includes(member.Party, party)));

    /// <summary>Each member's part of a group's holdings. Joint members have equal parts, which is what severing gives them.</summary>
    public IEnumerable<(Party Party, Share Share)> PartsOf(Party group) =>
        MembersOf(group).Select(member => (member.Party, member.Share ?? new Share(1, MembersOf(group).Count)));

    /// <summary>Those who are no groups, each with its part of a share that a holder has.</summary>
    public IEnumerable<(Party Party, Share Share)> IndividualsIn(Party holder, Share share) => MembersOf(holder).Count == 0
        ? [(holder, share)]
        : PartsOf(holder).SelectMany(part => IndividualsIn(part.Party, share * part.Share));

    /// <summary>One party that stands for some: the only one, or a group that is named after them and is added if it is new.</summary>
    public async Task<Party> AsOnePartyAsync(IEnumerable<(Party Party, Share? Share)> parties)
    {
        var wanted = parties.Distinct().OrderBy(member => member.Party.Name, StringComparer.Ordinal).ToList();
        if (wanted is [var only])
        {
            return only.Party;
        }

        var name = wanted[0].Share is null
            ? $"{Prose.List(wanted.Select(member => member.Party.Name))} (jointly)"
            : $"{Prose.List(wanted.Select(member => $"{member.Party.Name} {member.Share}"))} (in common)";
        await context.Parties.LoadAsync(name);
        var namesakes = context.Parties.Called(name);
        await LoadAsync([.. namesakes, .. wanted.Select(member => member.Party)]);
        if (namesakes.Find(namesake => MembersOf(namesake).ToHashSet().SetEquals(wanted)) is { } known)
        {
            return known;
        }

        var group = context.Parties.AddUnmatched(new(0, name) { Type = Party.Group });
        PartyGroups.AddMembers(context, group, wanted);
        return group;
    }
}
