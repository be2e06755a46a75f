using Registry.Data.Rows;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Model;

namespace Registry.Dealings.Records;

[Request("party amend", Topic.Records, "Amend a party", "Change a party's name or external id.", Route = "party-amendments",
    Examples = ["party amend ext:A-17 --name \"Ada Sample\" --reason \"Change of name\""])]
internal sealed record AmendPartyRequest : SimpleRequest
{
    [Argument("party", "Party", "The party.", Kind = ValueKind.Party)]
    public required string Party { get; init; }

    [Option("name", "Name", "The new name.", Placeholder = "NAME")]
    public string? Name { get; init; }

    [Option("external-id", "External id", "The new external id.")]
    public string? ExternalId { get; init; }

    protected override string DealingType => "party";

    public override void Validate()
    {
        if (Name is null && ExternalId is null)
        {
            throw new InputException("Give a new name or a new external id.");
        }
    }

    protected override async Task<string> DecideAsync(DealingContext context)
    {
        await context.Parties.LoadAsync(Party, PartyResolver.ReferenceTo(ExternalId));
        var old = context.Parties.Require(Party);
        await context.Parties.LockAsync(old);
        var name = UserText.Name(Name ?? old.Name, "A party's name");
        context.Parties.RequireFreeExternalId(ExternalId, unlessOf: old);
        PartyResolver.RequirePlainName(name);
        var amended = old with { Name = name, ExternalId = UserText.Amended(old.ExternalId, ExternalId) };
        context.Changes.Parties.Add(amended);
        return $"Party #{old.Id}, {old.Name}, is now {name}{(amended.ExternalId is { } id ? $", with the external id {id}" : "")}.";
    }
}
