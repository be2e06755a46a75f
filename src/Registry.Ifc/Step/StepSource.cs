using System.IO.Compression;
using System.IO.Hashing;
using System.Text;

namespace Registry.Ifc.Step;

/// <summary>Gets at the STEP text in a file, which may be zipped or saved as UTF-16.</summary>
internal static class StepSource
{
    private const int SniffedBytes = 4096;

    public static bool Recognises(ReadOnlySpan<byte> bytes) =>
        IsZip(bytes) || IsStep(Decoded(bytes[..Math.Min(bytes.Length, SniffedBytes)].ToArray()).Span);

    public static StepFile Open(ReadOnlyMemory<byte> bytes)
    {
        if (bytes.Length > IfcLimits.MaxBytes)
        {
            throw new StepException("as a whole", $"it is larger than the limit of {IfcLimits.MaxBytes >> 20} MB");
        }

        var text = Decoded(IsZip(bytes.Span) ? Unzipped(bytes) : bytes);
        return IsStep(text.Span) ? new(text) : throw new StepException("line 1", "an IFC file starts with ISO-10303-21");
    }

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes.StartsWith("PK\x03\x04"u8);

    private static bool IsStep(ReadOnlySpan<byte> text) => Ascii.EqualsIgnoreCase(new StepCursor(text, 0).TakeWord(), "ISO-10303-21"u8);

    private static ReadOnlyMemory<byte> Decoded(ReadOnlyMemory<byte> bytes) => bytes.Span switch
    {
        [0xEF, 0xBB, 0xBF, ..] => bytes[3..],
        [0xFF, 0xFE, ..] => Transcoded(Encoding.Unicode, bytes[2..]),
        [0xFE, 0xFF, ..] => Transcoded(Encoding.BigEndianUnicode, bytes[2..]),
        [not 0, 0, not 0, 0, ..] => Transcoded(Encoding.Unicode, bytes),
        [0, not 0, 0, not 0, ..] => Transcoded(Encoding.BigEndianUnicode, bytes),
        _ => bytes,
    };

    private static byte[] Transcoded(Encoding from, ReadOnlyMemory<byte> bytes) => Encoding.Convert(from, Encoding.UTF8, bytes.ToArray());

    private static byte[] Unzipped(ReadOnlyMemory<byte> bytes)
    {
        const string Place = "in the zip archive";
        try
        {
            using var archive = new ZipArchive(new MemoryStream(bytes.ToArray()));
            var models = archive.Entries.Where(IsModel).ToArray();
            if (models is not [var model])
            {
                throw new StepException(Place, $"there are {models.Length} .ifc files, and an .ifczip holds exactly one");
            }

            if (model.Length < 0 || model.Length > Math.Min(IfcLimits.MaxBytes, (long)bytes.Length * IfcLimits.MaxPackingRatio))
            {
                throw new StepException(
                    Place,
                    $"the model unpacks to {model.Length:N0} bytes, and the limits are {IfcLimits.MaxBytes >> 20} MB "
                    + $"and {IfcLimits.MaxPackingRatio} times the archive's size");
            }

            // Only as much as the archive declares is ever unpacked.
            // The library does not verify the checksum, and one damaged digit could move a boundary, so it is verified here.
            var text = new byte[model.Length];
            using var stream = model.Open();
            stream.ReadExactly(text);
            return Crc32.HashToUInt32(text) == model.Crc32 ? text : throw new InvalidDataException();
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new StepException(Place, "the data is damaged, cut short or encrypted");
        }
    }

    // macOS adds a hidden "._" twin of each file.
    private static bool IsModel(ZipArchiveEntry entry) =>
        entry.Name.EndsWith(".ifc", StringComparison.OrdinalIgnoreCase) && !entry.Name.StartsWith("._", StringComparison.Ordinal);
}
