using Registry.Data.Rows;

namespace Registry.Data.Reading;

internal static class PartyReader
{
    /// <summary>The key under which the register files each name.</summary>
    public static async Task<IEnumerable<(string Name, string Key)>> NameKeysAsync(this Session session, string[] names) => names.Zip(
        names.All(name => System.Text.Ascii.IsValid(name))
            ? names.Select(Codes.NameKey)
            : await session.ListAsync<string>(
                "select normalize(key) from unnest(@keys) key", new { keys = Array.ConvertAll(names, Codes.NameKey) }));

    /// <summary>The current parties that have one of the name keys, ids or external ids.</summary>
    public static async Task<IEnumerable<(string Key, Party Party)>> FindPartiesAsync(
        this Session session, string[] keys, long[] ids, string[] externalIds)
    {
        var rows = await session.ListAsync<(string Key, long Id, string Name, string Type, string? External, string? Role, string? Group)>(
            """
            select lookup_key, id, name, type, external_id, role, group_type
            from ladm.la_party
            where (lookup_key = any (@keys) or id = any (@ids) or external_id = any (@externalIds) and external_id is not null)
                and end_dealing is null
            order by id
            """,
            new { keys, ids, externalIds });
        return rows.Select(row =>
            (row.Key, new Party(row.Id, row.Name) { Type = row.Type, ExternalId = row.External, Role = row.Role, GroupType = row.Group }));
    }

    public static async Task<List<PartyMember>> MembersAsync(this Session session, long group)
    {
        var rows = await session.ListAsync<(long Party, string? Share)>(
            """
            select party_id, share_numerator || '/' || share_denominator
            from ladm.la_party_member
            where group_id = @group and end_dealing is null
            """,
            new { group });
        return rows.ConvertAll(row => new PartyMember(group, row.Party, Codes.StoredShare(row.Share)));
    }
}
