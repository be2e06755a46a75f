using System.Text.Json;
using System.Text.Json.Serialization;

namespace Registry.Dealings.Json;

/// <summary>Rounds away the noise of arithmetic, but keeps the digits of a very small fault. Infinity is written as null.</summary>
internal sealed class MeasureConverter : JsonConverter<double>
{
    private const int MaxPendingBytes = 1 << 16;

    public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetDouble();

    public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
    {
        if (double.IsFinite(value))
        {
            // Adding zero turns a negative zero into a plain one.
            writer.WriteNumberValue(Math.Round(value, Math.Abs(value) < 0.01 ? 9 : 6) + 0.0);
        }
        else
        {
            writer.WriteNullValue();
        }

        // The serializer flushes a caller's writer only at the end. Units have measures, so flushing here streams a report of any size.
        if (writer.BytesPending > MaxPendingBytes)
        {
            writer.Flush();
        }
    }
}
