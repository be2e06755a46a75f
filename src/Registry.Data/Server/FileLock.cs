namespace Registry.Data.Server;

/// <summary>An exclusive lock on a file, between processes on one machine. It ends with its stream, or with the process.</summary>
internal static class FileLock
{
    /// <summary>EWOULDBLOCK.</summary>
    private static int HeldByAnother => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>Waits until no other process holds the file, for at most <see cref="Polling.Timeout"/>.</summary>
    public static FileStream Acquire(string file)
    {
        FileStream? held = null;
        Polling.WaitUntil(
            () =>
            {
                held = TryAcquire(file);
                return held is not null;
            },
            $"Another command did not let go of {file}");
        return held!;
    }

    /// <summary>Null if another process holds the file.</summary>
    public static FileStream? TryAcquire(string file)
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
}
