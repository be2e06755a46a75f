using System.Text;

namespace Registry.Formats.Reading;

/// <summary>Keeps a file's own text short and on one line when a message repeats it.</summary>
internal static class Excerpt
{
    private const int MaxQuoteLength = 60;
    private const int MaxListedNames = 8;

    public static string OneLine(string text, int maxLength = 2 * MaxQuoteLength) =>
        string.Concat(text.EnumerateRunes().Take(maxLength).Select(rune => Rune.IsControl(rune) ? " " : rune.ToString()))
        + (text.Length > maxLength ? "..." : "");

    public static string Quoted(string text) => $"'{OneLine(text, MaxQuoteLength)}'";

    public static string Listed(IReadOnlyCollection<string> names, int maxNames = MaxListedNames) =>
        string.Join(", ", names.Take(maxNames).Select(Quoted))
        + (names.Count > maxNames ? $" and {names.Count - maxNames} more" : "");
}
