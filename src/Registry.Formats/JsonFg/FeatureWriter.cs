using System.Text.Json;
using Registry.Formats.Json;
using Registry.Formats.Writing;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Formats.JsonFg;

/// <summary>Writes the members that JSON-FG and GeoJSON share. Each part of a unit is a feature, and so is a unit without parts.</summary>
/// <param name="json">A writer inside the collection's object.</param>
/// <param name="writeGeometry">Writes the members of a feature that hold a part's shape.</param>
/// <param name="writeProperties">Writes any further properties that describe the shape.</param>
internal sealed class FeatureWriter(Utf8JsonWriter json, Action<Shape> writeGeometry, Action<Shape>? writeProperties = null)
{
    public async Task WriteAsync(Plan header, IUnitSource units)
    {
        json.WriteHeader(header);
        json.WriteStartArray("features");
        await units.ForEachAsync(WriteUnit);
        json.WriteEndArray();
    }

    private void WriteUnit(PlanUnit unit)
    {
        foreach (var (index, part) in unit.Parts.DefaultIfEmpty().Index())
        {
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            json.WriteStartObject("properties");
            json.WriteProperties(unit);
            if (part is null)
            {
                json.WriteEndObject();
                json.WriteNull("geometry");
            }
            else
            {
                json.WriteText("part", part.Label ?? (unit.Parts.Count > 1 ? $"{index + 1}" : null));
                json.WriteKind(part.Kind);
                writeProperties?.Invoke(part.Shape);
                json.WriteEndObject();
                writeGeometry(part.Shape);
            }

            json.WriteEndObject();
            json.FlushIfFull();
        }
    }
}
