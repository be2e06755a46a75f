using System.Runtime.InteropServices;
using Registry.Cli;
using Registry.Cli.Output;

var warmStart = WarmStart.For(args);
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

// Nothing else needs this thread, and each await that suspends is more code to compile.
var status = CommandLine.RunAsync(args, terminal, interruption.Token).GetAwaiter().GetResult();
warmStart?.Finish(didItsWork: status is ExitStatus.Done or ExitStatus.Refused && !Array.Exists(args, IsAboutProgram));
return (int)status;

static bool IsAboutProgram(string word) => word is "--help" or "-h" or "--version";
