using System.Text.RegularExpressions;

namespace Registry.Web.Tests.Released;

/// <summary>Reads the commands, arguments and options from the text of <c>--help</c>.</summary>
internal static partial class HelpSurface
{
    /// <summary>A transcript has the line <c>$ registry COMMAND --help</c> before the help of each command.</summary>
    public static Dictionary<string, string> PagesOf(string transcript) =>
        HelpPage().Matches(transcript).ToDictionary(page => page.Groups["command"].Value, page => page.Groups["help"].Value);

    public static PublicSurface Of(IReadOnlyDictionary<string, string> pages)
    {
        var surface = new PublicSurface();
        foreach (var (command, help) in pages)
        {
            // An unknown command gets the help of its parent, or none.
            var usage = Regex.Match(help, $@"^Usage: {command} (.*)\[options\]$", RegexOptions.Multiline);
            if (usage.Success)
            {
                surface.Offer(command);
                AddUsage(surface, command, usage.Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries));
                AddOptions(surface, command, help);
            }
        }

        return surface;
    }

    /// <summary>The arguments come first, and then the required options with their values.</summary>
    private static void AddUsage(PublicSurface surface, string command, string[] words)
    {
        foreach (var (index, word) in words.TakeWhile(word => !word.StartsWith('-')).Index())
        {
            var argument = $"argument {index + 1} {word.Trim('[', ']', '.')}";
            surface.Offer($"{command} {argument}");
            if (word.Contains("...", StringComparison.Ordinal))
            {
                surface.Offer($"{command} {argument} repeats");
            }

            if (!word.StartsWith('['))
            {
                surface.Require(command, argument);
            }
        }

        foreach (var option in words.Where(word => word.StartsWith('-')))
        {
            surface.Require(command, option.TrimEnd(','));
        }
    }

    private static void AddOptions(PublicSurface surface, string command, string help)
    {
        foreach (var option in OptionEntry().Matches(help).Select(match => match.Groups))
        {
            foreach (var name in option["names"].Value.Split(", "))
            {
                surface.Offer($"{command} {name} {(option["value"].Success ? "takes a value" : "is a flag")}");
                if (option["meaning"].Value.Contains("Repeatable.", StringComparison.Ordinal))
                {
                    surface.Offer($"{command} {name} repeats");
                }
            }
        }
    }

    [GeneratedRegex(@"^\$ (?<command>.*) --help\n(?<help>(?:(?!\$ ).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex HelpPage();

    [GeneratedRegex(@"^  (?<names>-[\w-]+(?:, -[\w-]+)*)(?<value> \S+)?  (?<meaning>.*(?:\n   .*)*)", RegexOptions.Multiline)]
    private static partial Regex OptionEntry();
}
