using Registry.Data.Locks;
using Registry.Data.Reading;

namespace Registry.Data.Writing;

internal static class PartyWriter
{
    public static async Task WriteAsync(OpenDealing dealing, ChangeSet changes)
    {
        var (session, parties) = (dealing.Session, changes.Parties.Concat(changes.NamedParties).ToList());
        if (parties.Count == 0)
        {
            return;
        }

        var keys = (await session.NameKeysAsync([.. parties.Select(party => party.Name)])).Select(name => name.Key).ToList();
        await session.LockAsync(NameKind.Party, keys);

        // Another dealing may have added one of these names since this one looked.
        var arrived = await session.ListAsync<(string Key, long Id)>(
            "select lookup_key, min(id) from ladm.la_party where lookup_key = any (@keys) and end_dealing is null group by lookup_key",
            new { keys = keys.Skip(changes.Parties.Count).ToArray() });
        var registered = arrived.ToDictionary(party => party.Key, party => party.Id);
        var rows = parties.Zip(keys).Take(changes.Parties.Count).ToList();
        foreach (var (party, key) in parties.Zip(keys).Skip(changes.Parties.Count))
        {
            if (registered.TryGetValue(key, out var id))
            {
                dealing.Identify(party.Id, id);
            }
            else
            {
                rows.Add((party, key));
            }
        }

        if (parties.Select(party => party.Id).Where(id => id > 0).ToArray() is [_, ..] amended)
        {
            await session.ExecuteAsync(
                "update ladm.la_party set end_dealing = @Id where id = any (@amended) and end_dealing is null",
                new { dealing.Id, amended });
        }

        await dealing.CopyAsync("la_party", "id, type, name, lookup_key, external_id, role, group_type", rows, (row, keyed) => row
            .Id(keyed.First.Id).Text(keyed.First.Type).Text(keyed.First.Name).Text(keyed.Second)
            .Text(keyed.First.ExternalId).Text(keyed.First.Role).Text(keyed.First.GroupType));
        await dealing.CopyAsync(
            "la_party_member", "group_id, party_id, share_numerator, share_denominator", changes.PartyMembers,
            (row, member) => row.Id(member.Group).Id(member.Party).Fraction(member.Share));
    }
}
