using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;

namespace Registry.Formats.Tables;

/// <summary>
/// Decodes a text file that need not say how it is encoded. Unicode is recognised from its bytes. A code page cannot be,
/// so Windows-1252 is assumed only where the result reads as Western European words, and the caller is told.
/// </summary>
public static partial class PlainText
{
    private const int Western = 1252;
    private const int MinUtf16Zeros = 8;

    static PlainText() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static (string Text, bool IsAssumed) Decode(byte[] content, string file, string? encodingName)
    {
        var known = FromByteOrderMark(content) ?? Named(encodingName) ?? FromBytes(content);
        try
        {
            var strict = Encoding.GetEncoding(known ?? Western, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
            var text = strict.GetString(content).TrimStart('\ufeff');
            if (text.IndexOf('\0', StringComparison.Ordinal) is >= 0 and var zero)
            {
                throw InputException.At(file, LineOf(text, zero), "there is a zero byte, so this is not a text file, or is damaged.");
            }

            return known is null && NotWestern().Match(text) is { Success: true } odd
                ? throw InputException.At(file, LineOf(text, odd.Index), UnknownEncoding(odd.Value))
                : (text, known is null);
        }
        catch (DecoderFallbackException error)
        {
            var expected = Encoding.GetEncoding(known ?? Western).WebName;
            throw InputException.At(file, $"byte {error.Index + 1}", $"the text is not valid {expected}.");
        }
    }

    public static Finding Assumption(string file) =>
        Rules.Mended.Note($"{file} is not Unicode and was read as Windows-1252; {Mention.Option("encoding")} names another code page.");

    private static string LineOf(string text, int index) => $"line {text.AsSpan(0, index).Count('\n') + 1}";

    private static Message UnknownEncoding(string odd) =>
        $"the file is not Unicode, and '{odd}' does not look like Windows-1252; "
        + $"name its code page, such as windows-1250, with {Mention.Option("encoding")}.";

    private static int? FromByteOrderMark(byte[] content) => content switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8.CodePage,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.CodePage,
        [0xFF, 0xFE, ..] => Encoding.Unicode.CodePage,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode.CodePage,
        _ => null,
    };

    private static int? Named(string? name)
    {
        try
        {
            return name is null ? null : Encoding.GetEncoding(name).CodePage;
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException($"'{name}' is not an encoding: write a name such as windows-1250 or shift_jis.", error);
        }
    }

    /// <summary>In UTF-16 each letter of the headings has a zero byte, which other text has only by accident.</summary>
    private static int? FromBytes(byte[] content)
    {
        int Zeros(int parity) => content.Take(4096).Where((value, index) => value == 0 && index % 2 == parity).Count();
        return (Zeros(0), Zeros(1)) switch
        {
            ( < MinUtf16Zeros, < MinUtf16Zeros) => Utf8.IsValid(content) ? Encoding.UTF8.CodePage : null,
            var (even, odd) => (odd > even ? Encoding.Unicode : Encoding.BigEndianUnicode).CodePage,
        };
    }

    // A run of accented letters, a symbol that is a letter in other code pages, or UTF-8 amid something else.
    [GeneratedRegex(@"[^\x00-\x7F]{4,}|[\x80-\x9F£¥¹³¼¾¿¯]\p{L}|\p{L}[\x80-\x9F£¥¹¼¾¿¯]|Ã[\xA0-\xBF]")]
    private static partial Regex NotWestern();
}
