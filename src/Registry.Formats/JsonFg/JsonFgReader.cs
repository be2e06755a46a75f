using Registry.Formats.Reading;
using Registry.Model.Plans;

namespace Registry.Formats.JsonFg;

/// <summary>
/// Reads JSON-FG and GeoJSON: a collection, one feature, or a sequence of features. A feature is a unit, or one part of a unit.
/// Its shape is a polygon, a curve polygon, a prism, a polyhedron or several of these; points and lines are refused.
/// </summary>
internal sealed class JsonFgReader : IPlanReader
{
    public string Name => "JSON-FG, GeoJSON";

    public IReadOnlyList<FormatOption> Options => [FormatOption.NameField];

    public bool Recognises(PlanSource source) => source.JsonType is "featurecollection" or "feature";

    public Plan Read(PlanSource source, ReadRequest request)
    {
        var json = source.Json;
        var isSequence = json.Roots.TrueForAll(each => each.Type == "feature");
        if (!isSequence && json.Roots.Count > 1)
        {
            throw json.Fault(json.Roots[1].Whole.Start, "a file holds one plan, but a second object starts here.");
        }

        var slices = isSequence ? [.. json.Roots.Select((each, i) => each.Whole with { Number = i + 1 })] : json.Roots[0].Items;
        return new JsonFgFeatures(json, request.Options).Read(slices);
    }
}
