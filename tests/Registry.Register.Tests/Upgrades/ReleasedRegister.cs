using Dapper;
using Registry.Data.Server;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Upgrades;

/// <summary>The register that release 0.1.0 made from <c>commands.txt</c>. The script <c>make</c> beside that file says how.</summary>
internal static class ReleasedRegister
{
    public const int Dealings = 40;

    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "Upgrades", "Release-0.1.0");

    /// <summary>A copy that is not yet upgraded.</summary>
    public static TestDatabase Restore() => TestDatabase.CopyOf(RestoreInto);

    /// <summary>Writes the files that the commands name. Samples come out of the register, since those in the project may change.</summary>
    public static void WriteFiles(TestDatabase database, ScratchFolder target)
    {
        foreach (var file in Directory.GetFiles(Folder))
        {
            File.Copy(file, target[Path.GetFileName(file)]);
        }

        using var connection = database.Connect();
        var lodged = connection.Query<(string Name, byte[] Content)>(
            """
            select s.name, f.content
            from ladm.la_source s join internal.source_file f on f.dealing_id = s.begin_dealing and f.position = s.position
            """);
        foreach (var (name, content) in lodged)
        {
            File.WriteAllBytes(target[name], content);
        }
    }

    public static void RestoreInto(string connectionString) =>
        Backups.Restore(connectionString, Path.Combine(Folder, "register.backup"));
}
