using System.Text.Json;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Web.Hosting;

namespace Registry.Web.Requests;

/// <summary>
/// Reads a request's fields from a JSON object. A misspelt member must not be taken for an absent one, since a transfer without its
/// share moves everything. Null is the same as absent.
/// </summary>
internal static class JsonFields
{
    public static async Task<JsonElement> BodyOfAsync(HttpRequest request)
    {
        if (!request.HasJsonContentType())
        {
            throw new ProblemException(415, "Send the body as application/json.");
        }

        try
        {
            var body = await request.ReadFromJsonAsync<JsonElement>(JsonSerializerOptions.Default, request.HttpContext.RequestAborted);
            return body.ValueKind == JsonValueKind.Object ? body : throw NoObject();
        }
        catch (JsonException fault)
        {
            throw request.ContentLength == 0
                ? NoObject()
                : new InputException($"The body is not JSON: see line {fault.LineNumber + 1}, byte {fault.BytePositionInLine + 1}.", fault);
        }
    }

    /// <param name="body">An object.</param>
    /// <param name="fields">Those that it may have.</param>
    /// <param name="ownMember">One that the caller reads itself.</param>
    public static FieldValues Read(JsonElement body, IEnumerable<RequestField> fields, string? ownMember = null)
    {
        var known = fields.InApi().ToList();
        var values = new FieldValues();
        HashSet<string> seen = [];
        foreach (var member in body.EnumerateObject())
        {
            var name = NameOf(member);
            var field = known.Find(each => ApiFields.IsSameName(each.JsonName, name));
            if (field is null && name != ownMember)
            {
                throw new InputException($"There is no member '{name}'.");
            }

            if (!seen.Add(field?.JsonName ?? name))
            {
                throw new InputException($"The member '{name}' is given twice.");
            }

            if (field is not null && (field.IsRequired || member.Value.ValueKind != JsonValueKind.Null))
            {
                values[field] = ValuesOf(field, member.Value);
            }
        }

        var missing = known.Where(field => field.IsRequired && !values.ContainsKey(field)).Select(field => $"'{field.JsonName}'").ToList();
        return missing.Count == 0 ? values : throw new InputException($"The body lacks {string.Join(", ", missing)}.");
    }

    private static InputException NoObject() => new("Send a JSON object as the body.");

    private static string NameOf(JsonProperty member)
    {
        try
        {
            return member.Name;
        }
        catch (InvalidOperationException broken)
        {
            throw new InputException("The name of a member is not valid text.", broken);
        }
    }

    /// <summary>Asking an element for another type than it has throws, as does text that is not valid Unicode or base 64.</summary>
    private static object[] ValuesOf(RequestField field, JsonElement value)
    {
        try
        {
            return field.IsRepeatable ? [.. value.EnumerateArray().Select(item => ValueOf(field, item))] : [ValueOf(field, value)];
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException)
        {
            throw new InputException($"The value of '{field.JsonName}' cannot be used.", error);
        }
    }

    private static object ValueOf(RequestField field, JsonElement value)
    {
        if (field.Syntax.Json == JsonShape.File)
        {
            return FileOf(value);
        }

        var text = field.Syntax.Json switch
        {
            JsonShape.Boolean => value.GetBoolean() ? "true" : "false",
            JsonShape.Numbers => string.Join(',', value.EnumerateArray().Select(number => number.GetDouble())),
            JsonShape.Integer => $"{value.GetInt64()}",
            JsonShape.Number when field.Syntax.Kind == ValueKind.Amount => $"{value.GetDecimal()}",
            JsonShape.Number => $"{value.GetDouble()}",
            _ => TextOf(value),
        };
        return field.Parse(text, AssumedZone.Utc);
    }

    private static Document FileOf(JsonElement file) =>
        file.EnumerateObject().OrderBy(member => member.Name, StringComparer.OrdinalIgnoreCase).ToArray() is [var content, var name]
        && ApiFields.IsSameName(content.Name, "content") && ApiFields.IsSameName(name.Name, "name")
            ? new(TextOf(name.Value), content.Value.GetBytesFromBase64())
            : throw new FormatException("A file has a name and content.");

    private static string TextOf(JsonElement value) => value.GetString() ?? throw new FormatException("Null is not text.");
}
