using System.Globalization;

namespace Registry.Db;

/// <summary>All that makes a register's schema.</summary>
/// <param name="Migrations">The files of <c>db/Migrations</c>, numbered from 1. Each runs once, and never changes.</param>
/// <param name="Repeatables">The files of <c>db/sql</c>. All run again, after the migrations, at every upgrade.</param>
/// <param name="Revision">Rises with each change to the repeatables, which tells a newer set from an older one.</param>
internal sealed record SchemaScripts(IReadOnlyList<SqlScript> Migrations, IReadOnlyList<SqlScript> Repeatables, int Revision)
{
    public static SchemaScripts Shipped { get; } = new(EmbeddedIn("Migrations/"), EmbeddedIn("sql/"), PinnedRevision());

    /// <summary>Makes the roles, which belong to the server and so to no migration.</summary>
    public static SqlScript Roles => SqlScript.Embedded("roles.sql");

    /// <summary>The number of the last migration.</summary>
    public int Version => Migrations.Count;

    /// <summary>64-bit FNV-1a. Every command computes it, and SHA-256 would make each of them load OpenSSL.</summary>
    public string RepeatablesChecksum
    {
        get
        {
            const ulong Prime = 0x100000001b3;
            var hash = 0xcbf29ce484222325;
            foreach (var file in Repeatables)
            {
                foreach (var letter in $"{file.Path}\n{file.Text}")
                {
                    hash = unchecked((hash ^ letter) * Prime);
                }
            }

            return hash.ToString("x16", CultureInfo.InvariantCulture);
        }
    }

    /// <summary>The views and functions in the subfolders of <c>db/sql</c>, each after those that it uses.</summary>
    public List<Definition> Definitions() => Definition.InOrderOfUse([.. Repeatables.Where(IsInSubfolder).SelectMany(Definition.Parse)]);

    /// <summary>The files directly in <c>db/sql</c>, such as the grants. They run last, and must be safe to run again.</summary>
    public IEnumerable<SqlScript> FinalScripts() => Repeatables.Where(file => !IsInSubfolder(file));

    private static bool IsInSubfolder(SqlScript file) => file.Path.AsSpan().Count('/') > 1;

    private static List<SqlScript> EmbeddedIn(string folder) =>
    [
        .. typeof(SchemaScripts).Assembly.GetManifestResourceNames()
            .Where(path => path.StartsWith(folder, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(SqlScript.Embedded),
    ];

    /// <summary>The first line of <c>db/checksums.txt</c> reads <c>revision NUMBER CHECKSUM</c>.</summary>
    private static int PinnedRevision() => int.Parse(SqlScript.Embedded("checksums.txt").Text.Split(' ')[1], CultureInfo.InvariantCulture);
}
