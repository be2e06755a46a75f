using System.Runtime;

namespace Registry.Cli;

/// <summary>
/// Has a second core compile what a command needed before, while the first runs it. The list is kept in the user's cache folder.
/// At exit the runtime rewrites a list in place, slowly and while another process may be reading it, so it is never given the real path.
/// </summary>
internal sealed class WarmStart
{
    private readonly string list;
    private readonly string own;
    private readonly bool isRecording;

    private WarmStart(string folder, string command)
    {
        (list, own) = (Path.Combine(folder, command), Path.Combine(folder, $"{command}.{Environment.ProcessId}"));
        var recorded = File.GetLastWriteTimeUtc(list);
        isRecording = recorded < DateTime.UtcNow.AddDays(-1) || recorded < File.GetLastWriteTimeUtc(typeof(WarmStart).Assembly.Location);
        if (isRecording)
        {
            Directory.CreateDirectory(folder);
            ProfileOptimization.SetProfileRoot(folder);
            ProfileOptimization.StartProfile(Path.GetFileName(own));
        }
        else
        {
            // The list is read at once, through a link that is gone when the runtime comes to write.
            Directory.CreateSymbolicLink(own, folder);
            ProfileOptimization.SetProfileRoot(own);
            ProfileOptimization.StartProfile(command);
            File.Delete(own);
        }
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

    /// <param name="didItsWork">Whether the run was one that later runs can learn from.</param>
    public void Finish(bool didItsWork)
    {
        if (!isRecording)
        {
            return;
        }

        try
        {
            ProfileOptimization.StartProfile(null);
            if (didItsWork)
            {
                File.Move(own, list, overwrite: true);
            }
            else
            {
                File.Delete(own);
            }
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
