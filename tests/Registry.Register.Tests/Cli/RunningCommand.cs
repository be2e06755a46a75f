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

    /// <summary>The <paramref name="cache"/> folder is by default beside the tests, so that they leave the user's own alone.</summary>
    public RunningCommand(IEnumerable<string> words, string? cache = null)
    {
        process = Process.Start(new ProcessStartInfo("env", [.. HeedingCtrlC, "dotnet", typeof(CommandLine).Assembly.Location, .. words])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            Environment =
            {
                ["XDG_CACHE_HOME"] = cache ?? Path.Combine(AppContext.BaseDirectory, "cache"),

                // With one core, the runtime would otherwise keep no warm-start list.
                ["DOTNET_MultiCoreJitMinNumCpus"] = "1",
            },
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
