using Registry.Data.Rows;
using Registry.Model.Units;

namespace Registry.Data.Reading;

/// <summary>What a correction needs to know about its mistake and the dealings since.</summary>
internal static class CorrectionReader
{
    public static Task<bool> IsBeingCorrectedAsync(this Session session, long dealing) =>
        session.SingleAsync<bool>("select exists (select from internal.open_dealing where corrects = @dealing)", new { dealing });

    public static async Task<Dictionary<long, WrittenRows>> WrittenRowsAsync(this Session session, IEnumerable<long> dealings)
    {
        var written = dealings.Distinct().ToDictionary(id => id, _ => new WrittenRows());
        async Task ReadAsync<T>(string table, Func<WrittenRows, Versions<T>> target, Func<Row, T> read, string columns = "r.*")
        {
            var rows = await session.ListAsync(
                $"select {columns} from ladm.{table} r where r.begin_dealing = any (@ids) or r.end_dealing = any (@ids)",
                new { ids = written.Keys.ToArray() },
                row => (Begun: row.Get<long>("begin_dealing"), Ended: row.Get<long?>("end_dealing"), Value: read(row)));
            foreach (var (begun, ended, value) in rows)
            {
                if (written.TryGetValue(begun, out var beginner))
                {
                    target(beginner).Begun.Add(value);
                }

                if (ended is not null && written.TryGetValue(ended.Value, out var ender))
                {
                    target(ender).Ended.Add(value);
                }
            }
        }

        await ReadAsync("la_baunit", rows => rows.Units, ReadUnit);
        await ReadAsync("baunit_detail", rows => rows.Details, row => Detail.Read(row.Unit("unit_id"), row));
        await ReadAsync("la_rrr", rows => rows.Interests, Interest.Read, RightReader.InterestColumns("null"));
        await ReadAsync("corporation_member", rows => rows.Roll, RollEntry.Read);
        await ReadAsync("la_required_relationship_baunit", rows => rows.Relations, Relation.Read);
        await ReadAsync("lineage", rows => rows.Lineage, row => (row.Unit("child_id"), row.Unit("parent_id")));
        await ReadAsync("la_party", rows => rows.Parties, row => row.Get<long>("id"));
        return written;
    }

    /// <summary>The later dealings that wrote about one of some units, encumbrances or corporations.</summary>
    public static Task<List<LaterDealing>> LaterDealingsOnAsync(
        this Session session, SealedDealing mistake, IEnumerable<UnitId> units, long[] encumbrances, long[] corporations) => LaterAsync(
        session,
        """
        select dealing_id from ladm.dealing_unit where unit_id = any (@units)
        union
        select unnest(array[begin_dealing, end_dealing]) from ladm.la_rrr where id = any (@encumbrances) and type <> 'ownership'
        union
        select unnest(array[begin_dealing, end_dealing]) from ladm.corporation_member where corporation_id = any (@corporations)
        """,
        new { mistake.Number, units = units.Texts(), encumbrances, corporations });

    /// <summary>The later dealings that wrote a version of a record that the mistake wrote too, other than a unit's details.</summary>
    public static Task<List<LaterDealing>> LaterDealingsOnSameRecordsAsync(this Session session, SealedDealing mistake) =>
        LaterAsync(session, "select internal.dealings_on_same_records(@Id)", new { mistake.Id, mistake.Number });

    /// <summary>Those of some current units that began or were restored after the mistake, each with the dealing that made it.</summary>
    public static async Task<Dictionary<UnitId, LaterDealing>> UnitsSinceAsync(
        this Session session, SealedDealing mistake, IEnumerable<UnitId> units)
    {
        var rows = await session.ListAsync<(string Unit, long Id, long? Number)>(
            """
            select u.id, first.id, (select number from ladm.dealing where id = first.id)
            from ladm.la_baunit u
            left join ladm.dealing d on d.id = u.begin_dealing
            cross join lateral ladm.first_dealing(u) first (id)
            where u.id = any (@units) and u.end_dealing is null and (d.number <= @Number) is not true
            """,
            new { mistake.Number, units = units.Texts() });
        return rows.ToDictionary(row => UnitId.Parse(row.Unit), row => new LaterDealing(row.Id, row.Number));
    }

    /// <summary>The pairs of parts that are known to touch, the first of each being one of these.</summary>
    public static async Task<HashSet<(long Part, long Other)>> ContactsAsync(this Session session, long[] parts) =>
    [
        .. await session.ListAsync<(long, long)>(
            "select spatial_unit_id, other_id from ladm.contact where spatial_unit_id = any (@parts)", new { parts }),
    ];

    private static UnitVersion ReadUnit(Row row) => new(row.Unit("id"), UnitReader.ClassOf(row.Text("class")), row.Code<Level>("level"));

    private static Task<List<LaterDealing>> LaterAsync(Session session, string candidates, object parameters) => session.ListAsync(
        $"""
        select distinct candidate.id, d.number
        from ({candidates}) candidate (id)
        left join ladm.dealing d on d.id = candidate.id
        left join internal.open_dealing o on o.id = candidate.id
        where (d.number > @Number or o.id is not null) and not internal.is_cancelled_here(candidate.id)
        order by d.number
        """,
        parameters,
        row => new LaterDealing(row.Get<long>("id"), row.Get<long?>("number")));
}
