using System.Text.Json;
using Microsoft.OpenApi;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Requests;
using Registry.Web.Hosting;

namespace Registry.Web.Requests;

/// <summary>Describes the catalogue's requests to OpenAPI. Generated clients use a schema's name, which is that of its record.</summary>
internal static class RequestSchemas
{
    private const string JsonType = "application/json";

    public static RouteHandlerBuilder TakesJson(this RouteHandlerBuilder route, Func<OpenApiDocument, IOpenApiSchema> schema) =>
        route.Accepts<JsonElement>(JsonType).AddOpenApiOperationTransformer((operation, context, _) =>
        {
            operation.RequestBody!.Content![JsonType].Schema = schema(context.Document!);
            return Task.CompletedTask;
        });

    public static RouteHandlerBuilder TakesFile(this RouteHandlerBuilder route, QueryFields query) =>
        route.Accepts<Stream>("*/*").WithQuery(query.Described).ProducesProblem(413).ProducesProblem(429);

    public static IOpenApiSchema Of(RequestType type, OpenApiDocument document) =>
        Component(document, type.Record.Name, ObjectOf(type.Fields, document));

    public static IOpenApiSchema OfBatch(OpenApiDocument document)
    {
        var dealing = new OpenApiSchema
        {
            OneOf = [.. RequestCatalogue.All.Where(type => type.About.CanBeBatched).Select(type => InBatch(type, document))],
        };
        var batch = ObjectOf(RequestCatalogue.Common, document);
        Require(batch, BatchRoute.Dealings, new() { Type = JsonSchemaType.Array, Items = dealing });
        return Component(document, "BatchRequest", batch);
    }

    private static OpenApiSchema InBatch(RequestType type, OpenApiDocument document)
    {
        var schema = ObjectOf(type.Fields, document);
        Require(schema, BatchRoute.Command, new() { Type = JsonSchemaType.String, Enum = [type.Name] });
        return schema;
    }

    private static void Require(OpenApiSchema owner, string member, OpenApiSchema value)
    {
        owner.Properties![member] = value;
        owner.Required!.Add(member);
    }

    private static OpenApiSchemaReference Component(OpenApiDocument document, string name, OpenApiSchema schema)
    {
        document.AddComponent<IOpenApiSchema>(name, schema);
        return new(name, document);
    }

    private static OpenApiSchema ObjectOf(IEnumerable<RequestField> fields, OpenApiDocument document) => new()
    {
        Type = JsonSchemaType.Object,
        Properties = fields.InApi().ToDictionary(field => field.JsonName, field => MemberOf(field, document)),
        Required = fields.InApi().Where(field => field.IsRequired).Select(field => field.JsonName).ToHashSet(),
        AdditionalPropertiesAllowed = false,
    };

    private static IOpenApiSchema MemberOf(RequestField field, OpenApiDocument document)
    {
        var value = ValueOf(field, document);
        var member = field.IsRepeatable ? new OpenApiSchema { Type = JsonSchemaType.Array, Items = value } : value;
        if (member is not OpenApiSchema inline)
        {
            return field.IsRequired ? member : new OpenApiSchema { OneOf = [new OpenApiSchema { Type = JsonSchemaType.Null }, member] };
        }

        inline.Description = field.Help;
        if (!field.IsRequired)
        {
            inline.Type |= JsonSchemaType.Null;
        }

        return inline;
    }

    private static IOpenApiSchema ValueOf(RequestField field, OpenApiDocument document) => field.Syntax switch
    {
        { Json: JsonShape.File } => Component(document, nameof(Document), File()),
        { Kind: ValueKind.Choice, Choices: var choices } => Component(document, field.ValueTypeName, new() { Enum = [.. choices] }),
        { Kind: ValueKind.Day } => Scalar(JsonSchemaType.String, "date"),
        { Kind: ValueKind.Count } => Scalar(JsonSchemaType.Integer, "int32"),
        { Json: JsonShape.Integer } => Scalar(JsonSchemaType.Integer, "int64"),
        { Json: JsonShape.Number } => Scalar(JsonSchemaType.Number, "double"),
        { Json: JsonShape.Numbers } => new OpenApiSchema { Type = JsonSchemaType.Array, Items = Scalar(JsonSchemaType.Number, "double") },
        { Json: JsonShape.Boolean } => Scalar(JsonSchemaType.Boolean),
        _ => Scalar(JsonSchemaType.String),
    };

    private static OpenApiSchema File() => new()
    {
        Type = JsonSchemaType.Object,
        Properties = new Dictionary<string, IOpenApiSchema>
        {
            ["name"] = Scalar(JsonSchemaType.String),
            ["content"] = Scalar(JsonSchemaType.String, "byte"),
        },
        Required = new HashSet<string> { "name", "content" },
        AdditionalPropertiesAllowed = false,
    };

    private static OpenApiSchema Scalar(JsonSchemaType type, string? format = null) => new() { Type = type, Format = format };
}
