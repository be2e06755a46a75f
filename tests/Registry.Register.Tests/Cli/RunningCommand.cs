using System.Diagnostics;
using System.Text;
using Registry.Cli;

namespace Registry.Register.Tests.Cli;

/// <summary>The program as a process of its own, as a user runs it.</summary>
internal sealed class RunningCommand : IDisposable
{
    private readonly Process process;
    private readonly Task<string> output;
    private readonly Task<string> errors;

    public RunningCommand(IEnumerable<string> words, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(CommandLine).Assembly.Location, .. words])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        start.Environment.Remove("REGISTRY_DB");
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        process = Process.Start(start)!;
        (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    }

    public int Id => process.Id;

    public bool HasEnded => process.HasExited;

    public static async Task<Outcome> RunAsync(IEnumerable<string> words, params (string Name, string Value)[] environment)
    {
        using var command = new RunningCommand(words, environment);
        return await command.OutcomeAsync();
    }

    public void Kill() => process.Kill();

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
}
