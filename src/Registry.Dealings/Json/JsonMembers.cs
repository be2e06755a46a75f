using System.Text.Json;
using Registry.Geometry;

namespace Registry.Dealings.Json;

/// <summary>How lists, positions and measures are written in every answer.</summary>
internal static class JsonMembers
{
    private const int FlushAfter = 1 << 16;

    public static void WriteCrs(this Utf8JsonWriter json, int? srid) => json.WriteString("crs", srid is null ? null : $"EPSG:{srid}");

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<Utf8JsonWriter, T> members) =>
        json.WriteArray(name, items, item =>
        {
            json.WriteStartObject();
            members(json, item);
            json.WriteEndObject();
        });

    public static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
            if (json.BytesPending > FlushAfter)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public static void WritePoints(this Utf8JsonWriter json, string name, ReadOnlySpan<Point3> points)
    {
        if (points.IsEmpty)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartArray(name);
        foreach (var point in points)
        {
            json.WriteMeasure(point.X);
            json.WriteMeasure(point.Y);
            json.WriteMeasure(point.Z);
        }

        json.WriteEndArray();
    }

    public static void WriteExact(this Utf8JsonWriter json, string name, decimal? number)
    {
        if (number is { } value)
        {
            json.WriteNumber(name, value);
        }
        else
        {
            json.WriteNull(name);
        }
    }

    public static void WriteMeasure(this Utf8JsonWriter json, string name, double? measure)
    {
        json.WritePropertyName(name);
        json.WriteMeasure(measure);
    }

    /// <summary>Rounds away the noise of arithmetic, but keeps the digits of a very small fault.</summary>
    private static void WriteMeasure(this Utf8JsonWriter json, double? measure)
    {
        if (measure is { } number && double.IsFinite(number))
        {
            json.WriteNumberValue(Math.Round(number, Math.Abs(number) < 0.01 ? 9 : 6) + 0.0);
        }
        else
        {
            json.WriteNullValue();
        }
    }
}
