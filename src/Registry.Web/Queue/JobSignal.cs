using System.Threading.Channels;

namespace Registry.Web.Queue;

/// <summary>Wakes this process's worker when it has asked for a job. Jobs that other processes ask for are found by polling.</summary>
internal sealed class JobSignal
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);

    private readonly Channel<bool> signals = Channel.CreateBounded<bool>(1);

    public void Set() => signals.Writer.TryWrite(true);

    /// <summary>Returns at a signal, after the polling interval or on cancellation, and never throws.</summary>
    public async Task WaitAsync(CancellationToken cancel)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        timeout.CancelAfter(PollInterval);
        Task signal = signals.Reader.ReadAsync(timeout.Token).AsTask();
        await signal.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }
}
