using System.Runtime;

namespace Registry.Cli;

/// <summary>
/// Has a second core compile what a command needed the last time, while the first runs it. The list is kept in the user's cache folder.
/// The runtime rewrites a list in place, so each process works on a copy of its own: another may be reading.
/// </summary>
internal sealed class WarmStart : IDisposable
{
    private readonly string shared;
    private readonly string own;

    private WarmStart(string folder, string command)
    {
        Directory.CreateDirectory(folder);
        (shared, own) = (Path.Combine(folder, command), Path.Combine(folder, $"{command}.{Environment.ProcessId}"));
        if (File.Exists(shared))
        {
            File.Copy(shared, own, overwrite: true);
        }

        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(own));

        // It has been read by now, and must not be left behind if this process is killed.
        File.Delete(own);
    }

    /// <summary>Null where there is nothing to gain or nowhere to write, which costs only time.</summary>
    public static WarmStart? For(string[] words)
    {
        try
        {
            return words is [var command, ..] && IsFrequent(command) && CacheFolder() is { } cache
                ? new(Path.Combine(cache, "registry"), command)
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        try
        {
            ProfileOptimization.StartProfile(null);
            File.Move(own, shared, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next run starts without a list.
        }
    }

    private static bool IsFrequent(string command) =>
        command is "show" or "at" or "history" or "check" or "register" or "query" or "report" or "transfer";

    private static string? CacheFolder() =>
        Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is ['/', ..] named ? named
        : Environment.GetEnvironmentVariable("HOME") is ['/', ..] home ? Path.Combine(home, ".cache")
        : null;
}
