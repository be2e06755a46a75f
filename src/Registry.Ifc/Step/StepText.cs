using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Registry.Ifc.Step;

/// <summary>The string escapes of ISO 10303-21, both ways.</summary>
internal static partial class StepText
{
    private const int Latin1 = 28591;

    public static string Decode(ReadOnlySpan<byte> raw, Entity owner)
    {
        if (Ascii.IsValid(raw) && raw.IndexOfAny("\\'\r\n\0"u8) < 0)
        {
            return Encoding.ASCII.GetString(raw);
        }

        var isUtf8 = Utf8.IsValid(raw);
        var text = isUtf8 ? Encoding.UTF8.GetString(raw) : CodePage(1252).GetString(raw);
        if (!isUtf8)
        {
            owner.File.FirstTextInCodePage ??= text;
        }

        // Line breaks are not part of a string, and may fall inside an escape. A backslash that starts no escape stands for itself.
        var page = Latin1;
        var decoded = Escape().Replace(text.Replace("\r", "").Replace("\n", "").Replace("''", "'"), escape =>
        {
            var argument = escape.Groups["argument"].Value;
            switch (escape.Value[1..Math.Min(3, escape.Length)])
            {
                case @"\":
                    return @"\";
                case @"S\":
                    return CodePage(page).GetString([(byte)(argument[0] + 128)]);
                case @"X\":
                    return Encoding.Latin1.GetString(Convert.FromHexString(argument));
                case "X2" when argument.Length % 4 == 0 && escape.Value.EndsWith(@"\X0\", StringComparison.Ordinal):
                    return Encoding.BigEndianUnicode.GetString(Convert.FromHexString(argument));
                case "X4" when argument.Length % 8 == 0 && escape.Value.EndsWith(@"\X0\", StringComparison.Ordinal):
                    return new UTF32Encoding(bigEndian: true, byteOrderMark: false).GetString(Convert.FromHexString(argument));
                case ['P', var part]:
                    page = Latin1 + (part - 'A');
                    return "";
                default:
                    throw owner.FatalFault(@"one of its strings has a broken \X2\ or \X4\ escape");
            }
        });
        return decoded.Replace('\0', '\uFFFD');
    }

    /// <summary>The text in quotes, with everything but printable ASCII escaped.</summary>
    public static string Encode(string text)
    {
        var encoded = new StringBuilder("'");
        foreach (var rune in text.EnumerateRunes())
        {
            switch (rune.Value)
            {
                case '\'' or '\\':
                    encoded.Append((char)rune.Value, 2);
                    break;
                case >= ' ' and <= '~':
                    encoded.Append((char)rune.Value);
                    break;
                case <= char.MaxValue:
                    encoded.Append(CultureInfo.InvariantCulture, $@"\X2\{rune.Value:X4}\X0\");
                    break;
                default:
                    encoded.Append(CultureInfo.InvariantCulture, $@"\X4\{rune.Value:X8}\X0\");
                    break;
            }
        }

        return encoded.Append('\'').ToString();
    }

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number) ?? Encoding.Latin1;

    [GeneratedRegex(
        @"\\\\|\\S\\(?<argument>[ -~])|\\P[A-I]\\|\\X\\(?<argument>[0-9A-Fa-f]{2})|\\X[24]\\(?<argument>[0-9A-Fa-f]*)(\\X0\\)?")]
    private static partial Regex Escape();
}
