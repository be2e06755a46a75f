using Registry.Formats.Gis;
using Registry.Model;
using Registry.Model.Messages;
using Registry.Model.Plans;

namespace Registry.Formats.Reading;

/// <summary>Reads a file with the first of some readers that recognises its content.</summary>
internal sealed class PlanReaders(IReadOnlyList<IPlanReader> readers)
{
    public IReadOnlyList<IPlanReader> All => readers;

    /// <summary>The formats, for the message about a file that is in none of them.</summary>
    public string FormatNames { get; init; } =
        $"{string.Join(", ", readers.SkipLast(1).Select(reader => reader.Name))} or {readers[^1].Name}";

    /// <exception cref="InputException">The content is not a usable plan, or an option is not for its format.</exception>
    public Plan Read(ReadOnlyMemory<byte> content, ReadRequest request)
    {
        var source = new PlanSource(request.Options.FileName, content);
        var reader = readers.FirstOrDefault(each => each.Recognises(source)) ?? throw Unrecognised(source);
        return ReadWith(reader, source, request);
    }

    /// <summary>The same for a caller that has chosen the reader.</summary>
    public static Plan ReadWith(IPlanReader reader, PlanSource source, ReadRequest request)
    {
        if (FormatOption.All.FirstOrDefault(option => option.IsGiven(request) && !reader.Options.Contains(option)) is { } unused)
        {
            throw new InputException($"{source.FileName}: {unused.Refusal}");
        }

        var plan = reader.Read(source, request);
        if (plan.Units.Count == 0 && plan.Extinguishes.Count == 0 && !reader.MayBeEmpty)
        {
            Message reason = "";
            if (plan.Findings is [var first, ..])
            {
                reason = $" ({first.Wording.TrimEnd('.')})";
            }

            throw new InputException($"{source.FileName}: the plan neither creates nor extinguishes a unit{reason}.");
        }

        return plan;
    }

    private InputException Unrecognised(PlanSource source) => source switch
    {
        { FirstLetter: null } => new($"{source.FileName}: the file is empty."),
        { JsonType: "cityjsonfeature" } =>
            source.Json.Fault(0, "a CityJSONSeq must start with a CityJSON object, which holds its transform."),
        { StartsAsJson: true } =>
            source.Json.Fault(0, "this JSON is not a plan: its \"type\" must be FeatureCollection, Feature or CityJSON."),
        _ when ShapeRecords.Recognises(source.Content.Span) =>
            new($"{source.FileName}: a .shp file has no names; zip it with its .dbf, .shx and .prj files."),
        _ => new($"{source.FileName}: the content is not {FormatNames}."),
    };
}
