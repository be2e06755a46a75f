using System.Globalization;
using Registry.Data;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Data.Writing;
using Registry.Model;
using Registry.Model.Findings;

namespace Registry.Dealings.Lodging;

/// <summary>The parties that one dealing mentions, by name, <c>#ID</c> or <c>ext:EXTERNAL-ID</c>. Load them before use.</summary>
internal sealed class PartyResolver(Session session, ChangeSet changes, List<Finding> findings)
{
    private const string External = "ext:";

    private readonly Dictionary<string, string> keys = [];
    private readonly Dictionary<string, List<Party>> byKey = [];
    private readonly Dictionary<string, Party> byReference = [];

    public static InputException Ambiguity(string name, IEnumerable<Party> candidates) => new(
        $"Several parties are called {name}, so give the id of one: " + string.Join(", ", candidates.Select(party =>
            party.ExternalId is null ? $"#{party.Id}" : $"#{party.Id} ({External}{party.ExternalId})")) + ".");

    public static string? ReferenceTo(string? externalId) => UserText.OrNull(externalId) is { } id ? External + id : null;

    public static bool IsReference(string text) => IdIn(text) is not null || text.StartsWith(External, StringComparison.Ordinal);

    public static void RequirePlainName(string name)
    {
        if (IsReference(name))
        {
            throw new InputException($"A party cannot be called '{name}', which reads as an id.");
        }
    }

    public async Task LoadAsync(params IEnumerable<string?> mentions)
    {
        var texts = mentions.OfType<string>().Distinct().Select(text => UserText.Name(text, "A party's name")).Distinct()
            .Where(text => !keys.ContainsKey(text)).ToLookup(IsReference);
        if (texts.Count == 0)
        {
            return;
        }

        var named = (await session.NameKeysAsync([.. texts[false]])).ToList();
        named.ForEach(name => keys[name.Name] = name.Key);
        var found = await session.FindPartiesAsync(
            [.. named.Select(name => name.Key)],
            [.. texts[true].Select(IdIn).OfType<long>()],
            [.. texts[true].Where(text => IdIn(text) is null).Select(text => text[External.Length..])]);
        foreach (var (key, party) in found.Where(row => !byReference.ContainsKey($"#{row.Party.Id}")))
        {
            Remember(key, party);
        }
    }

    /// <summary>Null for a name that no party has.</summary>
    public Party? Find(string mention) => mention.Trim() is var text && IsReference(text)
        ? byReference.GetValueOrDefault(text) ?? throw new InputException($"The register has no party {text}.")
        : Called(text) switch
        {
            [] => null,
            [var only] => only,
            var several => throw Ambiguity(text, several),
        };

    public Party? WithExternalId(string? externalId) =>
        ReferenceTo(externalId) is { } reference ? byReference.GetValueOrDefault(reference) : null;

    public void RequireFreeExternalId(string? externalId, Party? unlessOf)
    {
        if (WithExternalId(externalId) is { } holder && holder != unlessOf)
        {
            throw new InputException($"The external id {holder.ExternalId} is already that of {holder.Name} (#{holder.Id}).");
        }
    }

    /// <summary>The party that is meant, which is added if the name is new.</summary>
    public Party Get(string mention, string type = Party.Unstated) =>
        Find(mention) ?? Add(new(changes.NewId(), mention.Trim()) { Type = type }, changes.NamedParties);

    /// <summary>The party with an external id, which is added if that is new. A namesake is never assumed to be the same party.</summary>
    public Party Get(Party described)
    {
        var known = described.ExternalId is null ? Find(described.Name) : WithExternalId(described.ExternalId);
        if (known is null)
        {
            return Add(described);
        }

        return IsReference(described.Name) || Called(described.Name).Contains(known)
            ? known
            : throw new InputException($"The external id {described.ExternalId} is that of {known.Name}, not of {described.Name}.");
    }

    /// <summary>Adds a party, even if another has its name.</summary>
    public Party Add(Party described)
    {
        RequirePlainName(described.Name);
        if (Called(described.Name) is [_, ..] namesakes)
        {
            findings.Add(Rules.Ownership.Note(
                $"A new party is called {described.Name}, like {Prose.List(namesakes.Select(Reference))}. Name each by its id."));
        }

        return Add(described with { Id = changes.NewId() }, changes.Parties);

        static string Reference(Party party) => party.Id > 0 ? $"#{party.Id}" : "another that this dealing adds";
    }

    private static long? IdIn(string text) =>
        text.StartsWith('#') && long.TryParse(text.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? id : null;

    private List<Party> Called(string name) => byKey.GetValueOrDefault(keys[name.Trim()]) ?? [];

    private Party Add(Party party, List<Party> rows)
    {
        rows.Add(party);
        Remember(keys[party.Name], party);
        return party;
    }

    private void Remember(string key, Party party)
    {
        byKey[key] = [.. byKey.GetValueOrDefault(key) ?? [], party];
        byReference[$"#{party.Id}"] = party;
        if (ReferenceTo(party.ExternalId) is { } reference)
        {
            byReference[reference] = party;
        }
    }
}
