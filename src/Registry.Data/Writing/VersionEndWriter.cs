namespace Registry.Data.Writing;

/// <summary>Ends the versions that a dealing replaces.</summary>
internal static class VersionEndWriter
{
    /// <summary>The columns that name a unit, in the tables whose rows end when it is extinguished.</summary>
    private static readonly (string Table, string Column)[] UnitReferences =
    [
        ("la_baunit", "id"), ("la_spatial_unit", "unit_id"), ("baunit_detail", "unit_id"), ("la_rrr", "unit_id"),
        ("corporation_member", "unit_id"),
        ("la_required_relationship_baunit", "unit_id"), ("la_required_relationship_baunit", "related_id"),
    ];

    public static async Task WriteAsync(OpenDealing dealing, ChangeSet changes)
    {
        var session = dealing.Session;
        var id = dealing.Id;
        if (changes.Undoes is { } mistake)
        {
            await session.ExecuteAsync("call internal.undo(@mistake)", new { mistake });
        }

        if (changes.Extinguished.Count > 0)
        {
            await session.ExecuteAsync(
                string.Join(';', UnitReferences.Select(reference => End(reference.Table, $"{reference.Column} = any (@units)"))),
                new { id, units = changes.Extinguished.Texts() });
        }

        if (changes.Plan is null && changes.Details.Count > 0)
        {
            await session.ExecuteAsync(
                End("baunit_detail", "unit_id = any (@units)"), new { id, units = changes.Details.Select(detail => detail.Unit).Texts() });
        }

        if (changes.EndedInterests is [_, ..] interests)
        {
            await session.ExecuteAsync(
                End("la_rrr", "(unit_id, id, type) in (select * from unnest(@units, @ids, @types))"),
                new
                {
                    id,
                    units = interests.Select(interest => interest.Unit).Texts(),
                    ids = interests.Select(interest => interest.RowId ?? interest.Id).ToArray(),
                    types = interests.Select(interest => interest.Type.Code()).ToArray(),
                });
        }

        if (changes.EndedRelations is [_, ..] relations)
        {
            await session.ExecuteAsync(
                End("la_required_relationship_baunit", "(unit_id, type, related_id) in (select * from unnest(@units, @types, @related))"),
                new
                {
                    id,
                    units = relations.Select(relation => relation.Unit).Texts(),
                    types = relations.Select(relation => relation.Type.Code()).ToArray(),
                    related = relations.Select(relation => relation.Related).Texts(),
                });
        }

        if (changes.EndedRoll is [_, ..] roll)
        {
            await session.ExecuteAsync(
                End("corporation_member", "(unit_id, corporation_id) in (select * from unnest(@units, @corporations))"),
                new
                {
                    id,
                    units = roll.Select(entry => entry.Lot).Texts(),
                    corporations = roll.Select(entry => entry.Corporation).ToArray(),
                });
        }
    }

    private static string End(string table, string condition) =>
        $"update ladm.{table} set end_dealing = @id where end_dealing is null and {condition}";
}
