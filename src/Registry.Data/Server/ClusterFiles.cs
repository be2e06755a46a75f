using System.Globalization;
using System.Runtime.Versioning;

namespace Registry.Data.Server;

/// <summary>
/// Runs PostgreSQL's programs on one cluster's folder. On Linux they get the folder as an open descriptor, which does two jobs.
/// PostgreSQL refuses to run as root, and the account that it runs as instead could not reach the folder by a path through /root.
/// And every server process inherits a lock on the descriptor, so taking that lock proves that none is left: a process id cannot.
/// </summary>
[UnsupportedOSPlatform("windows")]
internal sealed class ClusterFiles(string folder)
{
    public const string Name = "registry";
    public const string Socket = ".s.PGSQL.5432";

    private const string Log = "server.log";
    private const int StillInUse = 75;

    // The arguments are the folder, then the command.
    private const string OpenFolder = """exec 9<"$1" || exit; shift; cluster=/proc/self/fd/9;""";

    private const string RunAsItsOwner =
        """
        [ "$(id -u)" != 0 ] || set -- setpriv --reuid "$(stat -Lc %u $cluster)" --regid "$(stat -Lc %g $cluster)" --clear-groups "$@"
        exec "$@"
        """;

    private const string Settings =
        """

        # Only the owner of this folder can reach the socket, which is why no password is asked for.
        listen_addresses = ''
        port = 5432
        unix_socket_directories = '.'
        unix_socket_permissions = 0700
        fsync = on
        synchronous_commit = on
        timezone = 'UTC'
        jit = off
        shared_buffers = 256MB
        max_wal_size = 4GB
        log_checkpoints = off

        """;

    private static readonly string LockAndClearStaleFiles =
        $"flock -n 9 || exit {StillInUse}; rm -f $cluster/postmaster.pid $cluster/{Socket}.lock;";

    private static string Timeout => FormattableString.Invariant($"--timeout={Polling.Timeout.TotalSeconds:0}");

    private string PathForServer => OperatingSystem.IsLinux() ? "/proc/self/fd/9/." : folder;

    private PostgresPrograms Programs =>
        int.TryParse(File.ReadAllText(Path.Combine(folder, "PG_VERSION")), CultureInfo.InvariantCulture, out var version)
            ? PostgresPrograms.Server(version)
            : throw new DatabaseException($"{folder} is damaged: its file PG_VERSION names no version.");

    public void Create()
    {
        const string Failure = "The database could not be created";
        var programs = PostgresPrograms.NewestServer();
        Directory.CreateDirectory(folder, PrivateFolder.OwnerOnly);
        if (Environment.IsPrivilegedProcess)
        {
            var account = ExternalProgram.Run(["id", "postgres"]).ExitCode == 0 ? "postgres" : "nobody";
            ExternalProgram.Run(["chown", $"{account}:", folder]).OrThrow(Failure);
        }

        var characterLocale = OperatingSystem.IsLinux() ? "C.UTF-8" : "en_US.UTF-8";
        string[] initdb = [programs["initdb"], "-D", PathForServer];
        Run([.. initdb, "-U", Name, "--auth-local=trust", "--auth-host=reject", "-E", "UTF8", "--locale=C",
            $"--lc-ctype={characterLocale}", "--data-checksums", "--no-sync"]).OrThrow(Failure);
        File.AppendAllText(Path.Combine(folder, "postgresql.conf"), Settings);
        string[] singleUser = [programs["postgres"], "--single", "-F", "-D", PathForServer, "-c", "exit_on_error=on", "postgres"];
        Run(singleUser, input: $"CREATE DATABASE {Name}\n").OrThrow(Failure);
        Run([.. initdb, "--sync-only"]).OrThrow(Failure);
    }

    /// <summary>Starts the server and waits for it. False while processes of an earlier one still use the folder.</summary>
    public bool TryStart()
    {
        string[] start = [Programs["pg_ctl"], "start", "-D", PathForServer, "-l", $"{PathForServer}/{Log}", Timeout];
        var result = Run(start, scriptBefore: LockAndClearStaleFiles);
        if (result.ExitCode is 0 or StillInUse)
        {
            return result.ExitCode == 0;
        }

        var log = Path.Combine(folder, Log);
        var cause = File.Exists(log) ? File.ReadLines(log).TakeLast(10).LastOrDefault(IsFatal) : null;
        throw new DatabaseException($"The database did not start (see {log}): {cause ?? result.Errors.Trim().ReplaceLineEndings(" ")}");
    }

    public void Stop() =>
        Run([Programs["pg_ctl"], "stop", "-D", PathForServer, "-m", "fast", Timeout]).OrThrow("The database did not stop");

    private static bool IsFatal(string line) =>
        line.Contains("FATAL:", StringComparison.Ordinal) || line.Contains("PANIC:", StringComparison.Ordinal);

    private static void RemovePostgresVariables(IDictionary<string, string?> environment)
    {
        foreach (var name in environment.Keys.Where(name => name.StartsWith("PG", StringComparison.Ordinal)).ToList())
        {
            environment.Remove(name);
        }

        environment["LC_ALL"] = "C";
    }

    private ProgramResult Run(string[] command, string input = "", string scriptBefore = "")
    {
        if (OperatingSystem.IsLinux())
        {
            command = ["/bin/sh", "-c", $"{OpenFolder} {scriptBefore} {RunAsItsOwner}", Name, folder, .. command];
        }

        return ExternalProgram.Run(command, input, RemovePostgresVariables);
    }
}
