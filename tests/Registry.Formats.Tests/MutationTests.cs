using System.Text;
using System.Text.RegularExpressions;
using Registry.Model;

namespace Registry.Formats.Tests;

/// <summary>Whatever is done to a file, it is read or refused: no other exception escapes.</summary>
public partial class MutationTests
{
    private static readonly string[] Oddities =
        ["", "0", "-1", "1e308", "1e11", "1e-300", "NaN", "null", "[]", "{}", "true", "\"\"", new('9', 29), "é/\\", "Part"];

    [Theory]
    [InlineData("subdivision.xml")]
    [InlineData("flats-as-faces.xml")]
    [InlineData("flats-as-volumes.xml")]
    [InlineData("flats.city.json")]
    [InlineData("tunnel.json")]
    [InlineData("airspace.json")]
    [InlineData("encroachment.json")]
    public void A_sample_with_changed_words_is_read_or_refused(string sample)
    {
        var text = Checkout.Sample(sample);
        var words = Word().Matches(text).ToArray();
        Survives(random =>
        {
            var changed = new StringBuilder(text);
            foreach (var word in random.GetItems(words, random.Next(1, 4)).Distinct().OrderByDescending(word => word.Index))
            {
                var other = random.Next(2) == 0 ? Oddities[random.Next(Oddities.Length)] : words[random.Next(words.Length)].Value;
                changed.Remove(word.Index, word.Length).Insert(word.Index, other);
            }

            return Encoding.UTF8.GetBytes(changed.ToString());
        });
    }

    internal static byte[] Damaged(byte[] file, Random random)
    {
        var damaged = file[..(random.Next(10) == 0 ? random.Next(1, file.Length) : file.Length)];
        int[] used = [.. Enumerable.Range(0, damaged.Length).Where(at => at == 0 || damaged[at] + damaged[at - 1] > 0)];
        foreach (var at in random.GetItems(used, random.Next(1, 4)))
        {
            damaged[at] = (byte)(random.Next(3) == 0 ? 0xFF : random.Next(256));
        }

        return damaged;
    }

    internal static void Survives(Func<Random, byte[]> mutant)
    {
        var refused = 0;
        foreach (var seed in Seeds.Or(120))
        {
            var fault = Record.Exception(() => Read.Bytes(mutant(new(seed))));
            Assert.True(fault is null or InputException, $"Seed {seed}: {fault}");
            refused += fault is null ? 0 : 1;
        }

        Assert.NotEqual(0, refused);
    }

    /// <summary>A word, a number, an innermost list, or an element on one line.</summary>
    [GeneratedRegex(@"\[[^\[\]]*\]|<\w+ [^<>\n]*/>(?=\n)|(?<![<\w/])[\w.\\-]+(?![\w=])")]
    private static partial Regex Word();
}
