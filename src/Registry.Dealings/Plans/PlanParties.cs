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
    /// <summary>By the key of the name that the plan uses. Namesakes that it tells apart by their ids have the same key.</summary>
    private readonly Dictionary<string, List<Party>> described = [];

    public Party this[string name] => described.GetValueOrDefault(KeyOf(name)) switch
    {
        null => context.Parties.Get(name),
        [var only] => only,
        var several => throw PartyResolver.Ambiguity(name, several),
    };

    public static async Task<PlanParties> LoadAsync(DealingContext context, Plan plan, string? owner)
    {
        await context.Parties.LoadAsync(StatedRights.Parties(plan).Append(owner));
        var parties = new PlanParties(context);
        var corporationNames = plan.OwnersCorporations.Select(corporation => corporation.Name).ToHashSet();
        List<(StatedParty Stated, Party Party)> groups = [];
        void Add(StatedParty stated, Party? found)
        {
            var isCorporation = corporationNames.Overlaps([stated.Name, PartyResolver.ReferenceTo(stated.ExternalId) ?? stated.Name]);
            var party = found ?? parties.Describe(stated, isCorporation);
            if (stated.Members.Count > 0)
            {
                groups.Add((stated, party));
            }
        }

        // Those with ids go first, so that a bare name means the same whatever the order.
        var byHasExternalId = plan.Parties.ToLookup(party => UserText.OrNull(party.ExternalId) is not null);
        foreach (var stated in byHasExternalId[true])
        {
            Add(stated, found: null);
        }

        var corporations = await new PlanCorporations(context, plan).FindAsync();
        foreach (var (name, party) in corporations)
        {
            parties.described[KeyOf(name)] = [party];
        }

        foreach (var stated in byHasExternalId[false].OrderBy(party => !party.HasId))
        {
            Add(stated, corporations.GetValueOrDefault(stated.Name));
        }

        foreach (var statements in groups.GroupBy(group => group.Party, group => group.Stated))
        {
            await parties.AddMembersAsync(statements.Key, [.. statements]);
        }

        return parties;
    }

    public Holding HoldingOf(PlanUnit unit) =>
        unit.Owners.Count == 0 ? Holding.None : new(unit.Owners.Select(owner => (this[owner.Party], owner.Share)));

    /// <summary>An external id is matched exactly, and a name is not.</summary>
    private static string KeyOf(string name) => PartyResolver.IsReference(name) ? name : VisibleText.Key(name);

    private Party Describe(StatedParty stated, bool isCorporation)
    {
        var key = KeyOf(stated.Name);
        if (!stated.HasId && described.ContainsKey(key))
        {
            return this[stated.Name];
        }

        var party = context.Parties.Get(new Party(0, (stated.RealName ?? stated.Name).Trim())
        {
            Type = isCorporation ? Party.Corporation : stated.Members.Count > 0 ? Party.Group : stated.Type?.Code() ?? Party.Unstated,
            ExternalId = UserText.OrNull(stated.ExternalId),
            StatedId = UserText.OrNull(stated.StatedId),
            Role = stated.Role,
            GroupType = stated.GroupType,
        });
        described[key] = [.. described.GetValueOrDefault(key, []).Union([party])];
        return party;
    }

    private async Task AddMembersAsync(Party group, List<StatedParty> statements)
    {
        var lists = statements.ConvertAll(stated => stated.Members.Select(member => (Party: this[member.Party], member.Share)).ToList());
        var members = lists[0];
        if (lists.Exists(other => !other.ToHashSet().SetEquals(members)))
        {
            throw new InputException($"The plan gives {group.Name} two different lists of members.");
        }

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
