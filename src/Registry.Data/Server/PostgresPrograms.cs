using System.Globalization;

namespace Registry.Data.Server;

/// <summary>One installation of PostgreSQL's programs.</summary>
internal sealed record PostgresPrograms(string Folder, int Version)
{
    private const string Override = "REGISTRY_PG_BIN";

    public string this[string program] => Path.Combine(Folder, program);

    private bool HasPostgis =>
        ((string[])[$"/usr/share/postgresql/{Version}", $"{Folder}/../share", $"{Folder}/../share/postgresql", $"{Folder}/../share/pgsql"])
        .Any(share => File.Exists($"{share}/extension/postgis.control"));

    /// <summary>The server for a new cluster: the newest that has PostGIS.</summary>
    public static PostgresPrograms NewestServer() =>
        Having("initdb").Where(found => found.Version >= ServerRequirements.OldestPostgres)
            .MaxBy(found => (found.HasPostgis, found.Version))
        ?? throw Missing($"PostgreSQL {ServerRequirements.OldestPostgres} or newer", "postgresql and postgresql-postgis");

    /// <summary>The server for an existing cluster, whose files only its own major version reads.</summary>
    public static PostgresPrograms Server(int version) =>
        Having("initdb").FirstOrDefault(found => found.Version == version)
        ?? throw Missing($"PostgreSQL {version}, which made this register,", $"postgresql-{version} and postgresql-{version}-postgis-3");

    /// <summary>The oldest client programs that can dump a server of this version, since newer ones write what it cannot restore.</summary>
    public static PostgresPrograms Client(int version) =>
        Having("pg_dump").Where(found => found.Version >= version).MinBy(found => found.Version)
        ?? throw Missing($"pg_dump {version} or newer", $"postgresql-client-{version}");

    private static DatabaseException Missing(string what, string packages) =>
        new($"{what} is not installed: install it (on Debian or Ubuntu, {packages}), or name the folder of its programs in {Override}.");

    private static IEnumerable<PostgresPrograms> Having(string program) =>
        from folder in Folders().Distinct()
        let path = Path.Combine(folder, program)
        where File.Exists(path)
        let words = ExternalProgram.Run([path, "--version"]).Output.Split(' ')
        let major = string.Concat((words.ElementAtOrDefault(2) ?? "").TakeWhile(char.IsAsciiDigit))
        where major.Length > 0
        select new PostgresPrograms(Path.GetFullPath(folder), int.Parse(major, CultureInfo.InvariantCulture));

    private static IEnumerable<string> Folders() => Environment.GetEnvironmentVariable(Override) is { Length: > 0 } named
        ? [named]
        : [
            .. Versions("/usr/lib/postgresql", "*"), .. Versions("/usr", "pgsql-*"), .. Versions("/opt/homebrew/opt", "postgresql@*"),
            .. (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Where(Path.IsPathRooted),
        ];

    private static IEnumerable<string> Versions(string parent, string pattern) =>
        Directory.Exists(parent) ? Directory.GetDirectories(parent, pattern).Select(version => Path.Combine(version, "bin")) : [];
}
