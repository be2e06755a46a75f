using System.Text.Json;
using Registry.Formats.Json;
using Registry.Formats.Writing;
using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Formats.JsonFg;

/// <summary>
/// Writes a shape as a JSON-FG geometry. A whole column is a Polygon, or a CurvePolygon if it has arcs. JSON has no infinity,
/// so any other shape without a top or a bottom is cut, and <c>openAbove</c> or <c>openBelow</c> gives the height of the cut.
/// </summary>
public sealed class JsonFgGeometry
{
    private readonly Utf8JsonWriter json;
    private readonly CutHeights cut;
    private readonly bool isNorthingFirst;

    internal JsonFgGeometry(Utf8JsonWriter json, CutHeights cut, bool isNorthingFirst)
    {
        this.json = json;
        this.cut = cut;
        this.isNorthingFirst = isNorthingFirst;
    }

    /// <summary>Writes one JSON object, easting first.</summary>
    public static void Write(Utf8JsonWriter json, Shape shape) =>
        new JsonFgGeometry(json, CutHeights.Around([shape]), isNorthingFirst: false).Write(shape);

    internal void Write(Shape shape)
    {
        json.WriteStartObject();
        var ends = cut.EndsOf(shape);
        switch (shape)
        {
            case Prism prism when CutShape.HasArcs(prism):
                // A Prism's base cannot have arcs, so the heights are written as members of the CurvePolygon.
                WriteCurvePolygon(prism);
                json.WriteFigure("lower", prism.Lower);
                json.WriteFigure("upper", prism.Upper);
                break;
            case Prism { IsColumn: true } column:
                WritePolygon(column);
                break;
            case Prism prism:
                json.WriteString("type", "Prism");
                json.WriteStartObject("base");
                WritePolygon(prism);
                json.WriteEndObject();
                json.WriteFigure("lower", prism.Lower);
                json.WriteFigure("upper", cut.Clamp(prism.Upper));
                json.WriteFigure("openAbove", ends.Above);
                break;
            default:
                json.WriteString("type", "Polyhedron");
                json.WritePropertyName("coordinates");
                json.WriteList(CutShape.Shells(shape, cut), shell => json.WriteList(shell, face =>
                    json.WriteList((isNorthingFirst ? face.Reversed() : face).Rings, ring => WriteRing(ring, hasHeights: true))));
                json.WriteFigure("openBelow", ends.Below);
                json.WriteFigure("openAbove", ends.Above);
                break;
        }

        json.WriteEndObject();
    }

    /// <summary>Writes GeoJSON's <c>geometry</c> member.</summary>
    internal void WriteOutlines(IEnumerable<Prism> outlines)
    {
        json.WriteStartObject("geometry");
        json.WriteString("type", "MultiPolygon");
        json.WritePropertyName("coordinates");
        json.WriteList(outlines, WriteRings);
        json.WriteEndObject();
    }

    private void WriteRings(Prism prism) =>
        json.WriteList(CutShape.Wound(prism), ring => WriteRing(ring.Flattened(), hasHeights: false));

    private void WritePolygon(Prism prism)
    {
        json.WriteString("type", "Polygon");
        json.WritePropertyName("coordinates");
        WriteRings(prism);
    }

    private void WriteCurvePolygon(Prism prism)
    {
        json.WriteString("type", "CurvePolygon");
        json.WritePropertyName("geometries");
        json.WriteList(CutShape.Wound(prism), ring =>
        {
            json.WriteStartObject();
            json.WriteString("type", "CompoundCurve");
            json.WritePropertyName("geometries");
            json.WriteList(ring.Sides, WriteSide);
            json.WriteEndObject();
        });
    }

    private void WriteSide(Side side)
    {
        json.WriteStartObject();
        json.WriteString("type", side.Bulge == 0 ? "LineString" : "CircularString");
        json.WritePropertyName("coordinates");
        Point3[] points = side.Bulge == 0 ? [side.Start, side.End] : [side.Start, side.Middle, side.End];
        json.WriteList(points, point => WritePosition(point, hasHeight: false));
        json.WriteEndObject();
    }

    private void WriteRing(IReadOnlyList<Point3> ring, bool hasHeights) =>
        json.WriteList(ring.Concat(ring.Take(1)), node => WritePosition(node, hasHeights));

    private void WritePosition(Point3 point, bool hasHeight)
    {
        json.WriteStartArray();
        json.WriteNumberValue(isNorthingFirst ? point.Y : point.X);
        json.WriteNumberValue(isNorthingFirst ? point.X : point.Y);
        if (hasHeight)
        {
            json.WriteNumberValue(point.Z);
        }

        json.WriteEndArray();
    }
}
