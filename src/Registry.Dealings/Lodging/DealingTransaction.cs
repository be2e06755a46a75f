using Registry.Data;
using Registry.Data.Locks;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Data.Server;
using Registry.Data.Writing;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Effects;
using Registry.Dealings.Parties;
using Registry.Dealings.Records;
using Registry.Dealings.Requests;
using Registry.Dealings.Rights;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;

namespace Registry.Dealings.Lodging;

/// <summary>Takes a batch of requests through: prepare without locks; then, in one transaction, lock, decide, write and commit.</summary>
internal sealed class DealingTransaction(Database database, IReadOnlyList<DealingRequest> requests, CancellationToken cancel)
{
    private const int MaxAttempts = 20;

    private readonly List<Box> moreGround = [];
    private readonly List<PreparedDealing> prepared = [];
    private Setting preparedFor = Setting.Initial;

    public async Task<Report> CheckAsync()
    {
        try
        {
            await PrepareAsync();
            await using var session = await database.InspectAsync(cancel);
            var context = new DealingContext(session, prepared[0].NewSetting ?? preparedFor, GroundCells.Everything, requests[0].Effective);
            await DecideAsync(0, context, new SharedTitles());
            return ReportOn([context]);
        }
        catch (Exception error) when (DatabaseErrors.UnstorableText(error) is { } fault)
        {
            throw fault;
        }
    }

    public async Task<Report> CommitAsync(Func<Report, Task>? beforeCommit = null)
    {
        if (requests.Count == 0)
        {
            throw new InputException("The batch holds no dealing.");
        }

        var keys = new RequestKeys(requests);
        await PrepareAsync();
        for (var attempt = 1; attempt <= MaxAttempts; attempt++)
        {
            try
            {
                if (await TryCommitAsync(keys, beforeCommit) is { } report)
                {
                    return report;
                }

                await PrepareAsync();
            }
            catch (UnlockedGroundException unlocked)
            {
                moreGround.AddRange(unlocked.Ground);
            }
            catch (Exception error) when (DatabaseErrors.UnstorableText(error) is { } fault)
            {
                throw fault;
            }
            catch (Exception error) when (DatabaseErrors.IsLostRace(error) && (attempt < MaxAttempts || error is LostRaceException))
            {
                // The next attempt sees what the winner wrote.
            }
        }

        throw new DatabaseException(
            $"Other dealings changed the same ground or parties {MaxAttempts} times over, so nothing was written.");
    }

    private async Task PrepareAsync()
    {
        await using (var session = await database.InspectAsync(cancel))
        {
            preparedFor = await Setting.ReadAsync(session);
        }

        prepared.Clear();
        foreach (var request in requests)
        {
            request.ValidateInstrument();
            request.Validate();
            prepared.Add(await request.PrepareAsync(new(SettingAfter(prepared.Count), () => database.InspectAsync(cancel), cancel)));
        }
    }

    /// <summary>Null if the register's setting is no longer that for which the dealings were prepared.</summary>
    private async Task<Report?> TryCommitAsync(RequestKeys keys, Func<Report, Task>? beforeCommit)
    {
        await using var session = await database.WriteAsync(cancel);
        if (await keys.LockAsync(session) is [_, ..] earlier)
        {
            var effects = await session.EffectsAsync(earlier.Select(dealing => dealing.Number));
            return ReportOn([]) with { Dealings = earlier.ConvertAll(ReceiptFor), Effects = effects, Repeated = true };
        }

        var ground = await LockAsync(session);
        if (await Setting.ReadAsync(session) != preparedFor)
        {
            return null;
        }

        List<DealingContext> contexts = [];
        List<long> ids = [];
        var titles = new SharedTitles();
        foreach (var (index, request) in requests.Index())
        {
            var context = new DealingContext(session, SettingAfter(index + 1), ground, request.Effective);
            contexts.Add(context);
            var summary = await DecideAsync(index, context, titles);
            if (context.IsRefused)
            {
                return ReportOn(contexts);
            }

            var lodgedBy = UserText.OrNull(request.LodgedBy) ?? Environment.UserName;
            var header = new DealingHeader(prepared[index].Kind, summary, lodgedBy, request.Reason, request.Effective, context.Setting)
            {
                InstrumentReference = UserText.OrNull(request.Reference),
                InstrumentDate = request.Dated,
            };
            ids.Add(await OpenDealing.WriteAsync(session, RequestKeys.Stamped(header, request), context.Changes));
        }

        var report = ReportOn(contexts);
        if (beforeCommit is not null)
        {
            await beforeCommit(report);
        }

        return report with { Dealings = (await session.CommitDealingsAsync(ids)).ConvertAll(ReceiptFor) };
    }

    private async Task<GroundCells> LockAsync(Session session)
    {
        await session.LockAsync(NameKind.Plan, [.. prepared.Select(dealing => dealing.PlanId?.ToUpperInvariant()).OfType<string>()]);
        var rules = preparedFor.Rules;
        var ground = prepared.Exists(dealing => dealing.NewSetting is not null) ? GroundCells.Everything : GroundCells.Covering(
            prepared.SelectMany(dealing => dealing.Ground)
                .Concat(await session.GroundOfAsync([.. prepared.SelectMany(dealing => dealing.Units)]))
                .Concat(moreGround),
            margin: rules.StripWidth + rules.Tolerances.Thickness);
        await session.LockAsync(ground);
        return ground;
    }

    private async Task<string> DecideAsync(int index, DealingContext context, SharedTitles titles)
    {
        await context.AddConsentsAsync(requests[index].Consents);
        var summary = await prepared[index].DecideAsync(context);
        summary += await new AccessoryRule(context).ApplyAsync();
        await RightsRule.ApplyAsync(context);
        if (context.Changes.Undoes is null)
        {
            context.Rights.AddToChanges();
        }

        context.Changes.Setting = prepared[index].NewSetting;
        if (requests[index].Instrument is { } deed)
        {
            context.Changes.Sources.Add(new(Source.Instrument, deed.Name, deed.Content));
        }

        if (!context.IsRefused)
        {
            await EndedParties.CheckAsync(context);
            await titles.WatchAsync(context);
            if (index == requests.Count - 1)
            {
                context.Findings.AddRange(titles.Judge());
            }
        }

        if (requests[index].Effective is { } effective && !context.IsRefused)
        {
            await EffectiveTimes.CheckAsync(context, effective);
        }

        return summary;
    }

    private Setting SettingAfter(int count) =>
        prepared.Take(count).Select(dealing => dealing.NewSetting).LastOrDefault(setting => setting is not null) ?? preparedFor;

    private Report ReportOn(List<DealingContext> contexts)
    {
        Finding Placed(Finding finding, int index) =>
            requests.Count == 1 ? finding : finding with { Wording = $"Dealing {index + 1} of the batch: {finding.Wording}" };

        return new([.. contexts.SelectMany((context, index) => context.Findings.Select(finding => Placed(finding, index)))])
        {
            Plan = prepared.Select(dealing => dealing.PlanId).OfType<string>().ToList() is [var only] ? only : null,
            Srid = SettingAfter(prepared.Count).Srid,
            Units = [.. contexts.SelectMany(context => context.Units)],
            Effects = [.. contexts.SelectMany(context => context.Changes.Effects)],
            Parents = [.. contexts.SelectMany(context => context.Parents)],
            Rejects = contexts.Select(context => context.Rejects).OfType<Plan>().FirstOrDefault(),
        };
    }

    private static Receipt ReceiptFor(SealedDealing dealing) =>
        new(dealing.Number, dealing.Kind, dealing.Summary, dealing.Recorded, dealing.Hash);
}
