using System.Text.RegularExpressions;

namespace Registry.Db;

/// <summary>One view, function, procedure or aggregate. No two have the same name, so there are no overloads.</summary>
/// <param name="Name">With its schema.</param>
/// <param name="Sql">Its statement, as <c>create or replace</c>.</param>
/// <param name="Comment">The comment directly above the statement.</param>
internal sealed partial record Definition(string Name, string Sql, string Comment)
{
    /// <summary>A definition starts at a line that starts with <c>create</c>, and runs to the next one.</summary>
    public static IEnumerable<Definition> Parse(SqlScript file)
    {
        var starts = Start().Matches(file.Text);
        if (starts is not [{ Index: 0 }, ..])
        {
            throw new InvalidDataException($"{file.Path} must start with a view, a function, a procedure or an aggregate.");
        }

        for (var i = 0; i < starts.Count; i++)
        {
            var groups = starts[i].Groups;
            var end = i + 1 < starts.Count ? starts[i + 1].Index : file.Text.Length;
            var sql = $"create or replace {file.Text[groups["kind"].Index..end]}";
            yield return new(groups["name"].Value, sql, string.Join(' ', groups["line"].Captures));
        }
    }

    /// <summary>Puts each definition after those that it names with their schema.</summary>
    public static List<Definition> InOrderOfUse(List<Definition> definitions)
    {
        var unvisited = definitions.ToDictionary(definition => definition.Name);
        var ordered = new List<Definition>();
        foreach (var definition in definitions)
        {
            Visit(definition.Name);
        }

        return ordered;

        void Visit(string name)
        {
            if (!unvisited.Remove(name, out var definition))
            {
                return;
            }

            foreach (Match mention in CommentOrName().Matches(definition.Sql))
            {
                Visit(mention.Groups["name"].Value);
            }

            ordered.Add(definition);
        }
    }

    [GeneratedRegex(
        SqlScript.CommentLines + @"*^create (?:or replace )?(?<kind>view|function|procedure|aggregate) (?<name>\w+\.\w+)",
        RegexOptions.Multiline)]
    private static partial Regex Start();

    [GeneratedRegex(@"--.*|(?<name>\w+\.\w+)")]
    private static partial Regex CommentOrName();
}
