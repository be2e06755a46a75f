using Registry.Formats.CityJson;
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
    /// <summary>Whether the content starts like one of the formats that <see cref="Read"/> takes. IFC has a reader of its own.</summary>
    public static bool Recognises(ReadOnlyMemory<byte> content) => EncodedText.FirstLetterOf(content.Span) is '<' or '{';

    /// <exception cref="InputException">The content is not a usable plan.</exception>
    public static Plan Read(ReadOnlyMemory<byte> content, ReadOptions options)
    {
        var text = new EncodedText(content, options.FileName);
        var plan = text.FirstLetter switch
        {
            null => throw new InputException($"{options.FileName}: the file is empty."),
            '<' => LandXmlReader.Read(text, options),
            '{' or '/' => ReadJson(new JsonText(text), options),
            _ => throw NotAPlan(options),
        };

        if (plan.Units.Count == 0 && plan.Extinguishes.Count == 0)
        {
            var reason = plan.Findings.Count > 0 ? $" ({plan.Findings[0].Message.TrimEnd('.')})" : "";
            throw new InputException($"{options.FileName}: the plan neither creates nor extinguishes a unit{reason}.");
        }

        return plan;
    }

    private static Plan ReadJson(JsonText json, ReadOptions options) => json.Roots.FirstOrDefault()?.Type switch
    {
        "featurecollection" or "feature" => JsonFgReader.Read(json, options),
        "cityjson" => CityJsonReader.Read(json, options),
        "cityjsonfeature" => throw json.Fault(0, "a CityJSONSeq must start with a CityJSON object, which holds its transform."),
        _ => throw json.Fault(0, "this JSON is not a plan: its \"type\" must be FeatureCollection, Feature or CityJSON."),
    };

    private static InputException NotAPlan(ReadOptions options) =>
        new($"{options.FileName}: the content is not LandXML, IFC, JSON-FG, GeoJSON or CityJSON.");
}
