using System.Text.Json;
using Registry.Model.Records;

namespace Registry.Dealings.Json;

/// <summary>The JSON of what the register holds. Every member is always there, and is null where it has no value or no end.</summary>
public static class RecordJson
{
    public static void Write(Utf8JsonWriter json, UnitRecord unit) => AnswerJson.Write(json, unit);

    public static void Write(Utf8JsonWriter json, UnitHistory history) => AnswerJson.Write(json, history);

    public static void Write(Utf8JsonWriter json, Location location) => AnswerJson.Write(json, location);
}
