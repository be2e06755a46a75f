using System.CommandLine;
using System.CommandLine.Parsing;

namespace Registry.Cli.Parsing;

/// <summary>Puts what is wrong with a command line into one clause, the likeliest cause first.</summary>
internal static class Usage
{
    public static string? MistakeIn(ParseResult line)
    {
        var verb = (Verb)line.CommandResult.Command;
        if (verb.Run is null && line.UnmatchedTokens is [var stranger, ..] && !IsMeantAsOption(stranger))
        {
            return $"There is no command '{stranger}'{Suggestion(stranger, verb.Subcommands.Select(command => command.Name))}";
        }

        // The parser takes a misspelt option for a value, and then complains of something else.
        var options = Options(verb).ToList();
        var values = line.CommandResult.Children.OfType<ArgumentResult>().SelectMany(result => result.Tokens).Select(token => token.Value);
        var isLiteral = line.Tokens.Any(token => token.Type == TokenType.DoubleDash);
        if (!isLiteral && values.Concat(line.UnmatchedTokens).FirstOrDefault(IsMeantAsOption) is { } unknown)
        {
            return $"There is no option {unknown.Split('=')[0]}{Suggestion(unknown, options.Select(option => option.Name))}";
        }

        if (verb.Run is null)
        {
            return "A command is missing";
        }

        return options.Select(option => MistakeIn(option, line.GetResult(option))).FirstOrDefault(mistake => mistake is not null)
            ?? verb.Arguments.Where(argument => (line.GetResult(argument)?.Tokens.Count ?? 0) < argument.Arity.MinimumNumberOfValues)
                .Select(argument => $"{argument.Name} is missing").FirstOrDefault()
            ?? line.UnmatchedTokens.Select(word => $"'{word}' is one word too many (put quotes round text with spaces)").FirstOrDefault()
            ?? line.Errors.Select(error => error.Message.TrimEnd('.')).FirstOrDefault();
    }

    private static string? MistakeIn(Option option, OptionResult? given) => given switch
    {
        null or { Implicit: true } => option.Required ? $"{option.Name} {option.HelpName} is missing" : null,
        _ when option.Arity.MaximumNumberOfValues == 0 => null,
        _ when given.Tokens.Count < given.IdentifierTokenCount || given.Tokens.Any(token => LooksLikeOption(token.Value)) =>
            $"{option.Name} needs its {option.HelpName}",
        _ => given.Tokens.Count > option.Arity.MaximumNumberOfValues ? $"{option.Name} is given more than once" : null,
    };

    private static IEnumerable<Option> Options(Verb verb) => verb.Options.Concat(verb.Parent is null ? [] : Options(verb.Parent));

    private static bool LooksLikeOption(string word) => word is ['-', '-', .. var name] && IsName(name);

    /// <summary>Also with one hyphen, or with the dash that a word processor makes of two.</summary>
    private static bool IsMeantAsOption(string word) => LooksLikeOption(word) || (word is ['-' or '–' or '—', .. var name] && IsName(name));

    private static bool IsName(string text) =>
        text is [var first, ..] && char.IsAsciiLetter(first) && !text.Split('=')[0].Any(char.IsWhiteSpace);

    private static string Suggestion(string word, IEnumerable<string> names) =>
        names.Where(name => Distance(word, name) <= 2).MinBy(name => Distance(word, name)) is { } near ? $" (did you mean {near}?)" : "";

    /// <summary>How many letters must be added, dropped or changed to make one word the other.</summary>
    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        foreach (var letter in a)
        {
            var diagonal = row[0]++;
            for (var i = 1; i <= b.Length; i++)
            {
                (row[i], diagonal) = (Math.Min(Math.Min(row[i], row[i - 1]) + 1, diagonal + (letter == b[i - 1] ? 0 : 1)), row[i]);
            }
        }

        return row[^1];
    }
}
