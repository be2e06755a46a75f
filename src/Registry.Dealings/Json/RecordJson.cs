using System.Text.Json;
using System.Text.Json.Serialization;
using Registry.Model.Records;

namespace Registry.Dealings.Json;

/// <summary>The JSON of what the register holds: each record's members, in camel case.</summary>
public static class RecordJson
{
    public static void Write(Utf8JsonWriter json, UnitRecord unit) => JsonSerializer.Serialize(json, unit, Records.Default.UnitRecord);

    public static void Write(Utf8JsonWriter json, UnitHistory history) =>
        JsonSerializer.Serialize(json, history, Records.Default.UnitHistory);

    public static void Write(Utf8JsonWriter json, Location location) => JsonSerializer.Serialize(json, location, Records.Default.Location);
}

// Written at compile time, since reflection would take longer than the question.
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, GenerationMode = JsonSourceGenerationMode.Serialization)]
[JsonSerializable(typeof(UnitRecord))]
[JsonSerializable(typeof(UnitHistory))]
[JsonSerializable(typeof(Location))]
internal sealed partial class Records : JsonSerializerContext;
