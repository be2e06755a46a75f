using System.Globalization;
using Registry.Data.Rows;

namespace Registry.Data.Writing;

/// <summary>A dealing whose rows are being written. Committing the session numbers and hashes it.</summary>
internal sealed class OpenDealing(Session session, long id, long[] newIds)
{
    // A dealing that adds this many parts, parties and interests can leave the planner's statistics far out of date.
    private const int NewIdsToRenewStatistics = 2000;

    private const int BytesAtOnce = 1 << 15;

    // The guards go over a statement's rows when it ends, which is much quicker while those are still in the processor's cache.
    private const int RowsInCopy = 10_000;

    private static readonly Table<Party> Consents = new Table<Party>("consent").Id("party_id", party => party.Id);

    public Session Session => session;

    public long Id => id;

    /// <summary>Writes a dealing, and gives its id.</summary>
    public static async Task<long> WriteAsync(Session session, DealingHeader header, ChangeSet changes)
    {
        // Finding contacts is slow, so it runs while the server takes the other rows.
        var contacts = Task.Run(() => changes.Adjacencies.Chunk(RowsInCopy).ToList(), session.Cancel);
        var id = await session.SingleAsync<long>(
            """
            insert into internal.open_dealing
                (kind, summary, lodged_by, reason, effective_at, settings, corrects, request_key, request_hash,
                instrument_reference, instrument_date, price, currency)
            values (@Kind, @Summary, @LodgedBy, @Reason, @effective, @settings::jsonb, @Undoes, @RequestKey, @RequestHash,
                @InstrumentReference, @instrumentDate::date, @price::numeric, @currency)
            returning id
            """,
            new
            {
                header.Kind,
                header.Summary,
                header.LodgedBy,
                header.Reason,
                effective = header.Effective?.ToUniversalTime(),
                settings = header.Setting.RulesAsJson(),
                changes.Undoes,
                header.RequestKey,
                header.RequestHash,
                header.InstrumentReference,
                instrumentDate = header.InstrumentDate?.ToString("O", CultureInfo.InvariantCulture),
                price = changes.Price?.Amount,
                currency = changes.Price?.Currency,
            });
        var newIds = await session.SingleAsync<long[]>(
            "select array(select nextval('ladm.ids') from generate_series(1, @NewIds))", new { changes.NewIds });

        var dealing = new OpenDealing(session, id, newIds!);
        await PartyWriter.WriteAsync(dealing, changes);
        await VersionEndWriter.WriteAsync(dealing, changes);
        await RecordWriter.WriteAsync(dealing, changes);
        await dealing.CopyAsync(Interest.Table, changes.Interests);
        await dealing.CopyAsync(Portion.Table, changes.Portions);
        await dealing.CopyAsync(Effect.Table, changes.Effects.Index());
        await dealing.CopyAsync(Consents, changes.Consents);
        await dealing.CopyAsync(RollEntry.Table, changes.Roll);
        await dealing.CopyAsync(Relation.Table, changes.Relations);
        if (changes.Plan is { } plan)
        {
            await new SpaceWriter(dealing, header.Setting.Srid ?? 0).WriteAsync(changes, plan);
        }

        await AdjacencyWriter.WriteAsync(dealing, await contacts);
        if (changes.NewIds >= NewIdsToRenewStatistics)
        {
            await session.ExecuteAsync("call internal.renew_statistics()");
        }

        return id;
    }

    /// <summary>Begins a version for each of the rows.</summary>
    public async Task CopyAsync<T>(Table<T> table, IEnumerable<T> rows)
    {
        string[] columns = ["begin_dealing", .. table.Columns];
        foreach (var chunk in rows.Chunk(RowsInCopy))
        {
            // A failure on the way ends the COPY short, and then the whole transaction is rolled back.
            await using var copy = await session.Connection.BeginRawBinaryCopyAsync(
                $"copy ladm.{table.Name} ({string.Join(", ", columns)}) from stdin (format binary)", session.Cancel);
            var writer = new RowWriter(newIds);
            foreach (var row in chunk)
            {
                writer.StartRow((short)columns.Length).Id(id);
                table.WriteCells(writer, row);
                if (writer.Length >= BytesAtOnce)
                {
                    await copy.WriteAsync(writer.Take());
                }
            }

            writer.EndRows();
            await copy.WriteAsync(writer.Take());
        }
    }
}
