using System.Text;
using System.Text.RegularExpressions;

namespace Registry.Db;

/// <summary>
/// The files under <c>db/sql</c>. The comment directly above a <c>create</c>, and the one that ends a column's line,
/// become SQL comments, so that what the source says is what psql and QGIS show.
/// </summary>
internal static partial class SqlScript
{
    public static string Read(string name)
    {
        using var reader = new StreamReader(
            typeof(SqlScript).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException($"No script is named {name}."));
        var script = reader.ReadToEnd().ReplaceLineEndings("\n");
        var result = new StringBuilder(script);
        foreach (Match created in Creation().Matches(script))
        {
            var (kind, target) = (created.Groups["kind"].Value, created.Groups["name"].Value);
            result.Append(Comment($"{kind} {target}", string.Join(' ', created.Groups["line"].Captures)));
            foreach (Match column in Column().Matches(created.Groups["columns"].Value))
            {
                result.Append(Comment($"column {target}.{column.Groups["name"]}", column.Groups["text"].Value));
            }
        }

        return result.ToString();
    }

    private static string Comment(string target, string text) =>
        $"comment on {target} is '{text.Replace("'", "''", StringComparison.Ordinal)}';\n";

    [GeneratedRegex(
        @"(^-- (?<line>.*)\n)+create (?:(?<kind>table) (?<name>[\w.]+) \((?<columns>(?s:.*?))^\);"
        + @"|(?<kind>schema|view|function|procedure|sequence) (?<name>[\w.]+))",
        RegexOptions.Multiline)]
    private static partial Regex Creation();

    [GeneratedRegex(@"^    (?<name>\w+) .*? -- (?<text>.*)$", RegexOptions.Multiline)]
    private static partial Regex Column();
}
