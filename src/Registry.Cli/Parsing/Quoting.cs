using System.Text;
using Registry.Model;

namespace Registry.Cli.Parsing;

/// <summary>Turns a line into words, and words into a line.</summary>
internal static class Quoting
{
    /// <summary>Splits at spaces. Double quotes keep text together, and two within it stand for one. Nothing else is special.</summary>
    public static List<string> Split(string line)
    {
        var words = new List<string>();
        StringBuilder? word = null;
        var isQuoted = false;
        for (var i = 0; i < line.Length; i++)
        {
            if (!isQuoted && char.IsWhiteSpace(line[i]))
            {
                EndWord();
                continue;
            }

            word ??= new();
            if (line[i] != '"')
            {
                word.Append(line[i]);
            }
            else if (isQuoted && line.AsSpan(i).StartsWith("\"\""))
            {
                word.Append(line[++i]);
            }
            else
            {
                isQuoted = !isQuoted;
            }
        }

        EndWord();
        return isQuoted ? throw new InputException("A quotation mark is not closed.") : words;

        void EndWord()
        {
            if (word is not null)
            {
                words.Add(word.ToString());
            }

            word = null;
        }
    }

    /// <summary>A line that is safe to paste into a POSIX shell, whatever a file has put into its words.</summary>
    public static string ForShell(params IEnumerable<string> words) => string.Join(' ', words.Select(Quoted));

    private static string Quoted(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_./:,".Contains(letter, StringComparison.Ordinal))
            ? word
            : $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
