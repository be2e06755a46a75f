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

    public string RepeatablesChecksum => SqlScript.ChecksumOf(string.Concat(Repeatables.Select(file => $"{file.Path}\n{file.Text}")));

    /// <summary>The views and functions in the subfolders of <c>db/sql</c>, each after those that it uses.</summary>
    public List<Definition> Definitions() => Definition.InOrderOfUse([.. Repeatables.Where(IsInSubfolder).SelectMany(Definition.Parse)]);

    /// <summary>The files directly in <c>db/sql</c>, such as the grants. They run last, and must be safe to run again as they are.</summary>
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
