using System.Runtime.InteropServices;
using Registry.Cli;
using Registry.Cli.Output;

using var interruption = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
{
    // A second Ctrl-C ends the process at once, which is as safe: the server rolls back what is not committed.
    signal.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
});

var terminal = new Terminal(Console.OpenStandardOutput(), Console.OpenStandardError())
{
    IsOutputWatched = !Console.IsOutputRedirected,
    IsErrorWatched = !Console.IsErrorRedirected,
    ShowsProgress = !Console.IsErrorRedirected && !Terminal.IsDumb,
};

return (int)await CommandLine.RunAsync(args, terminal, interruption.Token);
