using System.Data.Common;
using System.Text;
using Microsoft.Extensions.Hosting;
using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Web.Hosting;
using Registry.Web.Plans;
using Registry.Web.Scenes;

namespace Registry.Web.Queue;

/// <summary>Checks and registers lodgements in the background, as far as this process has slots for them.</summary>
internal sealed partial class Examiner(
    JobBoard jobs, CheckSlots slots, LandRegister register, SceneBuilder scenes, Telemetry telemetry, ILogger<Examiner> log)
    : BackgroundService
{
    private const int MaxAttempts = 3;

    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(500);
    private static readonly Outcome Cancelled = new(Error: "It was cancelled, and nothing was changed.");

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
                await jobs.WaitAsync(stoppingToken);
            }
        }

        await Task.WhenAll(running);
    }

    private async Task<(Job, IDisposable)?> TakeAsync(CancellationToken stopping)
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
            // The database is away, or this process is busy or stopping. The jobs will keep.
        }

        slot?.Dispose();
        return null;
    }

    private async Task AttemptAsync(Job job, IDisposable slot, CancellationToken stopping)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        var work = Task.Run(() => OutcomeAsync(job, stop.Token), CancellationToken.None);
        try
        {
            var outcome = await WatchAsync(job, work, stop);
            await (outcome == Cancelled && stopping.IsCancellationRequested ? jobs.ReleaseAsync(job) : jobs.FinishAsync(job, outcome));
        }
        catch (Exception error)
        {
            // The job lapses, and is taken up again.
            LogFailure(error, job.Id);
            await stop.CancelAsync();
        }

        // Geometry does not stop halfway, so the slot is in use until the work ends, even if nobody waits for it.
        _ = work.ContinueWith(_ => slot.Dispose(), TaskScheduler.Default);
    }

    /// <summary>A check can be abandoned, but a registration must be seen to commit or not.</summary>
    private async Task<Outcome> WatchAsync(Job job, Task<Outcome> work, CancellationTokenSource stop)
    {
        while (await Task.WhenAny(work, Task.Delay(Pulse)) != work)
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

    /// <summary>A failure of the database is thrown, so that the job lapses and is tried again.</summary>
    private async Task<Outcome> OutcomeAsync(Job job, CancellationToken cancel)
    {
        try
        {
            return job.Attempt > MaxAttempts ? new(Error: $"The server broke off this work {MaxAttempts} times, so it was given up.")
                : job.IsCancelled || await jobs.ContentAsync(job) is not { } content ? Cancelled
                : await ExamineAsync(job, PlanOptions.Apply(new(new(job.File, content)), job.Options), cancel);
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

            return new(Error: ApiWording.Instance.Text(detail).Replace('\0', ' '));
        }
    }

    private async Task<Outcome> ExamineAsync(Job job, PlanDealing plan, CancellationToken cancel)
    {
        if (!job.IsInspected)
        {
            await jobs.KeepInspectionAsync(job, Encoding.UTF8.GetString(ApiJson.Of(Inspection.Of(plan))));
        }

        var provenance = $"Lodgement {job.Id}, by {job.Surveyor}";
        var reason = string.IsNullOrWhiteSpace(plan.Reason) ? provenance : $"{provenance}: {plan.Reason}";
        var report = telemetry.Counted(job.Kind == "check"
            ? await register.CheckAsync(plan, cancel)
            : await register.LodgeAsync(plan with { LodgedBy = job.Registrar, Key = job.RequestKey, Reason = reason }, cancel));
        return report.Repeated ? new() : new(
            report.Plan,
            report.Accepted,
            ApiJson.Of(report),
            ApiJson.Of(await scenes.AroundAsync(report, CancellationToken.None)));
    }

    [LoggerMessage(LogLevel.Error, "The work on lodgement {Lodgement} failed")]
    private partial void LogFailure(Exception error, long lodgement);
}
