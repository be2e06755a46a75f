using System.IO.Compression;
using System.Text;
using Registry.Formats.Crs;
using Registry.Formats.Reading;
using Registry.Model;
using Registry.Model.Plans;

namespace Registry.Formats.Gis;

/// <summary>A Shapefile's several files as one zip archive, which is how they are lodged and kept.</summary>
internal static class ShapefileArchive
{
    private static readonly string[] Companions = [".cpg", ".dbf", ".prj", ".shx"];

    public static bool Recognises(ReadOnlyMemory<byte> content)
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

    /// <summary>The same files always give the same bytes, so that lodging them again is known for a repeat.</summary>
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

    public static Plan Read(ReadOnlyMemory<byte> content, ReadOptions options)
    {
        try
        {
            using var zip = new ZipArchive(EncodedText.StreamOver(content));
            var layers = Layers(zip);
            var chosen = LayerPlan.Choose(layers.ConvertAll(layer => Path.GetFileName(layer)), options);
            var stem = layers.First(layer => Path.GetFileName(layer) == chosen);
            return Read(extension => Unzipped(zip, stem + extension), options);
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or ValueException)
        {
            var cause = fault is ValueException ? fault.Message : "the zip archive is damaged or cut short.";
            throw new InputException($"{options.FileName}: {cause}", fault);
        }
    }

    private static Plan Read(Func<string, byte[]?> file, ReadOptions options)
    {
        string? Text(string extension) => file(extension) is { } bytes ? Encoding.UTF8.GetString(bytes).Trim('\uFEFF').Trim() : null;
        var attributes = file(".dbf") ?? throw new ValueException("the .dbf file, which holds the names, is missing.");
        var table = new DbaseTable(attributes, Text(".cpg"));
        var records = new ShapeRecords(file(".shp")!, file(".shx"));
        if (!records.IsSound() || records.Count != table.Count)
        {
            throw new ValueException(records.IsSound()
                ? $"the .shp file has {records.Count} shapes but the .dbf file has {table.Count} rows."
                : "the .shp file is damaged or cut short, or the .shx file is not its own.");
        }

        var plan = new LayerPlan(PlanFormat.Shapefile, options, table.Fields);
        foreach (var record in Enumerable.Range(0, table.Count).Where(record => !table.IsDeleted(record)))
        {
            plan.Add(record + 1, field => table.Text(record, field), () => records.Read(record));
        }

        var crs = Text(".prj") ?? "";
        return plan.ToPlan(Epsg.OfWellKnownText(crs), crs.Split('"').ElementAtOrDefault(1));
    }

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    /// <summary>The paths of its .shp files, less the extension. macOS adds a hidden twin of each file that it zips.</summary>
    private static List<string> Layers(ZipArchive zip) =>
    [
        .. zip.Entries.Where(entry => Same(Path.GetExtension(entry.Name), ".shp") && !entry.Name.StartsWith("._", StringComparison.Ordinal))
            .Select(entry => entry.FullName[..^".shp".Length]),
    ];

    private static byte[]? Unzipped(ZipArchive zip, string path)
    {
        if (zip.Entries.FirstOrDefault(each => Same(each.FullName, path)) is not { } entry)
        {
            return null;
        }

        using var content = entry.Open();
        var bytes = entry.Length is >= 0 and <= Limits.UnzippedBytes
            ? new byte[entry.Length]
            : throw new ValueException($"{Wording.Quoted(entry.Name)} unpacks to more than the limit of 1 GB.");
        content.ReadExactly(bytes);
        return System.IO.Hashing.Crc32.HashToUInt32(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException();
    }
}
