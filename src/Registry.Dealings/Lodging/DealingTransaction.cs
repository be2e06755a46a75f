using Registry.Data;
using Registry.Data.Locks;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Data.Server;
using Registry.Data.Writing;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;

namespace Registry.Dealings.Lodging;

/// <summary>The road of every dealing: prepare without locks; then, in one transaction, lock, decide, write and commit.</summary>
internal sealed class DealingTransaction(Database database, IReadOnlyList<Dealing> dealings, CancellationToken cancel)
{
    private const int MaxAttempts = 20;

    private readonly List<Box> moreGround = [];
    private readonly List<PreparedDealing> matters = [];
    private Setting preparedFor = Setting.Initial;

    public async Task<Report> CheckAsync()
    {
        try
        {
            await PrepareAsync();
            await using var session = await database.InspectAsync(cancel);
            var context = new DealingContext(session, matters[0].NewSetting ?? preparedFor, GroundCells.Everything);
            await DecideAsync(0, context);
            return ReportOn([context]);
        }
        catch (Exception error) when (DatabaseErrors.UnstorableText(error) is { } fault)
        {
            throw fault;
        }
    }

    public async Task<Report> CommitAsync(Func<Report, Task>? beforeCommit = null)
    {
        var keys = new RequestKeys(dealings.Count > 0 ? dealings : throw new InputException("The batch holds no dealing."));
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
            catch (Exception error) when (DatabaseErrors.IsLostRace(error) && attempt < MaxAttempts)
            {
                // The next attempt sees what the winner wrote.
            }
        }

        throw new DatabaseException($"Other dealings changed the same ground {MaxAttempts} times over, so nothing was written.");
    }

    private async Task PrepareAsync()
    {
        await using (var session = await database.InspectAsync(cancel))
        {
            preparedFor = await Setting.ReadAsync(session);
        }

        matters.Clear();
        foreach (var dealing in dealings)
        {
            matters.Add(await PreparedDealing.OfAsync(dealing, SettingAfter(matters.Count), () => database.InspectAsync(cancel), cancel));
        }
    }

    /// <summary>Null if the register's setting is no longer that for which the dealings were prepared.</summary>
    private async Task<Report?> TryCommitAsync(RequestKeys keys, Func<Report, Task>? beforeCommit)
    {
        await using var session = await database.WriteAsync(cancel);
        if (await keys.LockAsync(session) is [_, ..] earlier)
        {
            return ReportOn([]) with { Dealings = earlier.ConvertAll(ReceiptFor), Repeated = true };
        }

        var ground = await LockAsync(session);
        if (await Setting.ReadAsync(session) != preparedFor)
        {
            return null;
        }

        var (contexts, ids) = (new List<DealingContext>(), new List<long>());
        foreach (var (index, dealing) in dealings.Index())
        {
            var context = new DealingContext(session, SettingAfter(index + 1), ground);
            contexts.Add(context);
            var summary = await DecideAsync(index, context);
            if (context.IsRefused)
            {
                return ReportOn(contexts);
            }

            var lodgedBy = Words.OrNull(dealing.LodgedBy) ?? Environment.UserName;
            var header = new DealingHeader(matters[index].Kind, summary, lodgedBy, dealing.Reason, dealing.Effective, context.Setting);
            ids.Add(await OpenDealing.WriteAsync(session, keys.Stamped(header, index), context.Changes));
        }

        var report = ReportOn(contexts);
        await (beforeCommit?.Invoke(report) ?? Task.CompletedTask);
        return report with { Dealings = (await session.CommitDealingsAsync(ids)).ConvertAll(ReceiptFor) };
    }

    private async Task<GroundCells> LockAsync(Session session)
    {
        await session.LockAsync(NameKind.Plan, [.. matters.Select(matter => matter.PlanId?.ToUpperInvariant()).OfType<string>()]);
        var rules = preparedFor.Rules;
        var ground = matters.Exists(matter => matter.NewSetting is not null) ? GroundCells.Everything : GroundCells.Covering(
            matters.SelectMany(matter => matter.Ground)
                .Concat(await session.GroundOfAsync([.. matters.SelectMany(matter => matter.Units)]))
                .Concat(moreGround),
            margin: rules.StripWidth + rules.Tolerances.Thickness);
        await session.LockAsync(ground);
        return ground;
    }

    private async Task<string> DecideAsync(int index, DealingContext context)
    {
        var summary = await matters[index].DecideAsync(context);
        context.Changes.Setting = matters[index].NewSetting;
        context.Changes.Sources.AddRange(dealings[index].Source is { } source ? [new(Source.Instrument, source.Name, source.Content)] : []);
        if (dealings[index].Effective is { } effective && !context.IsRefused)
        {
            await EffectiveTimes.CheckAsync(context, effective);
        }

        return summary;
    }

    private Setting SettingAfter(int count) =>
        matters.Take(count).Select(matter => matter.NewSetting).LastOrDefault(setting => setting is not null) ?? preparedFor;

    private Report ReportOn(List<DealingContext> contexts)
    {
        Finding Placed(Finding finding, int index) =>
            dealings.Count == 1 ? finding : finding with { Message = $"Dealing {index + 1} of the batch: {finding.Message}" };

        return new([.. contexts.SelectMany((context, index) => context.Findings.Select(finding => Placed(finding, index)))])
        {
            Plan = matters.Select(matter => matter.PlanId).OfType<string>().ToList() is [var only] ? only : null,
            Srid = SettingAfter(matters.Count).Srid,
            Units = [.. contexts.SelectMany(context => context.Units)],
            Parents = [.. contexts.SelectMany(context => context.Parents)],
            Rejects = contexts.Select(context => context.Rejects).OfType<Plan>().FirstOrDefault(),
        };
    }

    private static Receipt ReceiptFor(SealedDealing dealing) =>
        new(dealing.Number, dealing.Kind, dealing.Summary, dealing.Recorded, dealing.Hash);
}
