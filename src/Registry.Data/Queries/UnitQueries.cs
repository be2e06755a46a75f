using Registry.Model;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Queries;

/// <summary>A unit's history and owners, at any moment, read through schema <c>report</c> so that SQL gives the same.</summary>
internal static class UnitQueries
{
    public static async Task<UnitHistory> HistoryAsync(this Session session, UnitId wanted, AsOf asOf)
    {
        var at = new { id = await session.SpellingAsync(wanted, asOf), asOf.Recorded, asOf.Effective };
        var dealings = await session.ListAsync(
            """
            select number, kind, summary, recorded_at, effective_at, lodged_by, reason, source, corrects, corrected_by,
                instrument_reference, instrument_date, price, currency
            from report.dealing_as_of(@Recorded, @Effective)
            where number = any (array(
                select (select number from ladm.dealing where id = dealing_id) from ladm.dealing_unit where unit_id = @id))
            order by number
            """,
            at,
            row => new DealingRecord(
                row.Get<long>("number"), row.Text("kind"), row.Text("summary"),
                row.Get<DateTimeOffset>("recorded_at"), row.Get<DateTimeOffset>("effective_at"), row.Text("lodged_by"),
                row.TextOrNull("reason"), row.TextOrNull("source"), row.Get<long?>("corrects"), row.Get<long?>("corrected_by"))
            {
                InstrumentReference = row.TextOrNull("instrument_reference"),
                InstrumentDate = row.Get<DateOnly?>("instrument_date"),
                Price = row.Get<decimal?>("price"),
                Currency = row.TextOrNull("currency"),
            });
        var relatives = await session.ListAsync<(string Id, int Generation)>(
            "select unit_id, generation from report.relatives(@id, @Recorded, @Effective) order by abs(generation), unit_id", at);
        return new(
            at.id,
            dealings,
            [.. relatives.Where(row => row.Generation < 0).Select(row => new Relative(row.Id, -row.Generation))],
            [.. relatives.Where(row => row.Generation > 0).Select(row => new Relative(row.Id, row.Generation))]);
    }

    public static async Task<ILookup<string, OwnerRecord>> OwnersAsync(this Session session, string[] ids, AsOf asOf)
    {
        var rows = await session.ListAsync(
            """
            select unit_id, party, party_id, share, ladm.members_json(party_id, @Recorded)::text as members
            from report.ownership_as_of(@Recorded, @Effective)
            where unit_id = any (@ids) order by 2, 3
            """,
            new { ids, asOf.Recorded, asOf.Effective },
            row => (Unit: row.Text("unit_id"), Owner: new OwnerRecord(row.Text("party"), row.Get<long>("party_id"), row.Text("share"))
            {
                Members = UnitRecordQuery.MembersIn(row.TextOrNull("members")),
            }));
        return rows.ToLookup(row => row.Unit, row => row.Owner);
    }

    /// <summary>A unit's id as the register spells it.</summary>
    public static async Task<string> SpellingAsync(this Session session, UnitId id, AsOf asOf) =>
        await session.SingleAsync<string>(
            """
            select u.id
            from ladm.la_baunit u
            join ladm.dealing d on d.id = u.begin_dealing
            where u.lookup_key = @key and (u.end_dealing is null or u.end_dealing is not null)
                and ladm.had_happened(u.begin_dealing, @Recorded, @Effective)
            order by d.number desc
            limit 1
            """,
            new { key = id.Key(), asOf.Recorded, asOf.Effective })
        ?? throw Unknown(id, asOf);

    public static InputException Unknown(UnitId id, AsOf asOf) =>
        new(asOf == default ? $"The register has no unit {id}." : $"The register had no unit {id} at that time.");
}
