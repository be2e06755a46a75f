using Registry.Ifc.Schema;
using Registry.Ifc.Step;
using Registry.Model;
using Registry.Model.Plans;
using Registry.Model.Records;

namespace Registry.Ifc.Law;

/// <summary>Reads actors and groups of actors as parties, and remembers those that were asked about.</summary>
internal sealed class Parties(IfcModel model)
{
    private readonly PartyNames names = new();
    private ILookup<string, Entity>? groupsByName;

    public IEnumerable<StatedParty> Named => names.Parties.Where(party => party.SaysMoreThanName);

    public static bool IsActor(Entity entity) => entity.Type is "IFCACTOR" or "IFCOCCUPANT";

    public static bool IsTenant(Entity actor) => actor.Type == "IFCOCCUPANT" && actor[6].Text is "TENANT" or "LESSEE" or "LETTINGAGENT";

    public IEnumerable<Entity> AssignedTo(Entity held) => model.Actors.To(held).Concat(model.Groups.From(held).Where(IsActor));

    /// <summary>Those who hold a right or a unit, each with the share that is stated beside its name, if one is.</summary>
    public List<StatedMember> HoldersOf(Entity held, IEnumerable<Entity> except)
    {
        var actors = AssignedTo(held).Except(except).ToList();

        // Only an actor can be assigned a right, so a group holds one by being put in it, or through all of its members at once.
        var groups = model.Groups.From(held).Where(IsGroup).Concat(actors.SelectMany(model.Groups.To).Where(IsGroup).Distinct()
            .Where(group => actors.Count > 1 && Members(group).ToHashSet().SetEquals(actors) && !actors.Exists(HasShare)).Take(1))
            .Distinct().ToList();
        var inline = model.Properties.SetsOf(held).Where(set => set.Properties.Count > 0)
            .Where(set => set.IsNamed(LegalSets.Party) || set.IsNamed(LegalSets.InterestHolder));
        return
        [
            .. groups.Select(group => new StatedMember(names.Add(Group(group), group), null)),
            .. actors.Except(groups.SelectMany(Members))
                .Select(actor => new StatedMember(NameOf(actor), StatedShares.Of(Set(actor, LegalSets.InterestHolder)))),
            .. inline.Select(set => new StatedMember(
                names.Add(Described(set.Text("Name") ?? throw set.Entity.Fault("the party has no Name"), set), set.Entity),
                StatedShares.Of(set))),
        ];
    }

    /// <summary>The plan's name for a party of which the file gives only a name.</summary>
    public string NameOf(string written, Entity source) => names.Add(new(written), source);

    private string NameOf(Entity actor)
    {
        var party = Actor(actor);
        groupsByName ??= model.File.All("IFCGROUP").Where(IsGroup).ToLookup(group => VisibleText.Key(group.Name ?? ""));

        // An actor stands for the group of its name, unless their ids differ.
        var groups = groupsByName[VisibleText.Key(party.Name)].Where(group => !PartyNames.AreToldApart(party, Identity(group))).ToList();
        if (groups.Count > 1)
        {
            throw actor.Fault($"several groups are named '{party.Name}', and no id says which one this actor stands for");
        }

        if (groups is [var only])
        {
            var group = Group(only);
            party = group with
            {
                Role = party.Role,
                ExternalId = group.ExternalId ?? party.ExternalId,
                StatedId = group.StatedId ?? party.StatedId,
            };
        }

        return names.Add(party, actor);
    }

    private StatedParty Actor(Entity actor)
    {
        var set = Set(actor, LegalSets.Party) ?? Set(actor, LegalSets.InterestHolder);
        var who = actor[5].OptionalEntity;

        // A person who acts on behalf of an organisation holds nothing themselves.
        var principal = who?.Type == "IFCPERSONANDORGANIZATION" ? who[1].Entity : who;
        var isPerson = principal?.Type == "IFCPERSON";
        var ownName = isPerson
            ? string.Join(' ', principal![3].Items.Prepend(principal[2]).Append(principal[1]).Select(name => name.Text).OfType<string>())
            : principal?[1].Text;
        var name = set?.Text("Name") ?? (string.IsNullOrEmpty(ownName) ? actor.Name : ownName)
            ?? throw actor.Fault("the party has no name");
        var roles = (who == principal ? [] : who![2].Entities).Concat(principal?[isPerson ? 6 : 3].Entities ?? []);
        var party = Described(name, set);
        var type = party.Type;
        if (principal is not null && set?.Text("Type", "InterestHolderType") is null)
        {
            type ??= isPerson ? PartyType.Person : PartyType.Organisation;
        }

        return party with
        {
            Type = type,
            Role = roles.Select(role => role[0].Text == "USERDEFINED" ? role[1].Text : role[0].Text?.ToLowerInvariant()).FirstOrDefault(),
        };
    }

    private static StatedParty Described(string name, PropertySet? set)
    {
        var type = LegalSets.Code(set?.Text("Type", "InterestHolderType"));
        return new(name)
        {
            ExternalId = set?.Text("extPID"),
            StatedId = set?.Text("pID"),
            GroupType = type is "group" or "family" or "tribe" or "association" ? type : null,
            Type = type switch
            {
                "naturalperson" or "person" => PartyType.Person,
                "nonnaturalperson" or "organization" or "organisation" => PartyType.Organisation,
                _ => null,
            },
        };
    }

    /// <summary>A group's name and ids.</summary>
    private StatedParty Identity(Entity group)
    {
        var set = Set(group, LegalSets.Party);
        var name = group.Name ?? Set(group, LegalSets.GroupParty)!.Text("groupID") ?? throw group.Fault("the group party has no name");
        return new(name) { ExternalId = set?.Text("extPID"), StatedId = set?.Text("pID") };
    }

    private StatedParty Group(Entity group)
    {
        var set = Set(group, LegalSets.GroupParty)!;
        var identity = Identity(group);
        bool IsOwnName(string? name) => VisibleText.Key(name ?? identity.Name) == VisibleText.Key(identity.Name);
        Model.Units.Share? ShareOf(Entity member) =>
            StatedShares.Of(model.Properties.Sets(member, LegalSets.Member).FirstOrDefault(stated => IsOwnName(stated.Text("Group"))));

        var members = Members(group).Select(member => (Entity: member, Party: Actor(member)))
            .Where(member => !IsOwnName(member.Party.Name) || PartyNames.AreToldApart(member.Party, identity));
        return identity with
        {
            GroupType = set.Text("Type"),
            StatedId = identity.StatedId ?? (IsOwnName(set.Text("groupID")) ? null : set.Text("groupID")),
            Members = [.. members.Select(member => new StatedMember(names.Add(member.Party, member.Entity), ShareOf(member.Entity)))],
        };
    }

    private bool HasShare(Entity actor) => Set(actor, LegalSets.InterestHolder)?.Text("Share") is not null;

    private bool IsGroup(Entity entity) => entity.Type == "IFCGROUP" && Set(entity, LegalSets.GroupParty) is not null;

    private IEnumerable<Entity> Members(Entity group) => model.Groups.From(group).Where(IsActor);

    private PropertySet? Set(Entity owner, string name) => model.Properties.Sets(owner, name).FirstOrDefault();
}
