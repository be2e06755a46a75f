using System.Buffers;
using System.Text.Json;
using Registry.Formats.Json;
using Registry.Formats.Reading;
using Registry.Geometry.Shapes;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;

namespace Registry.Formats.Gis;

/// <summary>Turns the rows of a GIS layer into a plan. Its fields are read as a GeoJSON feature's properties are.</summary>
internal sealed class LayerPlan
{
    /// <summary>How many fields or layers a message offers to choose from.</summary>
    private const int MaxChoices = 40;

    private readonly PlanHeader header;
    private readonly UnitCollector collector;
    private readonly IReadOnlyList<string> fields;
    private readonly ArrayBufferWriter<byte> buffer = new();
    private readonly List<string> withStrayHeights = [];

    public LayerPlan(PlanFormat format, ReadOptions options, IReadOnlyList<string> fields)
    {
        header = PlanHeader.None(format, options);
        this.fields = fields;
        collector = new(header, expected: 0, Fault);
        if (!fields.Contains(header.NameField, StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException(
                $"{options.FileName}: there is no field \"{header.NameField}\" to name the parcels; "
                + $"choose one of {Excerpt.Listed(fields, MaxChoices)} with {Mention.Option("name-field")}.");
        }
    }

    /// <summary>The one layer, or the one asked for.</summary>
    public static string Choose(IReadOnlyList<string> layers, ReadOptions options) =>
        layers.Where(layer => options.Layer is null || layer.Equals(options.Layer, StringComparison.OrdinalIgnoreCase)).ToArray() switch
        {
            [var only] => only,
            _ when layers.Count == 0 => throw new InputException($"{options.FileName}: it has no layer of polygons."),
            _ => throw new InputException(
                $"{options.FileName}: choose one of the layers {Excerpt.Listed(layers, MaxChoices)} with {Mention.Option("layer")}."),
        };

    /// <param name="number">The row's place in the layer, from 1.</param>
    /// <param name="valueOf">A field's text, by its index.</param>
    /// <param name="draw">The row's shapes, and whether their corners had heights that are not read.</param>
    public void Add(int number, Func<int, string?> valueOf, Func<(Shape[] Shapes, bool HasStrayHeights)> draw)
    {
        try
        {
            using var row = AsJson(valueOf);
            if (header.SkippedName(row.RootElement) is { } skipped)
            {
                collector.Skip(skipped);
                return;
            }

            var properties = new UnitProperties(row.RootElement, header, isForeign: true);
            AddDrawn(number, properties, draw);
        }
        catch (ValueException fault)
        {
            throw Fault(number, fault.Message);
        }
    }

    /// <param name="srid">The layer's EPSG code, if it is known.</param>
    /// <param name="unknownCrs">What the layer calls its CRS, if it names one without a known code.</param>
    public Plan ToPlan(int? srid, string? unknownCrs)
    {
        collector.NoteStrayHeights(withStrayHeights);
        if (srid is null && unknownCrs is not null)
        {
            collector.Findings.Add(Rules.LeftOut.Warning(
                $"The CRS {Excerpt.Quoted(unknownCrs)} has no known EPSG code: "
                + $"unless {Mention.Option("crs")} gives one, coordinates are taken as metres."));
        }

        return collector.ToPlan(srid);
    }

    private void AddDrawn(int number, UnitProperties properties, Func<(Shape[] Shapes, bool HasStrayHeights)> draw)
    {
        try
        {
            var (shapes, hasStrayHeights) = draw();
            if (hasStrayHeights)
            {
                withStrayHeights.Add(properties.Name);
            }

            collector.Add(number, properties.Name, null, properties, properties.WithHeights(shapes));
        }
        catch (ValueException fault)
        {
            collector.AddUndrawn(number, properties.Name, null, properties, fault.Message);
        }
    }

    private InputException Fault(int number, Message cause) => InputException.At(header.Options.FileName, $"feature {number}", cause);

    private JsonDocument AsJson(Func<int, string?> valueOf)
    {
        buffer.ResetWrittenCount();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            for (var i = 0; i < fields.Count; i++)
            {
                json.WriteString(fields[i], valueOf(i));
            }

            json.WriteEndObject();
        }

        return JsonDocument.Parse(buffer.WrittenMemory);
    }
}
