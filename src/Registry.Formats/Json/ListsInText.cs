using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Registry.Formats.Reading;

namespace Registry.Formats.Json;

/// <summary>A GIS keeps a list in a text field: as JSON or, in GDAL's way, as <c>(2:first,second)</c>.</summary>
internal static partial class ListsInText
{
    /// <summary>The list that a text spells out, which is empty if the text is blank. Any other value is as it was.</summary>
    public static JsonElement AsList(JsonElement value, string property) =>
        value.ValueKind != JsonValueKind.String ? value : value.Text(property) switch
        {
            null => Parsed("[]", property),
            ['[', ..] text => Parsed(text, property),
            var text when Counted().Match(text) is { Success: true } list => Parsed(AsJson(list, property), property),
            _ => value,
        };

    private static string AsJson(Match list, string property)
    {
        var items = list.Groups["items"].Value.Split(',', StringSplitOptions.RemoveEmptyEntries);
        return items.Length == int.Parse(list.Groups["count"].ValueSpan, CultureInfo.InvariantCulture)
            ? $"[{string.Join(',', items.Select(item => $"\"{JsonEncodedText.Encode(item)}\""))}]"
            : throw new ValueException($"the commas in \"{property}\" do not tell its items apart; write it as a JSON list.");
    }

    private static JsonElement Parsed(string text, string property)
    {
        try
        {
            return JsonElement.Parse(text, new() { MaxDepth = Limits.MaxNesting });
        }
        catch (JsonException)
        {
            throw new ValueException($"\"{property}\" must be a whole JSON list, not {Excerpt.Quoted(text)}.");
        }
    }

    [GeneratedRegex(@"^\((?<count>[0-9]{1,6}):(?<items>.*)\)$", RegexOptions.Singleline)]
    private static partial Regex Counted();
}
