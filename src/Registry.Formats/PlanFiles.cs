using System.Text;
using Registry.Formats.CityJson;
using Registry.Formats.Gis;
using Registry.Formats.Json;
using Registry.Formats.JsonFg;
using Registry.Formats.LandXml;
using Registry.Formats.Reading;
using Registry.Model;
using Registry.Model.Plans;

namespace Registry.Formats;

/// <summary>Turns a file into a plan, knowing the format from the content. Shapes are kept as drawn, however broken.</summary>
public static class PlanFiles
{
    /// <summary>Whether the content is for <see cref="Read"/> rather than the IFC reader, which takes zip archives too.</summary>
    public static bool Recognises(ReadOnlyMemory<byte> content) =>
        EncodedText.FirstLetterOf(content.Span) is '<' or '{' || GeoPackageLayer.Recognises(content.Span)
        || ShapefileArchive.Recognises(content);

    /// <exception cref="InputException">The content is not a usable plan.</exception>
    public static Plan Read(ReadOnlyMemory<byte> content, ReadOptions options)
    {
        var plan = ReadAny(content, options);
        RefuseIdleOptions(options, plan.Format);
        if (plan.Units.Count == 0 && plan.Extinguishes.Count == 0)
        {
            var reason = plan.Findings.Count > 0 ? $" ({plan.Findings[0].Message.TrimEnd('.')})" : "";
            throw new InputException($"{options.FileName}: the plan neither creates nor extinguishes a unit{reason}.");
        }

        return plan;
    }

    /// <summary>
    /// A file on disk as one document. A Shapefile is several files, so it is zipped with those beside it; anything else is as it was.
    /// </summary>
    public static (string Name, byte[] Content) Gathered(string path, byte[] content)
    {
        if (GeoPackageLayer.Recognises(content) && new FileInfo($"{path}-wal") is { Exists: true, Length: > 0 })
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

    /// <summary>An option that would do nothing is more likely a wrong file than a harmless word.</summary>
    internal static void RefuseIdleOptions(ReadOptions options, PlanFormat format)
    {
        if (IdleOption(options, format) is { } idle)
        {
            throw new InputException($"{options.FileName}: {idle}, which this file is not.");
        }
    }

    private static Plan ReadAny(ReadOnlyMemory<byte> content, ReadOptions options) => EncodedText.FirstLetterOf(content.Span) switch
    {
        null => throw new InputException($"{options.FileName}: the file is empty."),
        '<' => LandXmlReader.Read(new(content, options.FileName), options),
        '{' or '/' => ReadJson(new JsonText(new(content, options.FileName)), options),
        _ when GeoPackageLayer.Recognises(content.Span) => GeoPackageLayer.Read(content, options),
        _ when ShapefileArchive.Recognises(content) => ShapefileArchive.Read(content, options),
        _ when ShapeRecords.Recognises(content.Span) =>
            throw new InputException($"{options.FileName}: a .shp file has no names; zip it with its .dbf, .shx and .prj files."),
        _ => throw NotAPlan(options),
    };

    private static string? IdleOption(ReadOptions options, PlanFormat format) => (options, format) switch
    {
        ({ Profile: not null }, not PlanFormat.LandXml) => "--profile is for LandXML",
        ({ NameField: not null }, PlanFormat.LandXml or PlanFormat.Ifc) => "--name-field is for JSON, a GeoPackage or a Shapefile",
        ({ Layer: not null }, not (PlanFormat.GeoPackage or PlanFormat.Shapefile)) => "--layer is for a GeoPackage or a zip of Shapefiles",
        _ => null,
    };

    private static Plan ReadJson(JsonText json, ReadOptions options) => json.Roots.FirstOrDefault()?.Type switch
    {
        "featurecollection" or "feature" => JsonFgReader.Read(json, options),
        "cityjson" => CityJsonReader.Read(json, options),
        "cityjsonfeature" => throw json.Fault(0, "a CityJSONSeq must start with a CityJSON object, which holds its transform."),
        _ => throw json.Fault(0, "this JSON is not a plan: its \"type\" must be FeatureCollection, Feature or CityJSON."),
    };

    private static InputException NotAPlan(ReadOptions options) =>
        new($"{options.FileName}: the content is not LandXML, IFC, JSON-FG, GeoJSON, CityJSON, a GeoPackage or a Shapefile.");
}
