using System.IO.Compression;
using Registry.Formats.Reading;

namespace Registry.Formats.Gis;

/// <summary>A Shapefile's several files as one zip archive, which is how they are lodged and kept.</summary>
internal static class ShapefileArchive
{
    private static readonly string[] Companions = [".cpg", ".dbf", ".prj", ".shx"];

    public static bool HasShapefile(ReadOnlyMemory<byte> content)
    {
        try
        {
            using var zip = content.Span.StartsWith("PK\u0003\u0004"u8) ? new ZipArchive(EncodedText.StreamOver(content)) : null;
            return zip is not null && Layers(zip).Count > 0;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>The same files always give the same bytes, so that a second lodgement of them is recognised as a repeat.</summary>
    public static byte[] Pack(string path, byte[] shapes)
    {
        var stem = Path.GetFileNameWithoutExtension(path);
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            void Add(string extension, Stream content)
            {
                var entry = zip.CreateEntry(stem + extension, CompressionLevel.Fastest);
                entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var output = entry.Open();
                content.CopyTo(output);
            }

            Add(".shp", new MemoryStream(shapes));
            var beside = Directory.GetFiles(Path.GetDirectoryName(Path.GetFullPath(path))!);
            foreach (var extension in Companions)
            {
                var names = beside.Where(file => Same(Path.GetFileName(file), stem + extension));
                if (names.OrderBy(file => Path.GetFileNameWithoutExtension(file) != stem).FirstOrDefault() is { } companion)
                {
                    using var file = File.OpenRead(companion);
                    Add(extension, file);
                }
            }
        }

        return packed.ToArray();
    }

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    /// <summary>The paths of its .shp files, less the extension. macOS adds a hidden twin of each file that it zips.</summary>
    public static List<string> Layers(ZipArchive zip) =>
    [
        .. zip.Entries.Where(entry => Same(Path.GetExtension(entry.Name), ".shp") && !entry.Name.StartsWith("._", StringComparison.Ordinal))
            .Select(entry => entry.FullName[..^".shp".Length]),
    ];

    public static byte[]? Unzipped(ZipArchive zip, string path)
    {
        if (zip.Entries.FirstOrDefault(each => Same(each.FullName, path)) is not { } entry)
        {
            return null;
        }

        using var content = entry.Open();
        if (entry.Length is < 0 or > Limits.MaxUnzippedBytes)
        {
            throw new ValueException($"{Excerpt.Quoted(entry.Name)} unpacks to more than the limit of 1 GB.");
        }

        var bytes = new byte[entry.Length];
        content.ReadExactly(bytes);
        return System.IO.Hashing.Crc32.HashToUInt32(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException();
    }
}
