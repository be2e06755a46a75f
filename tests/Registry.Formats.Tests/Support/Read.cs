using System.Text;
using Registry.Model;
using Registry.Model.Plans;

namespace Registry.Formats.Tests.Support;

internal static class Read
{
    public static ReadOptions Plainly { get; } = new("P1.file");

    public static Plan Bytes(byte[] content, ReadOptions? options = null) => PlanFiles.Read(content, options ?? Plainly);

    public static Plan Text(string text, ReadOptions? options = null) => Bytes(Encoding.UTF8.GetBytes(text), options);

    public static Plan Sample(string name) => Text(Checkout.Sample(name));

    /// <summary>Demands a refusal on one line that names the file and holds these words.</summary>
    public static void Refuses(Func<Plan> read, string words)
    {
        var message = Assert.Throws<InputException>(read).Message;
        Assert.StartsWith(Plainly.FileName, message, StringComparison.Ordinal);
        Assert.Contains(words, message, StringComparison.Ordinal);
        Assert.DoesNotContain('\n', message);
    }

    /// <summary>Replaces text that must be there, so that a changed sample cannot make a test empty.</summary>
    public static string With(this string text, string old, string replacement)
    {
        Assert.Contains(old, text, StringComparison.Ordinal);
        return text.Replace(old, replacement, StringComparison.Ordinal);
    }
}
