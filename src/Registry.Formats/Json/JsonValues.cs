using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Registry.Formats.Reading;

namespace Registry.Formats.Json;

/// <summary>Reads values as people write them: any letter case in names, numbers in quotes, null or "" for nothing.</summary>
internal static class JsonValues
{
    public const string NotText = "a string holds \\u0000, or half of a surrogate pair, which is not text.";

    /// <summary>The member, or null when it is absent or null.</summary>
    public static JsonElement? Member(this JsonElement parent, string name)
    {
        JsonElement? found = null;
        foreach (var member in parent.Members("this"))
        {
            if (Ascii.EqualsIgnoreCase(JsonMarshal.GetRawUtf8PropertyName(member).Trim((byte)' '), name))
            {
                if (found is not null)
                {
                    throw new ValueException($"\"{name}\" appears twice.");
                }

                found = member.Value;
            }
        }

        return found is { ValueKind: JsonValueKind.Null } ? null : found;
    }

    public static JsonElement Required(this JsonElement parent, string name) =>
        parent.Member(name) ?? throw new ValueException($"\"{name}\" is missing.");

    public static JsonElement.ObjectEnumerator Members(this JsonElement value, string what) =>
        value.ValueKind == JsonValueKind.Object ? value.EnumerateObject() : throw Wrong(value, what, "an object");

    public static T[] Each<T>(this JsonElement list, string what, Func<JsonElement, T> read)
    {
        if (list.ValueKind != JsonValueKind.Array)
        {
            throw Wrong(list, what, "a list");
        }

        var items = new T[list.GetArrayLength()];
        var count = 0;
        foreach (var item in list.EnumerateArray())
        {
            items[count++] = read(item);
        }

        return items;
    }

    public static string Key(this JsonProperty member) => Unescaped(member, static member => member.Name);

    /// <summary>Trimmed text, or null for none. A number is taken as written.</summary>
    public static string? Text(this JsonElement value, string what) => value.ValueKind switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.Number => value.GetRawText(),
        JsonValueKind.String => Unescaped(value, static value => value.GetString()!) is { Length: > 0 } text ? text : null,
        _ => throw Wrong(value, what, "text"),
    };

    /// <summary>A list of texts, or a lone one.</summary>
    public static string[] Texts(this JsonElement value, string what) => value.ValueKind == JsonValueKind.Array
        ? [.. value.Each(what, item => item.Text(what)).OfType<string>()]
        : value.Text(what) is { } text ? [text] : [];

    public static double Number(this JsonElement value, string what)
    {
        var number = 0.0;
        var isNumber = value.ValueKind switch
        {
            JsonValueKind.Number => value.TryGetDouble(out number),
            JsonValueKind.String => double.TryParse(value.Text(what), NumberStyles.Float, CultureInfo.InvariantCulture, out number),
            _ => false,
        };

        if (!isNumber)
        {
            throw Wrong(value, what, "a number with a decimal point");
        }

        return Math.Abs(number) <= Limits.MaxCoordinate ? number : throw Wrong(value, what, $"within {Limits.MaxCoordinate:N0} of zero");
    }

    public static double? NumberOrNone(this JsonElement value, string what) =>
        value.ValueKind is JsonValueKind.Null or JsonValueKind.String && value.Text(what) is null ? null : value.Number(what);

    public static bool Flag(this JsonElement value, string what) => value.ValueKind switch
    {
        JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
        _ => value.Text(what)?.ToLowerInvariant() switch
        {
            "true" or "yes" or "1" => true,
            "false" or "no" or "0" or null => false,
            _ => throw Wrong(value, what, "true or false"),
        },
    };

    public static T Choice<T>(this JsonElement value, string what) where T : struct, Enum =>
        Array.Find(Enum.GetNames<T>(), name => Spelling(name).Equals(value.Text(what), StringComparison.OrdinalIgnoreCase)) is { } known
            ? Enum.Parse<T>(known)
            : throw Wrong(value, what, $"one of {string.Join(", ", Enum.GetNames<T>().Select(Spelling))}");

    /// <summary>How a file writes a choice, such as <c>life-estate</c>.</summary>
    public static string Spelling(string choice) => JsonNamingPolicy.KebabCaseLower.ConvertName(choice);

    public static ValueException Wrong(JsonElement value, string what, string expected) =>
        new($"{what} must be {expected}, not {Excerpt.OneLine(value.GetRawText(), 40)}.");

    private static string Unescaped<T>(T source, Func<T, string> read)
    {
        try
        {
            return read(source) is var text && !text.Contains('\0') ? text.Trim() : throw new ValueException(NotText);
        }
        catch (InvalidOperationException)
        {
            throw new ValueException(NotText);
        }
    }
}
