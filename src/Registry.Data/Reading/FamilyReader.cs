using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>
/// Reads families. A family is a set of units on one level that are joined by lineage, and its founders are those with no parent.
/// A stratum that was cut out of a base unit leaves that unit's shape whole, so the two are not of one family.
/// </summary>
internal static class FamilyReader
{
    /// <summary>Joins a link to its units. The id of a unit that was corrected away may have been used again, on the other level.</summary>
    private const string UnitsOfLink =
        """
        ladm.la_baunit child, ladm.la_baunit parent
        where child.id = child_id and not ladm.is_cancelled(child.end_dealing, null)
            and parent.id = parent_id and not ladm.is_cancelled(parent.end_dealing, null)
        """;

    private const string Links =
        $"""
        link as not materialized (
            select child_id, parent_id from ladm.lineage
            where end_dealing is null and exists (
                select from {UnitsOfLink} and parent.level = child.level
                offset 0 -- Stops the planner from turning this test of each link into a join of whole tables.
            ))
        """;

    /// <summary>The units that have children and no parent, a batch at a time.</summary>
    public static IAsyncEnumerable<List<UnitId>> FoundersInBatchesAsync(this Session session, int size) => session
        .PagesAsync($"with {Links} select parent_id from link except select child_id from link", size)
        .Select(ids => ids.ConvertAll(UnitId.Parse));

    /// <summary>Those of some units that are strata, and whose space went back to base units in whole or in part.</summary>
    public static async Task<HashSet<UnitId>> GivenBackAmongAsync(this Session session, IEnumerable<UnitId> units)
    {
        var ids = await session.ListAsync<string>(
            $"""
            select parent_id from ladm.lineage
            where parent_id = any (@ids) and end_dealing is null and exists (
                select from {UnitsOfLink} and parent.level = 'stratum' and child.level = 'base' offset 0)
            """,
            new { ids = units.Texts() });
        return [.. ids.Select(UnitId.Parse)];
    }

    /// <summary>Every link of the families that these units are in.</summary>
    public static async Task<List<(UnitId Child, UnitId Parent)>> FamiliesOfAsync(this Session session, IEnumerable<UnitId> units)
    {
        var links = await session.ListAsync<(string Child, string Parent)>(
            $"""
            with recursive {Links},
            kin (id) as (
                select unnest(@ids)
                union
                select relative.id from kin, lateral (
                    select parent_id from link where child_id = kin.id union all select child_id from link where parent_id = kin.id
                ) relative (id))
            select child_id, parent_id from kin, lateral (select * from link where parent_id = kin.id offset 0) reached
            """,
            new { ids = units.Texts() });
        return links.ConvertAll(link => (UnitId.Parse(link.Child), UnitId.Parse(link.Parent)));
    }
}
