using Registry.Data;
using Registry.Data.Queries;
using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Records;

[Request("party add", Topic.Records, "Add a party", "Add a party, even if another has the same name.", Route = "parties", Examples =
[
    "party add \"Ada Example\" --type person --external-id A-17",
    "party add \"Ada and Bo Example\" --member \"Ada Example\" --member \"Bo Example\"",
])]
internal sealed record AddPartyRequest : SimpleRequest
{
    [Argument("name", "Name", "The party's name.", Placeholder = "NAME")]
    public required string Name { get; init; }

    [Option("type", "Type", "person or organisation.", Placeholder = "TYPE")]
    public PartyType? Type { get; init; }

    [Option("external-id", "External id", "Its id in another register, such as a company number.")]
    public string? ExternalId { get; init; }

    [Option("member", "Members", "Makes it a group. Joint tenants have no shares.")]
    public IReadOnlyList<GroupMember> Members { get; init; } = [];

    protected override string DealingType => "party";

    public override void Validate()
    {
        if (Members.Count == 1)
        {
            throw new InputException("A group needs at least two members.");
        }

        if (Members.Count > 1 && Type is not null)
        {
            throw new InputException("A party with members is a group, and has no other type.");
        }
    }

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        var parties = context.Parties;
        await parties.LoadAsync([Name, PartyResolver.ReferenceTo(ExternalId), .. Members.Select(member => member.Party)]);
        parties.RequireFreeExternalId(ExternalId, unlessOf: null);
        List<(Party Party, Share? Share)> members = [.. Members.Select(member => (parties.Get(member.Party), member.Share))];
        var party = parties.Add(new(0, Name.Trim())
        {
            Type = members.Count > 0 ? Party.Group : Type?.Code() ?? Party.Unstated,
            ExternalId = UserText.OrNull(ExternalId),
        });
        PartyGroups.AddMembers(context, party, members);
        var group = members.Count > 0 ? $", a group of {Prose.List(members.Select(member => member.Party.Name))}" : "";
        return $"New party {party.Name}{group}.";
    }
}
