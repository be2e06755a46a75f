using System.Text;
using System.Text.RegularExpressions;

namespace Registry.Model;

/// <summary>Text as a reader sees it. <c>ladm.visible_text</c> lists the same characters, and also composes accents.</summary>
internal static partial class VisibleText
{
    /// <summary>A cell of braille with no dots, which looks like a space.</summary>
    private const char BlankBraille = '\u2800';

    /// <summary>Without invisible characters, and with one plain space for each run of spaces of any kind.</summary>
    public static string Of(string text)
    {
        var visible = Ascii.IsValid(text) ? text : Invisible().Replace(text, "").Replace(BlankBraille, ' ');
        return string.Join(' ', visible.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>Names or title references with the same key are the same.</summary>
    public static string Key(string text) => Of(text).ToUpperInvariant();

    /// <summary>
    /// Unicode's default ignorable code points and its annotation marks. The surrogate pairs are U+1BCA0 to U+1BCA3,
    /// U+1D173 to U+1D17A, and U+E0000 to U+E0FFF.
    /// </summary>
    [GeneratedRegex(
        @"[\u00AD\u034F\u061C\u115F\u1160\u17B4\u17B5\u180B-\u180F\u200B-\u200F\u202A-\u202E\u2060-\u206F\u3164\uFE00-\uFE0F\uFEFF\uFFA0"
        + @"\uFFF0-\uFFFB]|\uD82F[\uDCA0-\uDCA3]|\uD834[\uDD73-\uDD7A]|[\uDB40-\uDB43][\uDC00-\uDFFF]")]
    private static partial Regex Invisible();
}
