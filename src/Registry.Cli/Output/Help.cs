using System.CommandLine;
using Registry.Cli.Parsing;

namespace Registry.Cli.Output;

/// <summary>The text of <c>--help</c> and <c>--version</c>.</summary>
internal static class Help
{
    private const int Width = 110;

    public static Answer Version()
    {
        var version = typeof(Help).Assembly.GetName().Version!.ToString(3);
        return Answer.Saying(version, new VersionAnswer(version));
    }

    public static Answer For(Verb verb)
    {
        var lines = Lines(verb).ToList();
        return new(page => lines.ForEach(page.Line), CommandJson.Of(new HelpAnswer(string.Join('\n', lines))));
    }

    private static IEnumerable<string> Lines(Verb verb)
    {
        var root = verb.Parent?.Parent ?? verb.Parent ?? verb;
        string[] usage = [verb.FullName, .. verb.Run is null ? ["COMMAND"] : verb.Arguments.Select(Spelled),
            .. verb.Options.Where(option => option.Required).Select(Spelled), "[options]"];
        return
        [
            .. Wrapped(verb.Description!, Width), "", $"Usage: {string.Join(' ', usage)}",
            .. verb.Groups.SelectMany(group => Section(group.Heading, group.Verbs.Select(each => (each.Name, FirstSentence(each))))),
            .. Section("Arguments", verb.Arguments.Select(argument => (argument.Name, argument.Description!))),
            .. Section("Options", verb.Options.Except(root.Options).Select(option => (Spelled(option), option.Description!))),
            .. Section("Options of every command", root.Options.Select(option => (Spelled(option), option.Description!))),
            "", "Examples:", .. verb.Examples.Select(example => $"  {root.Name} {example}"),
            "", "Exit status: 0 done, 1 refused by a rule, 2 unusable input, 3 the database or the machine failed, 130 Ctrl-C.",
        ];
    }

    private static string FirstSentence(Verb verb) => $"{verb.Description!.Split(". ")[0].TrimEnd('.')}.";

    private static string Spelled(Option option) =>
        $"{string.Join(", ", option.Aliases.Prepend(option.Name))} {option.HelpName}".TrimEnd();

    private static string Spelled(Argument argument)
    {
        var name = argument.Arity.MaximumNumberOfValues > 1 ? $"{argument.Name}..." : argument.Name;
        return argument.Arity.MinimumNumberOfValues == 0 ? $"[{name}]" : name;
    }

    private static IEnumerable<string> Section(string heading, IEnumerable<(string Term, string Meaning)> entries)
    {
        var rows = entries.ToList();
        var column = rows.Select(row => row.Term.Length).Append(14).Max() + 4;
        var lines =
            from row in rows
            from line in Wrapped(row.Meaning, Width - column).Index()
            select (line.Index == 0 ? $"  {row.Term}" : "").PadRight(column) + line.Item;
        return rows.Count == 0 ? [] : ["", $"{heading}:", .. lines];
    }

    private static IEnumerable<string> Wrapped(string text, int width)
    {
        while (text.Length > width && text.LastIndexOf(' ', width) is > 0 and var space)
        {
            yield return text[..space];
            text = text[(space + 1)..];
        }

        yield return text;
    }
}
