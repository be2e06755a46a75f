using Registry.Data.Locks;
using Registry.Data.Reading;
using Registry.Data.Rows;

namespace Registry.Data.Writing;

/// <summary>Writes new parties, new versions of registered ones, the members of groups, and deaths and mergers.</summary>
internal static class PartyWriter
{
    public static async Task WriteAsync(OpenDealing dealing, ChangeSet changes)
    {
        await WriteVersionsAsync(dealing, changes);
        if (changes.EndedPartyMembers is [_, ..] members)
        {
            await dealing.Session.ExecuteAsync(
                """
                update ladm.la_party_member set end_dealing = @Id
                where end_dealing is null and (group_id, party_id) in (select * from unnest(@groups, @parties))
                """,
                new
                {
                    dealing.Id,
                    groups = members.Select(member => member.Group).ToArray(),
                    parties = members.Select(member => member.Party).ToArray(),
                });
        }

        await dealing.CopyAsync(PartyMember.Table, changes.PartyMembers);
        await EndAsync(dealing, "party_end", "party_id", [.. changes.PartyEnds.Select(end => end.Party)]);
        await dealing.CopyAsync(PartyEnd.Table, changes.PartyEnds);
    }

    private static async Task WriteVersionsAsync(OpenDealing dealing, ChangeSet changes)
    {
        List<Party> parties = [.. changes.Parties, .. changes.NamedParties];
        if (parties.Count == 0)
        {
            return;
        }

        var names = await dealing.Session.NameKeysAsync([.. parties.Select(party => party.Name)]);
        var rows = names.Zip(parties, (name, party) => new KeyedParty(name.Key, party)).ToList();
        await dealing.Session.LockAsync(NameKind.Party, rows.ConvertAll(party => party.Key));

        // Only deciding again can tell whether a namesake that has come since the look-up is the party that was meant.
        string[] lookedUp = [.. rows.Skip(changes.Parties.Count).Select(party => party.Key)];
        var namesakes = lookedUp.Length == 0 ? [] : await dealing.Session.FindPartiesAsync(lookedUp, [], []);
        if (namesakes.Exists(namesake => !changes.SeenParties.Contains(namesake.Party.Id)))
        {
            throw new LostRaceException();
        }

        await EndAsync(dealing, "la_party", "id", [.. parties.Select(party => party.Id).Where(id => id > 0)]);
        await dealing.CopyAsync(KeyedParty.Table, rows);
    }

    private static async Task EndAsync(OpenDealing dealing, string table, string column, long[] ids)
    {
        if (ids.Length > 0)
        {
            await dealing.Session.ExecuteAsync(
                $"update ladm.{table} set end_dealing = @Id where {column} = any (@ids) and end_dealing is null", new { dealing.Id, ids });
        }
    }
}
