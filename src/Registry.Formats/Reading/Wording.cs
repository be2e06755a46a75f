using System.Text;

namespace Registry.Formats.Reading;

/// <summary>Keeps a file's own text short and on one line when a message repeats it.</summary>
internal static class Wording
{
    private const int LongestQuote = 60;
    private const int LongestList = 8;

    public static string Plain(string text, int longest = 2 * LongestQuote) =>
        string.Concat(text.EnumerateRunes().Take(longest).Select(rune => Rune.IsControl(rune) ? " " : rune.ToString()))
        + (text.Length > longest ? "..." : "");

    public static string Quoted(string text) => $"'{Plain(text, LongestQuote)}'";

    public static string Listed(IReadOnlyCollection<string> names, int most = LongestList) =>
        string.Join(", ", names.Take(most).Select(Quoted))
        + (names.Count > most ? $" and {names.Count - most} more" : "");
}
