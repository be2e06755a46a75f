using System.Text.Json;
using Registry.Formats.Reading;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Formats.Json;

/// <summary>The plan's <c>parties</c>: those of whom it says more than a name, such as joint owners.</summary>
internal static class JsonParties
{
    public static StatedParty Read(JsonElement party) => new(Name(party, "name"))
    {
        Type = party.Member("type")?.Choice<PartyType>("a party's type"),
        ExternalId = party.Member("externalId")?.Text("\"externalId\""),
        StatedId = party.Member("pID")?.Text("\"pID\""),
        Role = party.Member("role")?.Text("\"role\""),
        GroupType = party.Member("groupType")?.Text("\"groupType\""),
        Members = party.Member("members")?.Each("\"members\"", member => new StatedMember(Name(member, "party"), ShareOf(member))) ?? [],
    };

    public static void WriteParty(this Utf8JsonWriter json, StatedParty party)
    {
        json.WriteText("name", party.Name);
        json.WriteText("type", party.Type?.ToString().ToLowerInvariant());
        json.WriteText("externalId", party.ExternalId);
        json.WriteText("pID", party.StatedId);
        json.WriteText("role", party.Role);
        json.WriteText("groupType", party.GroupType);
        json.WriteObjects("members", party.Members, member =>
        {
            json.WriteText("party", member.Party);
            json.WriteText("share", member.Share?.ToString());
        });
    }

    public static Share? ShareOf(JsonElement holder) => holder.Member("share") is { } share && share.Text("a share") is { } text
        ? Share.TryParse(text) ?? throw JsonValues.Wrong(share, "a share", "like 1/3, 50% or 0.5")
        : null;

    private static string Name(JsonElement party, string member) =>
        party.Required(member).Text("a party's name") ?? throw new ValueException("a party needs a name.");
}
