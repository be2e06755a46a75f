namespace Registry.Data.Server;

/// <summary>Lets processes on one machine take turns. This is the released name of <see cref="FileLock"/>.</summary>
public static class Turns
{
    /// <inheritdoc cref="FileLock.Acquire"/>
    public static FileStream WaitFor(string file) => FileLock.Acquire(file);

    /// <inheritdoc cref="FileLock.TryAcquire"/>
    public static FileStream? TryToTake(string file) => FileLock.TryAcquire(file);
}
