using System.Globalization;
using System.Numerics;
using System.Text.Json;
using Registry.Formats.Reading;
using Registry.Model.Plans;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Formats.Json;

/// <summary>Reads the owners and encumbrances among a unit's properties.</summary>
internal static class JsonRights
{
    private static readonly string[] OfOwner = ["party", "share"];
    private static readonly string[] OfEncumbrance =
        ["kind", "party", "with", "description", "rank", "amount", "from", "until", "benefits", "extent"];

    public static StatedOwner[] Owners(JsonElement list)
    {
        (string Party, Share? Share)[] owners = list.ValueKind == JsonValueKind.Array ? list.Each("\"owners\"", Owner) : [Owner(list)];
        return owners is [(var sole, null)]
            ? [new(sole, Share.Whole)]
            : Array.ConvertAll(owners, owner => new StatedOwner(
                owner.Party,
                owner.Share ?? throw new ValueException($"{Excerpt.Quoted(owner.Party)} is one of several owners and needs a share.")));
    }

    public static StatedEncumbrance Encumbrance(JsonElement body, PlanHeader header)
    {
        return new(body.Required("kind").Choice<EncumbranceKind>("an encumbrance's kind"), body.Member("party")?.Text("a party"))
        {
            Description = body.Member("description")?.Text("a description"),
            Rank = Parsed<int>(body, "rank", "a whole number"),
            Amount = Parsed<decimal>(body, "amount", "a number"),
            From = Date(body, "from"),
            Until = Date(body, "until"),
            Benefits = header.ResolveAll(body.Member("benefits"), "\"benefits\""),
            CoHolders = body.Member("with") is { } others ? others.Each("\"with\"", CoHolder) : [],
            Extent = body.Member("extent")?.Text("an extent"),
        };
    }

    /// <summary>The members of owners or of encumbrances that are not read, such as a misspelt share.</summary>
    public static IEnumerable<string> Unread(JsonElement list, bool areOwners) =>
        from right in list.ValueKind == JsonValueKind.Array ? list.Each("a list", each => each) : [list]
        where right.ValueKind == JsonValueKind.Object
        from member in right.EnumerateObject().Select(JsonValues.Key)
        where !(areOwners ? OfOwner : OfEncumbrance).Contains(member, StringComparer.OrdinalIgnoreCase)
        select member;

    private static T? Parsed<T>(JsonElement body, string name, string expected) where T : struct, INumber<T> =>
        body.Member(name) is not { } value ? null
        : T.TryParse(value.Text(name), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number
        : throw JsonValues.Wrong(value, $"\"{name}\"", expected);

    private static DateOnly? Date(JsonElement body, string name) => body.Member(name) is not { } value ? null
        : DateOnly.TryParseExact(value.Text(name), "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date
        : throw JsonValues.Wrong(value, $"\"{name}\"", "a date such as 2026-12-31");

    private static StatedMember CoHolder(JsonElement holder)
    {
        var (party, share) = Owner(holder);
        return new(party, share);
    }

    private static (string, Share?) Owner(JsonElement owner)
    {
        var isBare = owner.ValueKind == JsonValueKind.String;
        var party = (isBare ? owner : owner.Required("party")).Text("a party");
        if (party is null || (isBare && party[0] is '[' or '{'))
        {
            throw JsonValues.Wrong(owner, "an owner", "like {\"party\": \"Ada Example\", \"share\": \"1/2\"}");
        }

        return (party, isBare ? null : JsonParties.ShareOf(owner));
    }
}
