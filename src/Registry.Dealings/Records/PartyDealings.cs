using Registry.Data;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Dealings.Records;

internal static class PartyDealings
{
    public static PreparedDealing Prepare(AddParty request) => request switch
    {
        { Members.Count: 1 } => throw new InputException("A group needs at least two members."),
        { Members.Count: > 1, Type: not null } => throw new InputException("A party with members is a group, and has no other type."),
        _ => new("party", context => AddAsync(context, request)),
    };

    public static PreparedDealing Prepare(AmendParty request) => request is { Name: null, ExternalId: null }
        ? throw new InputException("Give a new name or a new external id.")
        : new("party", context => AmendAsync(context, request));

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

        context.Changes.PartyMembers.AddRange(members.Select(member => new PartyMember(group.Id, member.Party.Id, member.Share)));
    }

    private static async Task<string> AddAsync(DealingContext context, AddParty request)
    {
        var book = context.Parties;
        await book.LoadAsync([request.Name, PartyResolver.ReferenceTo(request.ExternalId), .. request.Members.Select(member => member.Party)]);
        RequireFree(book, request.ExternalId, null);
        List<(Party Party, Share? Share)> members = [.. request.Members.Select(member => (book.Get(member.Party), member.Share))];
        var party = book.Add(new(0, request.Name.Trim())
        {
            Type = members.Count > 0 ? Party.Group : request.Type?.Code() ?? Party.Unstated,
            ExternalId = Words.OrNull(request.ExternalId),
        });
        AddMembers(context, party, members);
        var group = members.Count > 0 ? $", a group of {Words.List(members.Select(member => member.Party.Name))}" : "";
        return $"New party {party.Name}{group}.";
    }

    private static async Task<string> AmendAsync(DealingContext context, AmendParty request)
    {
        await context.Parties.LoadAsync(request.Party, PartyResolver.ReferenceTo(request.ExternalId));
        var old = context.Parties.Find(request.Party) ?? throw new InputException($"The register has no party '{request.Party}'.");
        var name = Words.Name(request.Name ?? old.Name, "A party's name");
        RequireFree(context.Parties, request.ExternalId, old);
        var amended = PartyResolver.IsReference(name)
            ? throw new InputException($"A party cannot be called '{name}', which reads as an id.")
            : old with { Name = name, ExternalId = Words.Amended(old.ExternalId, request.ExternalId) };
        context.Changes.Parties.Add(amended);
        return $"Party #{old.Id}, {old.Name}, is now {name}{(amended.ExternalId is { } id ? $", with the external id {id}" : "")}.";
    }

    private static void RequireFree(PartyResolver book, string? externalId, Party? self)
    {
        if (book.WithExternalId(externalId) is { } holder && holder != self)
        {
            throw new InputException($"The external id {holder.ExternalId} is already that of {holder.Name} (#{holder.Id}).");
        }
    }
}
