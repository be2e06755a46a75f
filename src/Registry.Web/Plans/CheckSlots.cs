using System.Diagnostics.Metrics;
using System.Threading.RateLimiting;
using Registry.Web.Hosting;

namespace Registry.Web.Plans;

/// <summary>Limits how many plans are in memory and under examination at once.</summary>
internal sealed class CheckSlots : IDisposable
{
    public const int MaxWaiting = 64;

    private readonly ConcurrencyLimiter slots;

    public CheckSlots(BackOfficeOptions options, IMeterFactory meters)
    {
        slots = new(new() { PermitLimit = options.MostChecks, QueueLimit = MaxWaiting });
        var meter = meters.Create(Telemetry.MeterName);
        meter.CreateObservableGauge("registry.checks.running", () => options.MostChecks - slots.GetStatistics()!.CurrentAvailablePermits);
        meter.CreateObservableGauge("registry.checks.waiting", () => Waiting);
    }

    public long Waiting => slots.GetStatistics()!.CurrentQueuedCount;

    public async Task<IDisposable> TakeAsync(CancellationToken cancel) => await slots.AcquireAsync(1, cancel) is { IsAcquired: true } slot
        ? slot
        : throw new ProblemException(429, $"{MaxWaiting} plans are already waiting to be examined. Try again shortly.");

    public void Dispose() => slots.Dispose();
}
