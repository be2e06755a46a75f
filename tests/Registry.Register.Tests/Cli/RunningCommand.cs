using System.Diagnostics;
using System.Globalization;
using System.Text;
using Registry.Cli;
using Registry.Data.Server;

namespace Registry.Register.Tests.Cli;

/// <summary>The program as a process of its own, as a user runs it.</summary>
internal sealed class RunningCommand : IDisposable
{
    // A test run started in the background ignores Ctrl-C, and would pass that on.
    private static readonly string[] HeedingCtrlC = OperatingSystem.IsLinux() ? ["--default-signal=INT"] : [];

    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> errors;

    public RunningCommand(IEnumerable<string> words)
    {
        process = Process.Start(new ProcessStartInfo("env", [.. HeedingCtrlC, "dotnet", typeof(CommandLine).Assembly.Location, .. words])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        })!;
        FirstLine = process.StandardOutput.ReadLineAsync();
        (output, errors) = (ReadOutputAsync(), process.StandardError.ReadToEndAsync());
    }

    public Task<string?> FirstLine { get; }

    public bool HasEnded => process.HasExited;

    public void Kill() => process.Kill();

    public void PressCtrlC() =>
        ExternalProgram.Run(["sh", "-c", "kill -INT $0", process.Id.ToString(CultureInfo.InvariantCulture)]).OrThrow("No signal was sent");

    public async Task<Outcome> OutcomeAsync()
    {
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(5));
        return new(process.ExitCode, await output, await errors);
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }

    private async Task<string> ReadOutputAsync() => $"{await FirstLine}\n{await process.StandardOutput.ReadToEndAsync()}";
}
