using System.ComponentModel;
using System.Diagnostics;

namespace Registry.Data.Server;

/// <summary>Runs another program to its end. Arguments are passed as they are, never through a shell's parser.</summary>
internal static class ExternalProgram
{
    public static ProgramResult Run(
        IReadOnlyList<string> command, string input = "", Action<IDictionary<string, string?>>? environment = null)
    {
        var start = new ProcessStartInfo(command[0], command.Skip(1))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetPathRoot(AppContext.BaseDirectory),
        };
        environment?.Invoke(start.Environment);

        using var process = Start(start);
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        try
        {
            process.StandardInput.Write(input);
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // It ended without reading, and its exit code says why.
        }

        process.WaitForExit();
        return new(process.ExitCode, output.Result, errors.Result);
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new DatabaseException($"{start.FileName} cannot be run: {new Win32Exception(error.NativeErrorCode).Message}.", error);
        }
    }
}

internal sealed record ProgramResult(int ExitCode, string Output, string Errors)
{
    /// <summary>Gives the output, or throws with the program's own complaint after <paramref name="failure"/>.</summary>
    public string OrThrow(string failure) =>
        ExitCode == 0 ? Output : throw new DatabaseException($"{failure}: {Errors.Trim().ReplaceLineEndings(" ")}");
}
