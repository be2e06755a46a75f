namespace Registry.Web.Tests.Released;

/// <summary>
/// Reads the routes, parameters and members from an OpenAPI document.
/// A request may come to take more types than it did, but an answer must keep exactly its own.
/// </summary>
internal sealed class OpenApiSurface(JsonNode document)
{
    private readonly PublicSurface surface = new();

    /// <summary>The schemas being read. One that holds itself, as a group's member does, is read only once.</summary>
    private readonly HashSet<JsonNode> enclosing = [];

    public static PublicSurface Of(JsonNode document) => new OpenApiSurface(document).Read();

    private static IEnumerable<(string Name, JsonNode Value)> Members(JsonNode? node) =>
        node?.AsObject().Select(member => (member.Key, member.Value!)) ?? [];

    private static IEnumerable<string> Texts(JsonNode? node) => node switch
    {
        null => [],
        JsonArray list => list.Select(item => item?.ToString() ?? "null"),
        _ => [node.ToString()],
    };

    /// <summary>Every enumeration here is of strings, whether or not its schema says so.</summary>
    private static IEnumerable<string> TypesOf(JsonNode schema) =>
        schema["type"] is null && schema["enum"] is not null ? ["string"] : Texts(schema["type"]);

    private PublicSurface Read()
    {
        foreach (var (path, operations) in Members(document["paths"]))
        {
            foreach (var (method, operation) in Members(operations))
            {
                AddOperation($"{method.ToUpperInvariant()} {path}", operation);
            }
        }

        return surface;
    }

    private void AddOperation(string route, JsonNode operation)
    {
        surface.Offer(route);
        foreach (var parameter in operation["parameters"]?.AsArray() ?? [])
        {
            var name = $"{parameter!["in"]} parameter {parameter["name"]}";
            AddRequest($"{route} {name}", parameter["schema"]);
            if ((bool?)parameter["required"] == true)
            {
                surface.Require(route, name);
            }
        }

        if ((bool?)operation["requestBody"]?["required"] == true)
        {
            surface.Require(route, "body");
        }

        foreach (var (type, content) in Members(operation["requestBody"]?["content"]))
        {
            AddRequest($"{route} {type} body", content["schema"]);
        }

        foreach (var (status, response) in Members(operation["responses"]))
        {
            surface.Offer($"{route} {status}");
            foreach (var (type, content) in Members(response["content"]))
            {
                AddAnswer($"{route} {status} {type} answer", content["schema"]);
            }
        }
    }

    private void AddRequest(string place, JsonNode? declared)
    {
        surface.Offer(place);
        foreach (var schema in Alternatives(place, declared))
        {
            foreach (var accepted in TypesOf(schema).Concat(Texts(schema["enum"]).Select(value => $"'{value}'")))
            {
                surface.Offer($"{place} takes {accepted}");
            }

            foreach (var name in Texts(schema["required"]))
            {
                surface.Require(place, name);
            }

            foreach (var (inner, innerSchema) in Inner(place, schema))
            {
                AddRequest(inner, innerSchema);
            }
        }
    }

    private void AddAnswer(string place, JsonNode? declared)
    {
        surface.Offer(place);
        var alternatives = Alternatives(place, declared);
        var types = alternatives.SelectMany(schema => TypesOf(schema).Concat(Texts(schema["format"]))).Order().ToList();
        if (types.Count > 0)
        {
            surface.Offer($"{place} is {string.Join(' ', types)}");
        }

        foreach (var schema in alternatives.Where(enclosing.Add))
        {
            foreach (var value in Texts(schema["enum"]))
            {
                surface.Offer($"{place} may be '{value}'");
            }

            foreach (var name in Texts(schema["required"]))
            {
                surface.Offer($"{place}.{name} is always there");
            }

            foreach (var (inner, innerSchema) in Inner(place, schema))
            {
                AddAnswer(inner, innerSchema);
            }

            enclosing.Remove(schema);
        }
    }

    /// <summary>The members of an object, or the items of an array.</summary>
    private static IEnumerable<(string Place, JsonNode Schema)> Inner(string place, JsonNode schema) => schema["items"] is { } items
        ? [($"{place}[]", items)]
        : Members(schema["properties"]).Select(member => ($"{place}.{member.Name}", member.Value));

    /// <summary>Follows references and choices. The name of a schema is offered too, unless the schema says nothing.</summary>
    private List<JsonNode> Alternatives(string place, JsonNode? schema)
    {
        if (schema?["$ref"]?.ToString().Split('/')[^1] is { } name)
        {
            var named = document["components"]!["schemas"]![name]!;
            if (named.AsObject().Count > 0)
            {
                surface.Offer($"{place} has the schema {name}");
            }

            return Alternatives(place, named);
        }

        if (schema?["oneOf"] is JsonArray choices)
        {
            return [.. choices.SelectMany(choice => Alternatives(place, choice))];
        }

        return schema is null ? [] : [schema];
    }
}
