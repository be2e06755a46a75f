using System.Globalization;
using Registry.Data;
using Registry.Data.Locks;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Data.Writing;
using Registry.Model;
using Registry.Model.Findings;

namespace Registry.Dealings.Lodging;

/// <summary>
/// The parties that one dealing mentions, by name, <c>#ID</c> or <c>ext:EXTERNAL-ID</c>. Load them before use.
/// A duplicate that was merged stands for the party that it was merged into.
/// </summary>
internal sealed class PartyResolver(Session session, ChangeSet changes, List<Finding> findings)
{
    private const string External = "ext:";

    private readonly Dictionary<string, string> keys = [];
    private readonly Dictionary<string, List<Party>> byKey = [];
    private readonly Dictionary<string, Party> byReference = [];
    private readonly Dictionary<long, RegisteredParty> registered = [];

    public static InputException Ambiguity(string name, IEnumerable<Party> candidates) => new(
        $"Several parties are called {name}, so give the id of one: " + string.Join(", ", candidates.Select(party => party switch
        {
            { Id: < 0, ExternalId: { } id } => External + id,
            { Id: < 0 } => "a new one with no external id",
            { ExternalId: { } id } => $"#{party.Id} ({External}{id})",
            _ => $"#{party.Id}",
        })) + ".");

    public static string? ReferenceTo(string? externalId) => UserText.OrNull(externalId) is { } id ? External + id : null;

    public static bool IsReference(string text) => IdIn(text) is not null || text.StartsWith(External, StringComparison.Ordinal);

    public static void RequirePlainName(string name)
    {
        var visible = VisibleText.Of(name);
        if (visible.Length == 0)
        {
            throw new InputException("A party's name needs text that can be seen.");
        }

        if (IsReference(visible))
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
        long[] survivors = [.. found.Select(row => row.End?.MergedInto).OfType<long>()];
        if (survivors.Length > 0)
        {
            found.AddRange(await session.FindPartiesAsync([], survivors, []));
        }

        foreach (var row in found.Where(row => registered.TryAdd(row.Party.Id, row)))
        {
            changes.SeenParties.Add(row.Party.Id);
            Remember(row.Key, row.Party);
        }
    }

    /// <summary>Waits for the dealings that are giving something to these loaded parties, and holds off any others.</summary>
    /// <exception cref="LostRaceException">One of them has changed since it was loaded.</exception>
    public async Task LockAsync(params IReadOnlyList<Party> parties)
    {
        long[] ids = [.. parties.Select(party => party.Id)];
        await session.LockStandingAsync(ids, isExclusive: true);
        RequireUnchanged(await session.FindPartiesAsync([], ids, []));
    }

    /// <exception cref="LostRaceException">One of these was loaded, and was different then.</exception>
    public void RequireUnchanged(IEnumerable<RegisteredParty> latest)
    {
        if (latest.Any(row => registered.GetValueOrDefault(row.Party.Id, row) != row))
        {
            throw new LostRaceException();
        }
    }

    public bool IsDead(Party party) => registered.GetValueOrDefault(party.Id)?.End is { IsDeath: true };

    /// <summary>A party that the register must have already.</summary>
    public Party Require(string mention) => Find(mention) ?? throw new InputException($"The register has no party '{mention}'.");

    /// <summary>Null for a name that no party has.</summary>
    public Party? Find(string mention) => mention.Trim() is var text && IsReference(text)
        ? Survivor(byReference.GetValueOrDefault(text) ?? throw new InputException($"The register has no party {text}."))
        : Called(text) switch
        {
            [] => null,
            [var only] => only,
            var several => throw Ambiguity(text, several),
        };

    public Party? WithExternalId(string? externalId) =>
        ReferenceTo(externalId) is { } reference && byReference.TryGetValue(reference, out var party) ? Survivor(party) : null;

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

    /// <summary>The party with an id of its own, which is added if that is new. A namesake is never assumed to be the same party.</summary>
    public Party Get(Party described)
    {
        var known = described switch
        {
            { ExternalId: { } id } => WithExternalId(id),
            { StatedId: { } id } => WithStatedId(described.Name, id),
            _ => Find(described.Name),
        };
        if (known is null)
        {
            return AddUnmatched(described);
        }

        return IsReference(described.Name) || Called(described.Name).Contains(known)
            ? known
            : throw new InputException($"The external id {described.ExternalId} is that of {known.Name}, not of {described.Name}.");
    }

    /// <summary>Adds a party, even if another has its name.</summary>
    public Party Add(Party described) => Add(described with { Id = changes.NewId() }, changes.Parties);

    /// <summary>Adds a party because none of its name fits. If another dealing adds a namesake first, this one starts again.</summary>
    public Party AddUnmatched(Party described) => Add(described with { Id = changes.NewId() }, changes.NamedParties);

    /// <summary>The parties that have a loaded name.</summary>
    public List<Party> Called(string name) => [.. FiledUnder(name).Select(Survivor).Distinct()];

    private static long? IdIn(string text) =>
        text.StartsWith('#') && long.TryParse(text.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out var id) ? id : null;

    private List<Party> FiledUnder(string name) => byKey.GetValueOrDefault(keys[name.Trim()]) ?? [];

    private Party Survivor(Party party) => registered.GetValueOrDefault(party.Id)?.End?.MergedInto is { } id ? registered[id].Party : party;

    private Party? WithStatedId(string name, string id)
    {
        RequirePlainName(name);
        return FiledUnder(name).Where(party => party.StatedId == id).Select(Survivor).Distinct().ToList() switch
        {
            [] => null,
            [var only] => only,
            var several => throw Ambiguity(name, several),
        };
    }

    private Party Add(Party party, List<Party> rows)
    {
        RequirePlainName(party.Name);
        if (Called(party.Name) is [_, ..] namesakes)
        {
            findings.Add(Rules.Ownership.Note(
                $"A new party is called {party.Name}, like {Prose.List(namesakes.Select(Reference))}. Name each by its id."));
        }

        rows.Add(party);
        Remember(keys[party.Name], party);
        return party;

        static string Reference(Party other) => other.Id > 0 ? $"#{other.Id}" : "another that this dealing adds";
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
