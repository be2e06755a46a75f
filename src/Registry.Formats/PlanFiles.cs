using System.Text;
using Registry.Formats.CityJson;
using Registry.Formats.Gis;
using Registry.Formats.JsonFg;
using Registry.Formats.LandXml;
using Registry.Formats.Reading;
using Registry.Model;
using Registry.Model.Plans;

namespace Registry.Formats;

/// <summary>Turns a file into a plan, knowing the format from the content. Shapes are kept as drawn, however broken.</summary>
public static class PlanFiles
{
    // Only the formats that this public class has always read. The program's own list is PlanFormats, in Registry.Dealings.
    private static readonly PlanReaders Readers =
        new([new LandXmlReader(), new JsonFgReader(), new CityJsonReader(), new GeoPackageReader(), new ShapefileReader()])
        {
            FormatNames = "LandXML, IFC, JSON-FG, GeoJSON, CityJSON, a GeoPackage or a Shapefile",
        };

    /// <summary>Whether the content is for <see cref="Read"/> rather than the IFC reader, which takes zip archives too.</summary>
    public static bool Recognises(ReadOnlyMemory<byte> content) =>
        EncodedText.FirstLetterOf(content.Span) is '<' or '{' || GeoPackageReader.IsSqlite(content.Span)
        || ShapefileArchive.HasShapefile(content);

    /// <exception cref="InputException">The content is not a usable plan.</exception>
    public static Plan Read(ReadOnlyMemory<byte> content, ReadOptions options) => Readers.Read(content, new(options));

    /// <summary>
    /// A file on disk as one document. A Shapefile is several files, so it is zipped with those beside it; anything else is as it was.
    /// </summary>
    public static (string Name, byte[] Content) Gathered(string path, byte[] content)
    {
        if (GeoPackageReader.IsSqlite(content) && new FileInfo($"{path}-wal") is { Exists: true, Length: > 0 })
        {
            throw new InputException($"{path}: another program has changes to it that are not yet written; close it there first.");
        }

        var name = Path.GetFileName(path);
        return ShapeRecords.Recognises(content) ? ($"{name}.zip", ShapefileArchive.Pack(path, content)) : (name, content);
    }

    /// <summary>A profile's file, in any encoding, as the text that <see cref="ReadOptions.Profile"/> takes.</summary>
    public static string ProfileText(byte[] content, string fileName) => EncodedText.FirstLetterOf(content) == '{'
        ? Encoding.UTF8.GetString(new EncodedText(content, fileName).AsUtf8().Span)
        : throw new InputException($"{fileName}: a profile must be a JSON object.");
}
