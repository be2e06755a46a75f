using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;
using Registry.Model;

namespace Registry.Formats.Reading;

/// <summary>A file's text as UTF-8, whatever it was saved in. The one place where encodings are worked out.</summary>
internal sealed class EncodedText
{
    private static readonly SearchValues<byte> Blanks = SearchValues.Create(" \t\r\n\u001e\u001a\0"u8);
    private static readonly SearchValues<byte> BlanksAndMarks =
        SearchValues.Create([.. " \t\r\n\u001e\u001a\0"u8, 0xEF, 0xBB, 0xBF, 0xFE, 0xFF]);

    private readonly ReadOnlyMemory<byte> bytes;

    public EncodedText(ReadOnlyMemory<byte> content, string fileName)
    {
        FileName = fileName;
        bytes = WideEncoding(content.Span) is { } wide ? Recode(content, wide) : content;
        while (bytes.Span.StartsWith(Encoding.UTF8.Preamble))
        {
            bytes = bytes[Encoding.UTF8.Preamble.Length..];
        }

        bytes = bytes[..(bytes.Span.LastIndexOfAnyExcept(Blanks) + 1)];
    }

    public string FileName { get; }

    /// <summary>The start of the file, in which a format may name its encoding.</summary>
    public string Opening => Encoding.Latin1.GetString(bytes.Span[..Math.Min(bytes.Length, 1000)]);

    /// <summary>The first letter in any encoding, found without decoding the rest.</summary>
    public static char? FirstLetterOf(ReadOnlySpan<byte> content) =>
        content.IndexOfAnyExcept(BlanksAndMarks) is var first and >= 0 ? (char)content[first] : null;

    public static MemoryStream StreamOver(ReadOnlyMemory<byte> memory) => MemoryMarshal.TryGetArray(memory, out var array)
        ? new(array.Array!, array.Offset, array.Count, writable: false)
        : new(memory.ToArray());

    /// <summary>
    /// Valid UTF-8 is taken as such whatever the file declares: editors change the encoding and leave the declaration,
    /// and text in a code page is practically never valid UTF-8. A code page that is not declared is never guessed.
    /// </summary>
    public ReadOnlyMemory<byte> AsUtf8(string? declared = null)
    {
        if (Utf8.IsValid(bytes.Span))
        {
            return bytes;
        }

        if (declared is not null && !declared.StartsWith("utf", StringComparison.OrdinalIgnoreCase) && CodePage(declared) is { } codePage)
        {
            return Recode(bytes, codePage);
        }

        var valid = 0;
        while (Rune.DecodeFromUtf8(bytes.Span[valid..], out _, out var length) == OperationStatus.Done)
        {
            valid += length;
        }

        throw InputException.At(
            FileName,
            $"line {bytes.Span[..valid].Count((byte)'\n') + 1}",
            $"byte 0x{bytes.Span[valid]:X2} is not UTF-8, and the file names no known encoding that has it; save the file as UTF-8.");
    }

    public static Encoding? CodePage(string name) =>
        name.ToLowerInvariant() is "iso-8859-1" or "iso8859-1" or "latin1" or "latin-1"
            ? CodePagesEncodingProvider.Instance.GetEncoding(1252) // What programs that declare Latin-1 really write.
            : CodePagesEncodingProvider.Instance.GetEncoding(name);

    /// <summary>From the byte-order mark, or from the zero bytes of the first letter, which is ASCII in every format.</summary>
    private static Encoding? WideEncoding(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => new UTF32Encoding(bigEndian: false, false, true),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, false, true),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(bigEndian: false, false, true),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(bigEndian: true, false, true),
        _ => null,
    };

    private ReadOnlyMemory<byte> Recode(ReadOnlyMemory<byte> content, Encoding encoding)
    {
        using var source = Encoding.CreateTranscodingStream(StreamOver(content), encoding, Encoding.UTF8);
        using var recoded = new MemoryStream(content.Length + 1024);
        try
        {
            source.CopyTo(recoded);
        }
        catch (DecoderFallbackException cause)
        {
            throw new InputException($"{FileName}: the file starts as {encoding.WebName} text, but is cut short or is not text.", cause);
        }

        return recoded.GetBuffer().AsMemory(0, (int)recoded.Length);
    }
}
