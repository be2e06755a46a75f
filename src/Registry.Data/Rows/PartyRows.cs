using Registry.Data.Writing;
using Registry.Model.Units;

namespace Registry.Data.Rows;

/// <summary>Two are the same party when they have the same id.</summary>
internal sealed record Party(long Id, string Name)
{
    public const string Unstated = "unstated";
    public const string Person = "person";
    public const string Organisation = "organisation";
    public const string Group = "group";
    public const string Corporation = "owners-corporation";

    public string Type { get; init; } = Unstated;

    public string? ExternalId { get; init; }

    /// <summary>The pID that a plan gave it.</summary>
    public string? StatedId { get; init; }

    public string? Role { get; init; }

    public string? GroupType { get; init; }

    public bool CanDie => Type is Person or Unstated;

    public static Party Read(Row row) => new(row.Get<long>("id"), row.Text("name"))
    {
        Type = row.Text("type"),
        ExternalId = row.TextOrNull("external_id"),
        StatedId = row.TextOrNull("stated_id"),
        Role = row.TextOrNull("role"),
        GroupType = row.TextOrNull("group_type"),
    };

    public bool Equals(Party? other) => Id == other?.Id;

    public override int GetHashCode() => Id.GetHashCode();
}

/// <summary>A row of <c>la_party</c>: a party, and the key under which its name is looked up.</summary>
internal sealed record KeyedParty(string Key, Party Party)
{
    public static Table<KeyedParty> Table { get; } = new Table<KeyedParty>("la_party")
        .Id("id", row => row.Party.Id)
        .Text("type", row => row.Party.Type)
        .Text("name", row => row.Party.Name)
        .Text("lookup_key", row => row.Key)
        .Text("external_id", row => row.Party.ExternalId)
        .Text("stated_id", row => row.Party.StatedId)
        .Text("role", row => row.Party.Role)
        .Text("group_type", row => row.Party.GroupType);
}

/// <summary>A party's place in a group. Joint members have no share.</summary>
internal sealed record PartyMember(long Group, long Party, Share? Share)
{
    public static Table<PartyMember> Table { get; } = new Table<PartyMember>("la_party_member")
        .Id("group_id", member => member.Group)
        .Id("party_id", member => member.Party)
        .Share(member => member.Share);

    public static PartyMember Read(Row row) => new(row.Get<long>("group_id"), row.Get<long>("party_id"), row.Share());
}

/// <summary>Says that a party can hold nothing more: it was merged into another or, if there is none, it died.</summary>
internal sealed record PartyEnd(long Party, long? MergedInto)
{
    public static Table<PartyEnd> Table { get; } = new Table<PartyEnd>("party_end")
        .Id("party_id", end => end.Party)
        .Id("merged_into", end => end.MergedInto);

    public bool IsDeath => MergedInto is null;
}

/// <summary>A party as the register now has it.</summary>
/// <param name="Key">That of its name.</param>
/// <param name="Party">Its current version.</param>
/// <param name="Version">The dealing that began that version.</param>
/// <param name="End">Null unless it died or was merged.</param>
internal sealed record RegisteredParty(string Key, Party Party, long Version, PartyEnd? End);
