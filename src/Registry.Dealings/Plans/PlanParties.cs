using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Records;
using Registry.Dealings.Rights;
using Registry.Model;
using Registry.Model.Plans;

namespace Registry.Dealings.Plans;

/// <summary>The party that each name in a plan stands for. A name that the plan describes means that party, whoever else has it.</summary>
internal sealed class PlanParties(DealingContext context)
{
    private readonly Dictionary<string, Party> described = [];

    public Party this[string name] => described.GetValueOrDefault(name) ?? context.Parties.Get(name);

    public static async Task<PlanParties> LoadAsync(DealingContext context, Plan plan, string? owner)
    {
        await context.Parties.LoadAsync(StatedRights.Parties(plan).Append(owner));
        var parties = new PlanParties(context);
        var corporations = plan.OwnersCorporations.DistinctBy(corporation => corporation.Name)
            .ToDictionary(corporation => corporation.Name);
        var stated = plan.Parties.DistinctBy(party => party.Name).ToList();
        foreach (var party in stated)
        {
            parties.described[party.Name] = context.Parties.Get(new Party(0, party.Name.Trim())
            {
                Type = corporations.ContainsKey(party.Name) ? Party.Corporation
                    : party.Members.Count > 0 ? Party.Group
                    : party.Type?.Code() ?? Party.Unstated,
                ExternalId = UserText.OrNull(party.ExternalId),
                Role = party.Role,
                GroupType = party.GroupType,
            });
        }

        foreach (var corporation in corporations.Values)
        {
            parties.described[corporation.Name] = Corporations.PartyOf(context, corporation);
        }

        foreach (var group in stated.Where(party => party.Members.Count > 0).DistinctBy(party => parties[party.Name]))
        {
            await parties.AddMembersAsync(group);
        }

        return parties;
    }

    public Holding HoldingOf(PlanUnit unit) =>
        unit.Owners.Count == 0 ? Holding.None : new(unit.Owners.Select(owner => (this[owner.Party], owner.Share)));

    private async Task AddMembersAsync(StatedParty stated)
    {
        var (group, members) = (this[stated.Name], stated.Members.Select(member => (Party: this[member.Party], member.Share)).ToList());
        if (group.Id < 0)
        {
            PartyGroups.AddMembers(context, group, members);
        }
        else if (!(await context.Session.MembersAsync([group.Id])).ToHashSet()
            .SetEquals(members.Select(member => new PartyMember(group.Id, member.Party.Id, member.Share))))
        {
            throw new InputException(
                $"The register's {group.Name} (#{group.Id}) has other members than the plan's, which needs its own name.");
        }
    }
}
