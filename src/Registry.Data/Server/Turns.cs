using System.Diagnostics;

namespace Registry.Data.Server;

/// <summary>Lets processes on one machine take turns.</summary>
public static class Turns
{
    internal static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    /// <summary>EWOULDBLOCK.</summary>
    private static int HeldByAnother => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>Waits until no other process holds the file. The turn ends with the stream, or with this process.</summary>
    public static FileStream WaitFor(string file)
    {
        FileStream? turn = null;
        WaitUntil(() => (turn = TryToTake(file)) is not null, $"Another command did not let go of {file}");
        return turn!;
    }

    /// <summary>Null if another process holds the file.</summary>
    public static FileStream? TryToTake(string file)
    {
        try
        {
            return new(file, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
        }
        catch (IOException error) when (error.HResult == HeldByAnother)
        {
            return null;
        }
    }

    internal static void WaitUntil(Func<bool> done, string failure)
    {
        for (var clock = Stopwatch.StartNew(); !done(); Thread.Sleep(Pause))
        {
            if (clock.Elapsed > Patience)
            {
                throw new DatabaseException($"{failure} within {Patience.Minutes} minutes.");
            }
        }
    }
}
