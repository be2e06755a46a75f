using System.Net.Sockets;
using System.Runtime.Versioning;
using static System.Environment;

namespace Registry.Data.Server;

/// <summary>
/// A PostgreSQL server of the program's own, kept in one folder and reached through a socket there that only the folder's owner can use.
/// It outlives the command that started it. Any number of processes may start and stop it at once.
/// </summary>
public sealed class PrivateCluster(string folder)
{
    public static string DefaultFolder =>
        GetFolderPath(SpecialFolder.LocalApplicationData, SpecialFolderOption.DoNotVerify) is [_, ..] data
            ? Path.Combine(data, "registry")
            : throw new DatabaseException("This user has no home folder to keep a register in: name a folder with --data.");

    public string Folder { get; } = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));

    private string Cluster => Path.Combine(Folder, "postgres");

    [SupportedOSPlatformGuard("linux")]
    [SupportedOSPlatformGuard("macos")]
    private static bool IsSupported => OperatingSystem.IsLinux() || OperatingSystem.IsMacOS();

    /// <summary>Creates and starts the server where need be, and gives the Npgsql connection string of its database.</summary>
    public string Start()
    {
        if (!IsSupported)
        {
            throw new DatabaseException("The private database needs Linux or macOS: name a PostgreSQL server with --db.");
        }

        try
        {
            var sockets = PrivateFolder.ShortPathTo(Cluster);
            if (!IsReady(sockets))
            {
                Launch(sockets);
            }

            return $"Host={sockets};Username={ClusterFiles.Name};Database={ClusterFiles.Name}";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Unusable(error);
        }
    }

    /// <summary>Stops the server, rolling back whatever is under way. False if it was not running.</summary>
    public bool Stop()
    {
        if (!IsSupported || !Directory.Exists(Cluster))
        {
            return false;
        }

        try
        {
            using var folderLock = LockFolder();

            // After a crash the recorded process id may be another program's, which must not be signalled.
            if (!AcceptsConnections(PrivateFolder.ShortPathTo(Cluster)))
            {
                return false;
            }

            new ClusterFiles(Cluster).Stop();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Unusable(error);
        }
    }

    [UnsupportedOSPlatform("windows")]
    private static bool AcceptsConnections(string sockets)
    {
        using var socket = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        try
        {
            socket.Connect(new UnixDomainSocketEndPoint(Path.Combine(sockets, ClusterFiles.Socket)));
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    /// <summary>A server that is recovering or stopping accepts connections too. Its lock file ends with its state.</summary>
    [UnsupportedOSPlatform("windows")]
    private bool IsReady(string sockets)
    {
        try
        {
            return AcceptsConnections(sockets)
                && File.ReadAllText(Path.Combine(Cluster, "postmaster.pid")).TrimEnd().EndsWith("ready", StringComparison.Ordinal);
        }
        catch (FileNotFoundException)
        {
            return false;
        }
    }

    [UnsupportedOSPlatform("windows")]
    private void Launch(string sockets)
    {
        Directory.CreateDirectory(Folder, PrivateFolder.OwnerOnly);
        using var folderLock = LockFolder();
        CreateOnce();
        Polling.WaitUntil(
            () => IsReady(sockets) || (!AcceptsConnections(sockets) && new ClusterFiles(Cluster).TryStart()),
            $"The database in {Folder} did not start");
    }

    /// <summary>Builds the cluster under another name, so that an interrupted attempt is never taken for a register.</summary>
    [UnsupportedOSPlatform("windows")]
    private void CreateOnce()
    {
        if (Directory.Exists(Cluster))
        {
            return;
        }

        foreach (var abandoned in Directory.GetDirectories(Folder, "postgres.unfinished-*"))
        {
            // Its initdb may still be writing, so failing to remove it is no reason to stop.
            ExternalProgram.Run(["rm", "-rf", abandoned]);
        }

        var unfinished = $"{Cluster}.unfinished-{Guid.NewGuid():N}";
        new ClusterFiles(unfinished).Create();
        Directory.Move(unfinished, Cluster);
    }

    private FileStream LockFolder() => FileLock.Acquire(Path.Combine(Folder, "postgres.lock"));

    private DatabaseException Unusable(Exception error) => new($"{Folder} cannot be used as the data folder: {error.Message}", error);
}
