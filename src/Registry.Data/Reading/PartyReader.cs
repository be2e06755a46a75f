using System.Text;
using Registry.Data.Rows;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Reading;

internal static class PartyReader
{
    /// <summary>The key under which the register files each name.</summary>
    public static async Task<IEnumerable<(string Name, string Key)>> NameKeysAsync(this Session session, string[] names)
    {
        var keys = Array.ConvertAll(names, Codes.NameKey);
        if (names.All(name => Ascii.IsValid(name)))
        {
            return names.Zip(keys);
        }

        return names.Zip(await session.ListAsync<string>("select normalize(key) from unnest(@keys) key", new { keys }));
    }

    /// <summary>The current parties that have one of the name keys, ids or external ids.</summary>
    public static Task<List<KeyedParty>> FindPartiesAsync(this Session session, string[] keys, long[] ids, string[] externalIds) =>
        PartiesWhereAsync(
            session,
            """
            (lookup_key = any (@keys) or id = any (@ids) or external_id = any (@externalIds) and external_id is not null)
            and end_dealing is null
            """,
            new { keys, ids, externalIds });

    /// <summary>The parties that a name, <c>#ID</c> or <c>ext:EXTERNAL-ID</c> stood for.</summary>
    public static async Task<List<Party>> PartiesCalledAsync(this Session session, string written, AsOf asOf) => (await PartiesWhereAsync(
        session,
        "id in (select id from ladm.parties_called(@written, @Recorded)) and ladm.in_force(begin_dealing, end_dealing, @Recorded, null)",
        new { written, asOf.Recorded })).ConvertAll(row => row.Party);

    /// <summary>The holders of interests in some units, the corporations that have them as members, and the members of all those.</summary>
    public static async Task<List<Party>> PartiesOfAsync(this Session session, IReadOnlyCollection<UnitId> units, AsOf asOf) =>
        (await PartiesWhereAsync(
            session,
            """
            ladm.in_force(begin_dealing, end_dealing, @Recorded, null) and id in (
                with recursive concerned (id) as (
                    select party_id from ladm.la_rrr v
                    where unit_id = any (@ids) and ladm.row_in_force(v, @Recorded, @Effective)
                    union
                    select corporation_id from ladm.corporation_member v
                    where unit_id = any (@ids) and ladm.row_in_force(v, @Recorded, @Effective)
                    union
                    select m.party_id from concerned
                    join ladm.la_party_member m on m.group_id = concerned.id
                        and ladm.in_force(m.begin_dealing, m.end_dealing, @Recorded, null)
                )
                select id from concerned)
            """,
            new { ids = units.Texts(), asOf.Recorded, asOf.Effective })).ConvertAll(row => row.Party);

    public static Task<List<PartyMember>> MembersAsync(this Session session, long[] groups, AsOf asOf = default) => session.ListAsync(
        """
        select * from ladm.la_party_member
        where group_id = any (@groups) and ladm.in_force(begin_dealing, end_dealing, @Recorded, null)
        order by party_id
        """,
        new { groups, asOf.Recorded },
        PartyMember.Read);

    private static Task<List<KeyedParty>> PartiesWhereAsync(Session session, string condition, object parameters) =>
        session.ListAsync($"select * from ladm.la_party where {condition} order by id", parameters, KeyedParty.Read);
}
