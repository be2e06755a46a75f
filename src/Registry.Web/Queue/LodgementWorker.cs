using System.Data.Common;
using System.Text;
using Microsoft.Extensions.Hosting;
using Registry.Data.Office;
using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Dealings.Plans;
using Registry.Dealings.Requests;
using Registry.Web.Hosting;
using Registry.Web.Plans;
using Registry.Web.Requests;

namespace Registry.Web.Queue;

/// <summary>Checks and registers lodgements in the background, as far as this process has slots for them.</summary>
internal sealed partial class LodgementWorker(
    LandRegister register, JobSignal jobSignal, CheckSlots slots, Telemetry telemetry, ILogger<LodgementWorker> log)
    : BackgroundService
{
    private const int MaxAttempts = 3;

    private static readonly TimeSpan HeartbeatInterval = TimeSpan.FromMilliseconds(500);
    private static readonly JobOutcome Cancelled = new(Error: "It was cancelled, and nothing was changed.");

    private readonly JobStore jobs = register.Office.Jobs;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var running = new List<Task>();
        while (!stoppingToken.IsCancellationRequested)
        {
            running.RemoveAll(attempt => attempt.IsCompleted);
            if (await TakeAsync(stoppingToken) is var (job, slot))
            {
                running.Add(AttemptAsync(job, slot, stoppingToken));
            }
            else
            {
                await jobSignal.WaitAsync(stoppingToken);
            }
        }

        await Task.WhenAll(running);
    }

    private async Task<(LodgementJob, IDisposable)?> TakeAsync(CancellationToken stopping)
    {
        IDisposable? slot = null;
        try
        {
            slot = await slots.TakeAsync(stopping);
            if (await jobs.ClaimAsync(stopping) is { } job)
            {
                return (job, slot);
            }
        }
        catch (Exception error) when (error is DbException or ProblemException or OperationCanceledException)
        {
            // The database cannot be reached, or this process is busy or stopping. The jobs stay in the queue.
        }

        slot?.Dispose();
        return null;
    }

    private async Task AttemptAsync(LodgementJob job, IDisposable slot, CancellationToken stopping)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        var work = Task.Run(() => OutcomeAsync(job, stop.Token), CancellationToken.None);
        try
        {
            var outcome = await WatchAsync(job, work, stop);
            if (outcome == Cancelled && stopping.IsCancellationRequested)
            {
                await jobs.ReleaseAsync(job);
            }
            else
            {
                await jobs.FinishAsync(job, outcome);
            }
        }
        catch (Exception error)
        {
            // The claim on the job expires, and the job is then tried again.
            LogFailure(error, job.Id);
            await stop.CancelAsync();
        }

        // Geometry does not stop halfway, so the slot is in use until the work ends, even if nobody waits for it.
        _ = work.ContinueWith(_ => slot.Dispose(), TaskScheduler.Default);
    }

    /// <summary>A check can be abandoned, but a registration must be seen to commit or not.</summary>
    private async Task<JobOutcome> WatchAsync(LodgementJob job, Task<JobOutcome> work, CancellationTokenSource stop)
    {
        while (await Task.WhenAny(work, Task.Delay(HeartbeatInterval)) != work)
        {
            if (!await jobs.IsWantedAsync(job))
            {
                await stop.CancelAsync();
            }

            if (stop.IsCancellationRequested && job.Kind == "check")
            {
                return Cancelled;
            }
        }

        return await work;
    }

    /// <summary>A failure of the database is thrown, so that the job is tried again.</summary>
    private async Task<JobOutcome> OutcomeAsync(LodgementJob job, CancellationToken cancel)
    {
        try
        {
            if (job.Attempt > MaxAttempts)
            {
                return new(Error: $"The server broke off this work {MaxAttempts} times, so it was given up.");
            }

            if (job.IsCancelled || await jobs.ContentAsync(job) is not { } content)
            {
                return Cancelled;
            }

            return await ExamineAsync(job, (PlanRequest)QueryFields.OfPlans.Read(job.Options, new(job.File, content)), cancel);
        }
        catch (OperationCanceledException)
        {
            return Cancelled;
        }
        catch (Exception error) when (Problems.Explain(error) is (not 503 and var status, var detail))
        {
            if (status == 500)
            {
                LogFailure(error, job.Id);
            }

            return new(Error: ApiWording.Instance.Text(detail).Replace('\0', ' '), ErrorParts: MessageParts.Of(detail));
        }
    }

    private async Task<JobOutcome> ExamineAsync(LodgementJob job, PlanRequest plan, CancellationToken cancel)
    {
        if (!job.IsInspected)
        {
            await jobs.KeepInspectionAsync(job, Encoding.UTF8.GetString(ApiJson.Of(Inspection.Of(plan))));
        }

        var provenance = $"Lodgement {job.Id}, by {job.Surveyor}";
        var reason = string.IsNullOrWhiteSpace(plan.Reason) ? provenance : $"{provenance}: {plan.Reason}";
        var report = telemetry.Counted(job.Kind == "check"
            ? await register.CheckAsync(plan, cancel)
            : await register.CommitAsync([plan with { LodgedBy = job.Registrar, Key = job.RequestKey, Reason = reason }], null, cancel));
        if (report.Repeated)
        {
            return new();
        }

        var scene = await register.SceneOfReportAsync(report, CancellationToken.None);
        return new(report.Plan, report.Accepted, ApiJson.Of(report), ApiJson.Of(scene));
    }

    [LoggerMessage(LogLevel.Error, "The work on lodgement {Lodgement} failed")]
    private partial void LogFailure(Exception error, long lodgement);
}
