using System.Text;
using Registry.Data.Rows;
using Registry.Model;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Reading;

internal static class PartyReader
{
    /// <summary>The key under which the register files each name.</summary>
    public static async Task<IEnumerable<(string Name, string Key)>> NameKeysAsync(this Session session, string[] names)
    {
        var keys = Array.ConvertAll(names, VisibleText.Key);
        if (names.All(name => Ascii.IsValid(name)))
        {
            return names.Zip(keys);
        }

        return names.Zip(await session.ListAsync<string>("select normalize(key) from unnest(@keys) key", new { keys }));
    }

    /// <summary>The current parties that have one of the name keys, ids or external ids.</summary>
    public static Task<List<RegisteredParty>> FindPartiesAsync(this Session session, string[] keys, long[] ids, string[] externalIds) =>
        RegisteredWhereAsync(
            session,
            "ladm.party_key(p.lookup_key) = any (@keys) or p.id = any (@ids) "
            + "or p.external_id = any (@externalIds) and p.external_id is not null",
            new { keys, ids, externalIds });

    /// <summary>Those that have died or been merged, among some parties and their members at any depth.</summary>
    public static Task<List<RegisteredParty>> EndedPartiesAmongAsync(this Session session, long[] ids) => RegisteredWhereAsync(
        session,
        """
        p.id = any (array(
            with recursive concerned (id) as (
                select unnest(@ids)
                union
                select m.party_id from concerned join ladm.la_party_member m on m.group_id = concerned.id and m.end_dealing is null
            )
            select id from concerned join ladm.party_end on party_id = id and end_dealing is null))
        """,
        new { ids });

    /// <summary>The parties whose death or merger a dealing recorded.</summary>
    public static Task<List<long>> PartiesEndedByAsync(this Session session, long dealing) =>
        session.ListAsync<long>("select party_id from ladm.party_end where begin_dealing = @dealing", new { dealing });

    /// <summary>The holders of the interests that a dealing ended.</summary>
    public static Task<List<long>> HoldersEndedByAsync(this Session session, long dealing) => session.ListAsync<long>(
        "select distinct party_id from ladm.la_rrr where end_dealing = @dealing and party_id is not null", new { dealing });

    /// <summary>The parties that a name, <c>#ID</c> or <c>ext:EXTERNAL-ID</c> stood for.</summary>
    public static Task<List<Party>> PartiesCalledAsync(this Session session, string written, AsOf asOf) => PartiesWhereAsync(
        session,
        "id in (select id from ladm.parties_called(@written, @Recorded)) and ladm.in_force(begin_dealing, end_dealing, @Recorded, null)",
        new { written, asOf.Recorded });

    /// <summary>The holders of interests in some units, the corporations that have them as members, and the members of all those.</summary>
    public static Task<List<Party>> PartiesOfAsync(this Session session, IReadOnlyCollection<UnitId> units, AsOf asOf) =>
        PartiesWhereAsync(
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
            new { ids = units.Texts(), asOf.Recorded, asOf.Effective });

    public static Task<List<PartyMember>> MembersAsync(this Session session, long[] groups, AsOf asOf = default) => session.ListAsync(
        """
        select * from ladm.la_party_member
        where group_id = any (@groups) and ladm.in_force(begin_dealing, end_dealing, @Recorded, null)
        order by party_id
        """,
        new { groups, asOf.Recorded },
        PartyMember.Read);

    private static Task<List<Party>> PartiesWhereAsync(Session session, string condition, object parameters) =>
        session.ListAsync($"select * from ladm.la_party where {condition} order by id", parameters, Party.Read);

    private static Task<List<RegisteredParty>> RegisteredWhereAsync(Session session, string condition, object parameters) =>
        session.ListAsync(
            $"""
            select p.*, ladm.party_key(p.lookup_key) as key, e.party_id as ended_id, e.merged_into
            from ladm.la_party p
            left join ladm.party_end e on e.party_id = p.id and e.end_dealing is null
            where ({condition}) and p.end_dealing is null
            order by p.id
            """,
            parameters,
            row => new RegisteredParty(
                row.Text("key"), Party.Read(row), row.Get<long>("begin_dealing"),
                row.Get<long?>("ended_id") is { } ended ? new(ended, row.Get<long?>("merged_into")) : null));
}
