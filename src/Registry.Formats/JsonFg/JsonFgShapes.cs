using System.Text.Json;
using Registry.Formats.Json;
using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Formats.JsonFg;

/// <summary>Reads one feature's geometry. Each member of a Multi form becomes a shape of its own.</summary>
internal sealed class JsonFgShapes(UnitProperties properties, bool isNorthingFirst)
{
    /// <summary>Whether a polygon's corners had heights other than zero, which say nothing about its limits.</summary>
    public bool HasStrayHeights { get; private set; }

    public Shape[] Read(JsonElement geometry) => Read(geometry, properties.Lower, properties.Upper, properties.Open);

    private static string TypeOf(JsonElement geometry) => geometry.Required("type").Text("a geometry's type")?.ToLowerInvariant() ?? "";

    private static double? Height(JsonElement geometry, string name, double? inherited) =>
        geometry.Member(name)?.NumberOrNone(name) is not { } own ? inherited
        : inherited is null || inherited == own ? own
        : throw new ValueException($"\"{name}\" is given twice, as {inherited} and as {own}.");

    private Shape[] Read(JsonElement geometry, double? lower, double? upper, OpenEnds open)
    {
        lower = Height(geometry, "lower", lower);
        upper = Height(geometry, "upper", upper);
        open = new(Height(geometry, "openBelow", open.Below), Height(geometry, "openAbove", open.Above));
        Shape Prism(Ring[] rings) => open.Reopened(new Prism(rings, lower ?? double.NegativeInfinity, upper ?? double.PositiveInfinity));
        Shape Solid(JsonElement shells) => lower is null && upper is null
            ? open.Reopened(new Polyhedron(shells.Each("a polyhedron", shell => shell.Each("a shell", ReadFace))))
            : throw new ValueException("a polyhedron has its own heights, so it cannot have \"lower\" or \"upper\".");
        Shape[] All(string member) =>
            [.. geometry.Required(member).Each(member, each => Read(each, lower, upper, open)).SelectMany(shapes => shapes)];

        return TypeOf(geometry) switch
        {
            "polygon" => [Prism(ReadPolygon(geometry.Required("coordinates")))],
            "multipolygon" => geometry.Required("coordinates").Each("the coordinates", polygon => Prism(ReadPolygon(polygon))),
            "curvepolygon" => [Prism(geometry.Required("geometries").Each("the rings", ReadCurvedRing))],
            "polyhedron" => [Solid(geometry.Required("coordinates"))],
            "multipolyhedron" => geometry.Required("coordinates").Each("the coordinates", Solid),
            "prism" => Read(geometry.Required("base"), lower, upper, open),
            "multiprism" => All("prisms"),
            "multisurface" or "geometrycollection" => All("geometries"),
            _ => throw JsonValues.Wrong(
                geometry.Required("type"), "a unit's shape", "a Polygon, CurvePolygon, Prism, Polyhedron or one of their Multi forms"),
        };
    }

    private Ring[] ReadPolygon(JsonElement rings) => rings.Each("a polygon", ring => new Ring(ring.Each("a ring", ReadCorner).Unclosed()));

    /// <summary>Swapping two axes mirrors a solid, so its rings are turned to keep them facing the same way.</summary>
    private Face ReadFace(JsonElement rings)
    {
        var face = new Face(rings.Each("a face", ring => ring.Each("a ring", node => ReadPosition(node, needsHeight: true)).Unclosed()));
        return isNorthingFirst ? face.Reversed() : face;
    }

    private Ring ReadCurvedRing(JsonElement curve)
    {
        var ring = new CurvedRing();
        AddCurve(curve, ring);
        return ring.ToRing();
    }

    private void AddCurve(JsonElement curve, CurvedRing ring)
    {
        var type = TypeOf(curve);
        if (type == "compoundcurve")
        {
            foreach (var piece in curve.Required("geometries").Each("a curve's pieces", piece => piece))
            {
                AddCurve(piece, ring);
            }
        }
        else if (type is "linestring" or "circularstring")
        {
            ring.Add(curve.Required("coordinates").Each("a curve", ReadCorner), areArcs: type == "circularstring");
        }
        else
        {
            throw JsonValues.Wrong(curve.Required("type"), "a ring", "a LineString, CircularString or CompoundCurve");
        }
    }

    private Corner ReadCorner(JsonElement position)
    {
        var point = ReadPosition(position, needsHeight: false);
        HasStrayHeights |= point.Z != 0;
        return new(point.X, point.Y);
    }

    private Point3 ReadPosition(JsonElement position, bool needsHeight)
    {
        var count = position.ValueKind == JsonValueKind.Array ? position.GetArrayLength() : 0;
        if (count < (needsHeight ? 3 : 2))
        {
            throw JsonValues.Wrong(position, "a position", needsHeight ? "three numbers" : "two numbers");
        }

        var first = position[0].Number("a coordinate");
        var second = position[1].Number("a coordinate");
        var height = count > 2 ? position[2].Number("a height") : 0;
        return isNorthingFirst ? new(second, first, height) : new(first, second, height);
    }
}
