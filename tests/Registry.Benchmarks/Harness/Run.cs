using System.Diagnostics;
using System.Globalization;

namespace Registry.Benchmarks.Harness;

/// <summary>One whole run of a program, from start to exit.</summary>
internal sealed record Run(int Status, double Seconds, long PeakBytes, string Errors)
{
    /// <summary>Runs it under GNU time, for the memory, and discards its output.</summary>
    public static Run Of(params string[] words)
    {
        var start = new ProcessStartInfo("/usr/bin/time", ["--quiet", "--format", "%M", .. words])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        var seconds = clock.Elapsed.TotalSeconds;
        var lines = errors.Result.TrimEnd().Split('\n');
        return new(process.ExitCode, seconds, 1024 * long.Parse(lines[^1], CultureInfo.InvariantCulture), string.Join('\n', lines[..^1]));
    }

    /// <summary>The same, for a run that must succeed.</summary>
    public static Run Succeeding(params string[] words)
    {
        var run = Of(words);
        Timing.Require(run.Status == 0, $"{string.Join(' ', words)} ended with status {run.Status}. {run.Errors}");
        return run;
    }
}
