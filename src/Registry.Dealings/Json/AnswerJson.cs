using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Registry.Data.Queries;
using Registry.Model.Messages;
using Registry.Model.Records;

namespace Registry.Dealings.Json;

/// <summary>Writes an answer's record as JSON. Every member is always there, and is null where it has no value or no end.</summary>
internal static class AnswerJson
{
    private static readonly JsonSerializerOptions Options = CommandLineOptions(AnswerJsonContext.Default);

    /// <summary>For the records that <paramref name="types"/> knows, with their measures rounded.</summary>
    public static JsonSerializerOptions RoundingOptions(IJsonTypeInfoResolver types) => new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        TypeInfoResolver = types,
        Converters = { new MeasureConverter() },
    };

    /// <summary>The same without the parts of messages, which only the pages need.</summary>
    public static JsonSerializerOptions CommandLineOptions(IJsonTypeInfoResolver types) =>
        RoundingOptions(types.WithAddedModifier(LeaveOutMessageParts).WithAddedModifier(PutOwnersAfterUnit));

    public static void Write<T>(Utf8JsonWriter json, T answer) => JsonSerializer.Serialize(json, answer, Options);

    /// <summary>Writes into an object that the caller has opened.</summary>
    public static void WriteMembers(Utf8JsonWriter json, object answer)
    {
        foreach (var member in Options.GetTypeInfo(answer.GetType()).Properties)
        {
            json.WritePropertyName(member.Name);
            JsonSerializer.Serialize(json, member.Get!(answer), member.PropertyType, Options);
        }
    }

    private static void LeaveOutMessageParts(JsonTypeInfo type)
    {
        foreach (var member in type.Properties.Where(member => member.PropertyType == typeof(IReadOnlyList<MessagePart>)))
        {
            member.ShouldSerialize = (_, _) => false;
        }
    }

    /// <summary>The command line gives a location's members in the order unit, owners, interests, stack.</summary>
    private static void PutOwnersAfterUnit(JsonTypeInfo type)
    {
        if (type.Type == typeof(Location))
        {
            type.Properties.Single(member => member.Name == "unit").Order = -2;
            type.Properties.Single(member => member.Name == "owners").Order = -1;
        }
    }
}

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(PlanReport))]
[JsonSerializable(typeof(PlanInspection))]
[JsonSerializable(typeof(UnitRecord))]
[JsonSerializable(typeof(UnitHistory))]
[JsonSerializable(typeof(Location))]
[JsonSerializable(typeof(SourceList))]
internal sealed partial class AnswerJsonContext : JsonSerializerContext;
