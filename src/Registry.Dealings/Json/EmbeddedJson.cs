using System.Text.Json;
using System.Text.Json.Serialization;

namespace Registry.Dealings.Json;

/// <summary>A value inside an answer that another writer makes, such as a geometry in JSON-FG.</summary>
[JsonConverter(typeof(EmbeddedJsonConverter))]
internal sealed record EmbeddedJson(Action<Utf8JsonWriter> Write);

internal sealed class EmbeddedJsonConverter : JsonConverter<EmbeddedJson>
{
    public override EmbeddedJson Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        new(JsonElement.ParseValue(ref reader).WriteTo);

    public override void Write(Utf8JsonWriter writer, EmbeddedJson value, JsonSerializerOptions options) => value.Write(writer);
}
