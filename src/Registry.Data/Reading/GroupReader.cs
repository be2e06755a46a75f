using Registry.Data.Rows;
using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>Groups as they now stand, and what parties hold.</summary>
internal static class GroupReader
{
    /// <summary>The members of those of some parties that are groups, and their members in turn.</summary>
    public static Task<List<(long Group, Party Member, Share? Share)>> MembersWithinAsync(this Session session, long[] parties) =>
        session.ListAsync(
            """
            with recursive membership as (
                select * from ladm.la_party_member where group_id = any (@parties) and end_dealing is null
                union
                select m.* from membership join ladm.la_party_member m on m.group_id = membership.party_id and m.end_dealing is null
            )
            select m.group_id, m.share_numerator, m.share_denominator, p.*
            from membership m
            cross join lateral (select * from ladm.la_party where id = m.party_id and end_dealing is null offset 0) p
            order by p.name collate "C", p.id
            """,
            new { parties },
            row => (row.Get<long>("group_id"), Party.Read(row), row.Share()));

    /// <summary>The groups that have a party as a member, at any depth.</summary>
    public static Task<List<long>> GroupsAroundAsync(this Session session, long party) => session.ListAsync<long>(
        """
        with recursive around (id) as (
            select group_id from ladm.la_party_member where party_id = @party and end_dealing is null
            union
            select m.group_id from around join ladm.la_party_member m on m.party_id = around.id and m.end_dealing is null
        )
        select id from around
        """,
        new { party });

    /// <summary>The duplicates that have been merged into a party.</summary>
    public static Task<List<long>> MergedIntoAsync(this Session session, long party) =>
        session.ListAsync<long>("select party_id from ladm.party_end where merged_into = @party and end_dealing is null", new { party });

    /// <summary>The units in which any of some parties has an interest in its own name, even one whose term has ended.</summary>
    public static Task<List<UnitId>> UnitsHeldByAsync(this Session session, long[] parties) => session.ListAsync(
        "select distinct unit_id from ladm.la_rrr where party_id = any (@parties) and end_dealing is null order by 1",
        new { parties },
        row => row.Unit("unit_id"));
}
