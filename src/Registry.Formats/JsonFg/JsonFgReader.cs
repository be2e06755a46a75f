using System.Text.Json;
using Registry.Formats.Crs;
using Registry.Formats.Json;
using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Findings;
using Registry.Model.Plans;

namespace Registry.Formats.JsonFg;

/// <summary>Reads JSON-FG and GeoJSON: a collection, one feature, or a sequence of features.</summary>
internal static class JsonFgReader
{
    /// <summary>A shape narrower than this, in the range of longitude and latitude, is in degrees rather than metres.</summary>
    private const double WidestInDegrees = 0.5;

    public static Plan Read(JsonText json, ReadOptions options)
    {
        var root = json.Roots[0];
        var isSequence = json.Roots.TrueForAll(each => each.Type == "feature");
        if (!isSequence && json.Roots.Count > 1)
        {
            throw json.Fault(json.Roots[1].Whole.Start, "a file holds one plan, but a second object starts here.");
        }

        var header = PlanHeader.Read(json, PlanFormat.JsonFg, options);
        var crs = root["coordRefSys"] is { } stated ? json.Read(stated, JsonCrs.Read) : null;
        var oldCrs = root["crs"] is { } old ? json.Read(old, JsonCrs.ReadOld) : null;
        var slices = isSequence ? [.. json.Roots.Select((each, i) => each.Whole with { Number = i + 1 })] : root.Items;
        var features = json.ReadAll(slices, (feature, _) => ReadFeature(feature, header, crs, oldCrs, options));

        var collector = new UnitCollector(json, header);
        foreach (var (slice, feature) in slices.Zip(features))
        {
            if (feature.Properties is null)
            {
                collector.Skip(feature.Name);
            }
            else
            {
                collector.Add(slice, feature.Name, feature.Id ?? feature.Name, feature.Properties, feature.Shapes);
            }
        }

        if (features.Where(feature => feature.HasStrayHeights).Select(feature => feature.Name).ToArray() is [_, ..] flattened)
        {
            collector.Findings.Add(Rules.LeftOut.Note(
                $"Heights on a polygon's corners are not read: only \"lower\" and \"upper\" limit it ({Wording.Listed(flattened)})."));
        }

        return collector.ToPlan(CommonSrid(json, slices, features, crs ?? oldCrs));
    }

    private static Feature ReadFeature(JsonElement feature, PlanHeader header, NamedCrs? crs, NamedCrs? oldCrs, ReadOptions options)
    {
        var stated = feature.Member("properties");
        if (options.Skip is { } skip && stated?.Member("name")?.Text("\"name\"") is { } candidate && skip.IsMatch(candidate))
        {
            return new(candidate, null, null, []);
        }

        var properties = new UnitProperties(stated, header);
        var name = properties.Unit.Name is { Length: > 0 } given ? given : properties.OutlineOf?.Name ?? throw new JsonValueException(
            $"it has no \"name\" property{(properties.Unread.Count > 0 ? $", only {Wording.Listed(properties.Unread)}" : "")}.");
        var (id, place) = (feature.Member("id")?.Text("\"id\""), feature.Member("place"));
        if ((place ?? feature.Member("geometry")) is not { } geometry)
        {
            return new(name, id, properties, []);
        }

        crs = (geometry.Member("coordRefSys") ?? feature.Member("coordRefSys")) is { } own ? JsonCrs.Read(own) : crs;
        oldCrs = (geometry.Member("crs") ?? feature.Member("crs")) is { } old ? JsonCrs.ReadOld(old) : oldCrs;

        // Only "place" follows the axis order of its CRS. "geometry" is always easting or longitude first.
        var reader = new JsonFgShapes(properties, isNorthingFirst: place is not null && crs is { IsNorthingFirst: true });
        var shapes = reader.Read(geometry);
        var named = place is null ? oldCrs ?? (AreDegrees(shapes) ? new(Epsg.Wgs84, false) : crs) : crs ?? oldCrs;
        return new(name, id, properties, shapes, named, reader.HasStrayHeights);
    }

    /// <summary>GeoJSON is in longitude and latitude by definition, but drawing programs write metres in it too.</summary>
    private static bool AreDegrees(Shape[] shapes) =>
        Box.Around(shapes.Select(shape => shape.Box)) is { Min: { X: >= -180, Y: >= -90 }, Max: { X: <= 180, Y: <= 90 } } box
        && !box.IsEmpty && Math.Max(box.Size.X, box.Size.Y) < WidestInDegrees;

    private static int? CommonSrid(JsonText json, List<JsonSlice> slices, Feature[] features, NamedCrs? stated)
    {
        var first = Array.Find(features, feature => feature.Shapes.Length > 0);
        var odd = Array.FindIndex(features, feature => feature.Shapes.Length > 0 && feature.Crs?.Srid != first!.Crs?.Srid);
        if (odd < 0)
        {
            return (first is null ? stated : first.Crs)?.Srid;
        }

        throw json.Fault(
            slices[odd],
            $"its shape is in {features[odd].Crs ?? NamedCrs.Local} but that of {Wording.Quoted(first!.Name)} is in "
            + $"{first.Crs ?? NamedCrs.Local}; name one CRS for the whole file in \"crs\", or use \"place\" throughout.");
    }

    /// <summary>A feature that is skipped has no properties.</summary>
    private sealed record Feature(
        string Name, string? Id, UnitProperties? Properties, Shape[] Shapes, NamedCrs? Crs = null, bool HasStrayHeights = false);
}
