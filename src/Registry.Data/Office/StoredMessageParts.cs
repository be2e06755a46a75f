using System.Text.Json;
using System.Text.Json.Serialization;
using Registry.Model.Messages;

namespace Registry.Data.Office;

/// <summary>The parts of a message as the JSON text of a column.</summary>
internal static class StoredMessageParts
{
    public static string? Write(IReadOnlyList<MessagePart>? parts) =>
        parts is null ? null : JsonSerializer.Serialize(parts, MessagePartsJsonContext.Default.IReadOnlyListMessagePart);

    public static IReadOnlyList<MessagePart>? Read(string? json) =>
        json is null ? null : JsonSerializer.Deserialize(json, MessagePartsJsonContext.Default.IReadOnlyListMessagePart);
}

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(IReadOnlyList<MessagePart>))]
internal sealed partial class MessagePartsJsonContext : JsonSerializerContext;
