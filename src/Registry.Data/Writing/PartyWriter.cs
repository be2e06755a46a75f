using Registry.Data.Locks;
using Registry.Data.Reading;
using Registry.Data.Rows;

namespace Registry.Data.Writing;

/// <summary>Writes new parties, new versions of registered ones, and the members of groups.</summary>
internal static class PartyWriter
{
    public static async Task WriteAsync(OpenDealing dealing, ChangeSet changes)
    {
        List<Party> parties = [.. changes.Parties, .. changes.NamedParties];
        if (parties.Count == 0)
        {
            return;
        }

        var names = await dealing.Session.NameKeysAsync([.. parties.Select(party => party.Name)]);
        var keyed = names.Zip(parties, (name, party) => new KeyedParty(name.Key, party)).ToList();
        await dealing.Session.LockAsync(NameKind.Party, keyed.ConvertAll(party => party.Key));

        var rows = keyed[..changes.Parties.Count];
        rows.AddRange(await StillUnregisteredAsync(dealing, keyed[changes.Parties.Count..]));

        var amended = parties.Select(party => party.Id).Where(id => id > 0).ToArray();
        if (amended.Length > 0)
        {
            await dealing.Session.ExecuteAsync(
                "update ladm.la_party set end_dealing = @Id where id = any (@amended) and end_dealing is null",
                new { dealing.Id, amended });
        }

        await dealing.CopyAsync(KeyedParty.Table, rows);
        await dealing.CopyAsync(PartyMember.Table, changes.PartyMembers);
    }

    /// <summary>Another dealing may have added one of these names since this one looked. That party is then used instead.</summary>
    private static async Task<List<KeyedParty>> StillUnregisteredAsync(OpenDealing dealing, List<KeyedParty> named)
    {
        var found = await dealing.Session.ListAsync<(string Key, long Id)>(
            "select lookup_key, min(id) from ladm.la_party where lookup_key = any (@keys) and end_dealing is null group by lookup_key",
            new { keys = named.Select(party => party.Key).ToArray() });
        var registered = found.ToDictionary(party => party.Key, party => party.Id);

        List<KeyedParty> unregistered = [];
        foreach (var candidate in named)
        {
            if (registered.TryGetValue(candidate.Key, out var id))
            {
                dealing.Identify(candidate.Party.Id, id);
            }
            else
            {
                unregistered.Add(candidate);
            }
        }

        return unregistered;
    }
}
