using System.Text.Json;
using Registry.Formats.Json;
using Registry.Formats.JsonFg;
using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Findings;
using Registry.Model.Plans;

namespace Registry.Formats.Writing;

/// <summary>
/// The parcels that a first load set aside, as GeoJSON with their findings as attributes. Shapes are as drawn, however broken,
/// and the file names no plan, so that it can be mended in a GIS and loaded as a plan of its own.
/// </summary>
public static class RejectsFile
{
    /// <param name="rejects">The parcels, with the errors that set them aside as its findings.</param>
    /// <param name="output">Where to write.</param>
    public static void Write(Plan rejects, Stream output)
    {
        using var json = PlanJsonWriter.Over(output);
        var geometry = new JsonFgGeometry(json, CutHeights.Around(rejects), isNorthingFirst: false);
        var findings = rejects.Findings.SelectMany(finding => finding.Units.Distinct().Select(unit => (Unit: unit, Finding: finding)))
            .ToLookup(each => each.Unit, each => each.Finding);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteOldCrs(rejects.Srid);
        json.WritePropertyName("features");
        json.WriteList(rejects.Units.SelectMany(Features), unit =>
        {
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            json.WriteStartObject("properties");
            json.WriteProperties(unit with { Name = StandInNames.Original(unit.Name) });
            WritePart(json, unit.Parts);
            WriteFindings(json, [.. findings[rejects.IdOf(unit)]]);
            json.WriteEndObject();
            WriteShapes(json, geometry, [.. unit.Parts.Select(part => part.Shape)]);
            json.WriteEndObject();
        });
        json.WriteEndObject();
    }

    /// <summary>A unit is one feature if its parts differ only in outline, and otherwise a labelled feature for each part.</summary>
    private static IEnumerable<PlanUnit> Features(PlanUnit unit) => unit.Parts.Skip(1).All(part => AreAlike(part, unit.Parts[0]))
        ? [unit]
        : unit.Parts.Select((part, index) => unit with { Parts = [part with { Label = part.Label ?? $"{index + 1}" }] });

    private static bool AreAlike(PlanPart a, PlanPart b) => (a.Shape, b.Shape) is (Prism first, Prism second)
        && (a.Label, a.Kind, first.Lower, first.Upper) == (b.Label, b.Kind, second.Lower, second.Upper);

    private static void WritePart(Utf8JsonWriter json, IReadOnlyList<PlanPart> parts)
    {
        if (parts is [var first, ..])
        {
            json.WriteText("part", first.Label);
            json.WriteKind(first.Kind);
            json.WriteFigure("lower", (first.Shape as Prism)?.Lower);
            json.WriteFigure("upper", (first.Shape as Prism)?.Upper);
        }
    }

    private static void WriteFindings(Utf8JsonWriter json, Finding[] findings)
    {
        json.WriteString("rules", string.Join(", ", findings.Select(finding => finding.Rule).Distinct()));
        json.WriteString("findings", string.Join('\n', findings.Select(finding => finding.Message)));
        if (findings.Select(finding => finding.At).OfType<Point3>().ToArray() is [var at, ..])
        {
            json.WriteFigure("faultEasting", Math.Round(at.X, 3));
            json.WriteFigure("faultNorthing", Math.Round(at.Y, 3));
        }
    }

    /// <summary>A GIS shows <c>geometry</c>. A solid, which it cannot mend, is kept in JSON-FG's <c>place</c>.</summary>
    private static void WriteShapes(Utf8JsonWriter json, JsonFgGeometry geometry, Shape[] shapes)
    {
        if (shapes is [Prism, ..])
        {
            geometry.WriteOutlines(shapes.Cast<Prism>());
            return;
        }

        json.WriteNull("geometry");
        if (shapes is [var solid])
        {
            json.WritePropertyName("place");
            geometry.Write(solid);
        }
    }
}
