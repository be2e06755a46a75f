using System.Text.Json;
using Registry.Formats.Reading;

namespace Registry.Formats.Json;

/// <summary>The index of one top-level object: where its members are, and where each of its features or city objects is.</summary>
internal sealed class JsonRoot
{
    private readonly Dictionary<string, JsonSlice> members = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>In lower case.</summary>
    public string? Type { get; private set; }

    public JsonSlice Whole { get; private set; }

    public List<JsonSlice> Items { get; } = [];

    public JsonSlice? this[string member] => members.TryGetValue(member, out var slice) ? slice : null;

    public static JsonRoot Index(ref Utf8JsonReader reader)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            throw new ValueException("an object must start here.");
        }

        var root = new JsonRoot();
        var start = (int)reader.TokenStartIndex;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            root.IndexMember(reader.GetString()!.Trim(), ref reader);
        }

        root.Whole = new(null, start, (int)reader.BytesConsumed - start);
        return root;
    }

    private void IndexMember(string name, ref Utf8JsonReader reader)
    {
        reader.Read();
        var start = (int)reader.TokenStartIndex;
        var token = reader.TokenType;
        switch (name.ToLowerInvariant(), token)
        {
            case ("type", JsonTokenType.String):
                Type = reader.GetString()!.Trim().ToLowerInvariant();
                break;
            case ("features", JsonTokenType.StartArray) or ("cityobjects", JsonTokenType.StartObject):
                IndexItems(ref reader);
                break;
            case ("features" or "cityobjects", _):
                throw new ValueException($"\"{name}\" is the wrong kind of value.");
            default:
                reader.Skip();
                break;
        }

        if (token != JsonTokenType.Null && !members.TryAdd(name, new(name, start, (int)reader.BytesConsumed - start)))
        {
            throw new ValueException($"the member {Excerpt.Quoted(name)} appears twice.");
        }
    }

    private void IndexItems(ref Utf8JsonReader reader)
    {
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.EndObject))
        {
            string? key = null;
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                key = reader.GetString();
                reader.Read();
            }

            var start = (int)reader.TokenStartIndex;
            reader.Skip();
            Items.Add(new(key, start, (int)reader.BytesConsumed - start, Items.Count + 1));
        }
    }
}
