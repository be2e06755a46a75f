using System.Data;
using System.Text;
using System.Text.RegularExpressions;

namespace Registry.Db;

/// <summary>A file of SQL, with its path below <c>db</c>.</summary>
internal sealed partial record SqlScript(string Path, string Text)
{
    /// <summary>The comment lines directly above a statement, each in the group <c>line</c>.</summary>
    public const string CommentLines = @"(^-- (?<line>.*)\n)";

    public static SqlScript Embedded(string path)
    {
        using var reader = new StreamReader(
            typeof(SqlScript).Assembly.GetManifestResourceStream(path) ?? throw new FileNotFoundException($"No script is named {path}."));
        return new(path, reader.ReadToEnd().Replace("\r\n", "\n", StringComparison.Ordinal));
    }

    public static string Comment(string target, string text) =>
        $"comment on {target} is '{text.Replace("'", "''", StringComparison.Ordinal)}';\n";

    /// <summary>Runs SQL as the role that owns every object, whoever logged in. The SQL can leave it with <c>reset role</c>.</summary>
    public static void RunAsOwner(IDbConnection connection, string sql) =>
        Run(connection, $"set local role registry_migration;\n{sql}\n;reset role");

    public static void Run(IDbConnection connection, string sql)
    {
        using var command = connection.CreateCommand();
        command.CommandTimeout = 0;

        // Quoted, because Npgsql would split the body of a SQL function at its semicolons.
        command.CommandText = $"do $run$ begin execute $script${sql}$script$; end $run$";
        command.ExecuteNonQuery();
    }

    /// <summary>
    /// The text, and then statements that make SQL comments of the comment directly above each <c>create</c> and of the one that ends
    /// a column's line. So psql and QGIS show what the source says.
    /// </summary>
    public string WithComments()
    {
        var result = new StringBuilder(Text);
        foreach (Match created in Creation().Matches(Text))
        {
            var name = created.Groups["name"].Value;
            result.Append(Comment($"{created.Groups["kind"]} {name}", string.Join(' ', created.Groups["line"].Captures)));
            foreach (Match column in Column().Matches(created.Groups["columns"].Value))
            {
                result.Append(Comment($"column {name}.{column.Groups["name"]}", column.Groups["text"].Value));
            }
        }

        return result.ToString();
    }

    [GeneratedRegex(
        CommentLines + @"+create (?:or replace )?(?:(?<kind>table) (?<name>[\w.]+) \((?<columns>(?s:.*?))^\);"
        + @"|(?<kind>schema|view|function|procedure|sequence) (?<name>[\w.]+))",
        RegexOptions.Multiline)]
    private static partial Regex Creation();

    [GeneratedRegex(@"^    (?<name>\w+) .*? -- (?<text>.*)$", RegexOptions.Multiline)]
    private static partial Regex Column();
}
