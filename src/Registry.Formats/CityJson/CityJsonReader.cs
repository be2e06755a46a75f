using System.Text.Json;
using Registry.Formats.Json;
using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Findings;
using Registry.Model.Plans;

namespace Registry.Formats.CityJson;

/// <summary>
/// Reads CityJSON 1.0 to 2.0 and CityJSONSeq. Each object with a solid is a unit, at the highest level of detail that has one.
/// An object with no geometry at all is a unit only if it is a remainder or of a secondary class. Surfaces, lines and points are not read.
/// </summary>
internal sealed class CityJsonReader : IPlanReader
{
    public string Name => "CityJSON";

    public IReadOnlyList<FormatOption> Options => [FormatOption.NameField];

    public bool Recognises(PlanSource source) => source.JsonType == "cityjson";

    public Plan Read(PlanSource source, ReadRequest request)
    {
        var json = source.Json;
        var root = json.Roots[0];
        if (json.Roots.Skip(1).FirstOrDefault(line => line.Type != "cityjsonfeature") is { } unexpected)
        {
            throw json.Fault(unexpected.Whole.Start, "after its first line, a CityJSONSeq holds only CityJSONFeature objects.");
        }

        var header = PlanHeader.Read(json, PlanFormat.CityJson, request.Options);
        var crs = root["metadata"] is { } metadata
            ? json.Read(metadata, value => value.Member("referenceSystem") is { } name ? JsonCrs.Read(name) : null)
            : null;
        var solids = new CityJsonSolids(json, root);
        var items = json.Roots.SelectMany(line =>
        {
            var vertices = solids.VerticesOf(line);
            return line.Items.Select(slice => (Slice: slice, Vertices: vertices));
        }).ToArray();

        CityObject Read(JsonElement body, JsonSlice slice, Point3[] vertices)
        {
            var attributes = body.Member("attributes");
            if (header.SkippedName(attributes, slice.Key) is { } skipped)
            {
                return new(slice, skipped, null, [], false);
            }

            var properties = new UnitProperties(attributes, header, isForeign: true);
            var geometries = body.Member("geometry")?.Each("\"geometry\"", geometry => geometry) ?? [];
            var shapes = Array.ConvertAll(solids.AtHighestDetail(geometries, vertices), properties.Open.Reopened);
            return new(slice, properties.Name is "" ? slice.Key! : properties.Name, properties, shapes, geometries.Length > 0);
        }

        var objects = JsonText.ReadAll(items.Length, i => json.Read(items[i].Slice, body => Read(body, items[i].Slice, items[i].Vertices)));
        var collector = new UnitCollector(header, objects.Length, (number, cause) => json.Fault(objects[number - 1].Slice, cause));
        Collect(objects, collector);
        return collector.ToPlan(crs?.Srid);
    }

    private static void Collect(CityObject[] objects, UnitCollector collector)
    {
        // City models give one name to a building and all its parts, or to a whole estate: their ids tell those apart.
        var repeated = objects.Where(each => each is { IsUnit: true, Properties.Part: null })
            .CountBy(each => each.Name, StringComparer.OrdinalIgnoreCase)
            .Where(count => count.Value > 1).Select(count => count.Key).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (index, each) in objects.Index())
        {
            if (each.Properties is null)
            {
                collector.Skip(each.Name);
            }
            else if (each.IsUnit)
            {
                var id = each.Slice.Key!;
                collector.Add(index + 1, repeated.Contains(each.Name) ? id : each.Name, id, each.Properties, each.Shapes);
            }
        }

        void Warn(IEnumerable<string> names, string what)
        {
            if (names.Distinct().ToArray() is [_, ..] listed)
            {
                collector.Findings.Add(Rules.LeftOut.Warning($"{what}: {Excerpt.Listed(listed)}."));
            }
        }

        var others = objects.Where(each => each is { IsUnit: false, Properties: not null }).ToArray();
        Warn(others.Where(each => each.HasGeometry).Select(each => each.Slice.Key!), "These objects have no solid, so they are not units");
        Warn(
            others.Where(each => each.HasRights).Select(each => each.Slice.Key!),
            "The owners and encumbrances of these objects are not read, since only an object with a solid is a unit");
        Warn(repeated, "Objects that share these names are named by their ids instead");
    }

    /// <summary>An object that is skipped has no properties.</summary>
    private sealed record CityObject(JsonSlice Slice, string Name, UnitProperties? Properties, Shape[] Shapes, bool HasGeometry)
    {
        public bool HasRights => Properties is { Unit: var unit } && unit.Owners.Count + unit.Encumbrances.Count > 0;

        public bool IsUnit => Properties is { Unit: var unit }
            && (Shapes.Length > 0 || (!HasGeometry && (unit.IsRemainder || !unit.Class.IsPrimary)));
    }
}
