using System.Text.Json;
using Registry.Formats.Crs;
using Registry.Formats.Json;
using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Formats.JsonFg;

/// <summary>Turns the features of one JSON-FG or GeoJSON file into a plan. They must all be in one CRS.</summary>
internal sealed class JsonFgFeatures
{
    /// <summary>A shape narrower than this, in the range of longitude and latitude, is in degrees rather than metres.</summary>
    private const double MaxWidthInDegrees = 0.5;

    private static readonly NamedCrs Degrees = new(Epsg.Wgs84, IsNorthingFirst: false);

    private readonly JsonText json;
    private readonly PlanHeader header;
    private readonly NamedCrs? crs;
    private readonly NamedCrs? oldCrs;
    private readonly UnitProperties noProperties;

    public JsonFgFeatures(JsonText json, ReadOptions options)
    {
        this.json = json;
        header = PlanHeader.Read(json, PlanFormat.JsonFg, options);
        crs = json.Roots[0]["coordRefSys"] is { } stated ? json.Read(stated, JsonCrs.Read) : null;
        oldCrs = json.Roots[0]["crs"] is { } old ? json.Read(old, JsonCrs.ReadOld) : null;
        noProperties = PropertiesOf(null);
    }

    /// <summary>GeoJSON is in longitude and latitude by definition, but drawing programs write metres in it too.</summary>
    private static bool AreDegrees(Shape[] shapes) =>
        shapes is not [Prism { Rings: [{ Corners: [{ X: > 180 or < -180 }, ..] }, ..] }, ..]
        && Box.Around(shapes.Select(shape => shape.Box)) is { Min: { X: >= -180, Y: >= -90 }, Max: { X: <= 180, Y: <= 90 } } box
        && !box.IsEmpty && Math.Max(box.Size.X, box.Size.Y) < MaxWidthInDegrees;

    /// <summary>JSON-FG's CRS is that of <c>place</c>; GeoJSON's is that of <c>geometry</c>. Either stands in for the other.</summary>
    private static NamedCrs? CrsOf(Shape[] shapes, bool isPlace, NamedCrs? crs, NamedCrs? oldCrs) =>
        isPlace ? crs ?? oldCrs : oldCrs ?? (AreDegrees(shapes) ? Degrees : crs);

    private static string NameOf(UnitProperties properties) =>
        properties is { Name: "", OutlineOf: { } parent } ? parent.Name : properties.Name;

    public Plan Read(List<JsonSlice> slices)
    {
        var features = JsonText.ReadAll(slices.Count, i => TryReadFast(slices[i]) ?? json.Read(slices[i], ReadInFull));
        var collector = new UnitCollector(header, features.Length, (number, cause) => json.Fault(slices[number - 1], cause));
        foreach (var (index, feature) in features.Index())
        {
            if (feature.Properties is null)
            {
                collector.Skip(feature.Name);
            }
            else if (feature.ShapeFault is { } cause)
            {
                collector.AddUndrawn(index + 1, feature.Name, feature.Id, feature.Properties, cause);
            }
            else
            {
                collector.Add(index + 1, feature.Name, feature.Id, feature.Properties, feature.Shapes);
            }
        }

        collector.NoteStrayHeights([.. features.Where(feature => feature.HasStrayHeights).Select(feature => feature.Name)]);
        return collector.ToPlan(CommonSrid(slices, features));
    }

    private UnitProperties PropertiesOf(JsonElement? stated) => new(stated, header, isForeign: header.Options.NameField is not null);

    private Feature? TryReadFast(JsonSlice slice)
    {
        var fast = new FastFeatureReader(json, slice, isPlaceNorthingFirst: crs is { IsNorthingFirst: true });
        if (header.Options.Skip is not null || !fast.TryRead())
        {
            return null;
        }

        var name = header.Options.NameField is null ? fast.OnlyName : null;
        var properties = name is null ? json.Read(fast.Properties!.Value, stated => PropertiesOf(stated)) : noProperties;
        var shapes = properties.WithHeights(fast.Shapes!);
        return new(name ?? NameOf(properties), fast.Id, properties, shapes, CrsOf(shapes, fast.IsPlace, crs, oldCrs));
    }

    private Feature ReadInFull(JsonElement feature)
    {
        var stated = feature.Member("properties");
        if (header.SkippedName(stated) is { } skipped)
        {
            return new(skipped, null, null, []);
        }

        var properties = PropertiesOf(stated);
        var id = feature.Member("id")?.Text("\"id\"");
        var place = feature.Member("place");
        if ((place ?? feature.Member("geometry")) is not { } geometry)
        {
            return new(NameOf(properties), id, properties, []);
        }

        var own = (geometry.Member("coordRefSys") ?? feature.Member("coordRefSys")) is { } named ? JsonCrs.Read(named) : crs;
        var ownOld = (geometry.Member("crs") ?? feature.Member("crs")) is { } old ? JsonCrs.ReadOld(old) : oldCrs;

        // Only "place" follows the axis order of its CRS. "geometry" is always easting or longitude first.
        var reader = new JsonFgShapes(properties, isNorthingFirst: place is not null && own is { IsNorthingFirst: true });
        try
        {
            var shapes = reader.Read(geometry);
            return new(NameOf(properties), id, properties, shapes, CrsOf(shapes, place is not null, own, ownOld), reader.HasStrayHeights);
        }
        catch (ValueException fault) when (header.Options.IsFirstLoad)
        {
            return new(NameOf(properties), id, properties, []) { ShapeFault = fault.Message };
        }
    }

    private int? CommonSrid(List<JsonSlice> slices, Feature[] features)
    {
        // A shape without a point is in no CRS, and is for validation to report.
        static bool IsDrawn(Feature feature) => feature.Shapes.Any(shape => shape.Points.Any());
        if (Array.FindIndex(features, IsDrawn) is not (>= 0 and var index))
        {
            return (crs ?? oldCrs)?.Srid;
        }

        var first = features[index];
        var odd = Array.FindIndex(features, feature => feature.Crs?.Srid != first.Crs?.Srid && IsDrawn(feature));
        return odd < 0 ? first.Crs?.Srid : throw json.Fault(
            slices[odd],
            $"its shape is in {features[odd].Crs ?? NamedCrs.Local} but that of {Excerpt.Quoted(first.Name)} is in "
            + $"{first.Crs ?? NamedCrs.Local}; name one CRS for the whole file in \"crs\", or use \"place\" throughout.");
    }

    /// <summary>A feature that is skipped has no properties.</summary>
    private readonly record struct Feature(
        string Name, string? Id, UnitProperties? Properties, Shape[] Shapes, NamedCrs? Crs = null, bool HasStrayHeights = false)
    {
        public string? ShapeFault { get; init; }
    }
}
