using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using Registry.Formats.Reading;

namespace Registry.Formats.Gis;

/// <summary>The attributes in a Shapefile's .dbf. A code page that neither it nor the .cpg names is never guessed.</summary>
internal sealed class DbaseTable
{
    private const int DescriptorBytes = 32;
    private const int LanguageDriverOffset = 29;
    private const byte EndOfDescriptors = 0x0D;

    private readonly byte[] bytes;
    private readonly Encoding? codePage;
    private readonly int firstRecord;
    private readonly int recordBytes;
    private readonly List<(int Offset, int Length, char Type)> layout = [];

    /// <param name="bytes">The .dbf file.</param>
    /// <param name="declared">The text of the .cpg file, if there is one.</param>
    public DbaseTable(byte[] bytes, string? declared)
    {
        if (bytes.Length <= DescriptorBytes)
        {
            throw Damaged();
        }

        this.bytes = bytes;
        Count = BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(4));
        firstRecord = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(8));
        recordBytes = BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(10));
        codePage = string.IsNullOrEmpty(declared) ? OfLanguageDriver(bytes[LanguageDriverOffset]) : Named(declared);
        if (Count < 0 || firstRecord + ((long)Count * recordBytes) > bytes.Length)
        {
            throw Damaged();
        }

        // Each record starts with its deletion mark.
        var offset = 1;
        for (var at = DescriptorBytes; at + DescriptorBytes <= firstRecord && bytes[at] != EndOfDescriptors; at += DescriptorBytes)
        {
            var name = bytes.AsSpan(at, 11);
            Fields.Add(Decoded(name.IndexOf((byte)0) is var end and >= 0 ? name[..end] : name));
            layout.Add((offset, bytes[at + 16], (char)bytes[at + 11]));
            offset += layout[^1].Length;
        }

        if (offset > recordBytes)
        {
            throw Damaged();
        }
    }

    public int Count { get; }

    public List<string> Fields { get; } = [];

    public bool IsDeleted(int record) => bytes[firstRecord + (record * recordBytes)] == '*';

    /// <summary>Null for a blank, which a number marks with asterisks and a flag with a question mark.</summary>
    public string? Text(int record, int field)
    {
        var (offset, length, type) = layout[field];
        var text = Decoded(bytes.AsSpan(firstRecord + (record * recordBytes) + offset, length).Trim(" \0"u8));
        return (type, text) switch
        {
            (_, "") or ('N' or 'F', ['*', ..]) or ('L', "?") => null,
            ('N' or 'F', _) => FieldNumbers.Text(text),
            ('L', "T" or "t" or "Y" or "y") => "true",
            ('L', "F" or "f" or "N" or "n") => "false",
            _ => text,
        };
    }

    private static ValueException Damaged() => new("the .dbf file is damaged or cut short.");

    private static Encoding? OfLanguageDriver(byte driver) => driver switch
    {
        0x01 => EncodedText.CodePage("ibm437"),
        0x02 => EncodedText.CodePage("ibm850"),
        0x03 or 0x57 or 0x58 or 0x59 => EncodedText.CodePage("windows-1252"),
        0x13 or 0x7B => EncodedText.CodePage("shift_jis"),
        0x26 or 0x65 => EncodedText.CodePage("cp866"),
        0x4D or 0x7A => EncodedText.CodePage("gb2312"),
        0x4E or 0x79 => EncodedText.CodePage("ks_c_5601-1987"),
        0x4F or 0x78 => EncodedText.CodePage("big5"),
        0x64 => EncodedText.CodePage("ibm852"),
        0xC8 => EncodedText.CodePage("windows-1250"),
        0xC9 => EncodedText.CodePage("windows-1251"),
        0xCA => EncodedText.CodePage("windows-1254"),
        0xCB => EncodedText.CodePage("windows-1253"),
        0xCC => EncodedText.CodePage("windows-1257"),
        _ => null,
    };

    /// <summary>Esri writes 1252 or ANSI 1252 for a Windows code page, and 88591 for ISO 8859-1.</summary>
    private static Encoding? Named(string name) => EncodedText.CodePage(name) ?? string.Concat(name.Where(char.IsAsciiDigit)) switch
    {
        ['8', '8', '5', '9', .. var part] => EncodedText.CodePage($"iso-8859-{part}"),
        { Length: 3 or 4 } number => CodePagesEncodingProvider.Instance.GetEncoding(int.Parse(number, CultureInfo.InvariantCulture)),
        _ => null,
    };

    private string Decoded(ReadOnlySpan<byte> text) => Utf8.IsValid(text) ? Encoding.UTF8.GetString(text)
        : codePage?.GetString(text) ?? throw new ValueException(
            $"{Excerpt.Quoted(Encoding.UTF8.GetString(text))} is not UTF-8; name its code page, such as 1252, in a .cpg file.");
}
