using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Geometry.Shapes;
using Registry.Model.Messages;
using Registry.Model.Records;
using Registry.Web.Scenes;

namespace Registry.Web.Hosting;

/// <summary>The names of the schemas in the OpenAPI document, and what it cannot learn about them from their records.</summary>
internal static class ApiSchemas
{
    /// <summary>Generated clients use a schema's name, so it stays when its record is renamed.</summary>
    private static readonly Dictionary<Type, string> Names = new()
    {
        [typeof(ReportedPart)] = "ReportPart",
        [typeof(Receipt)] = "ReportReceipt",
        [typeof(LoadReport<EmbeddedJson>)] = "LoadReport",
        [typeof(DrawnScene)] = "Scene",
        [typeof(DrawnUnit)] = "SceneUnit",
    };

    /// <summary>Answers that always have every member, though their constructors do not ask for all.</summary>
    private static readonly Type[] AlwaysComplete =
        [typeof(UnitRecord), typeof(Location), typeof(Corner), typeof(MessagePart), typeof(LoadReport<EmbeddedJson>)];

    public static string? NameOf(JsonTypeInfo type)
    {
        if (type.Type == typeof(EmbeddedJson))
        {
            return null;
        }

        return Names.GetValueOrDefault(type.Type) ?? OpenApiOptions.CreateDefaultSchemaReferenceId(type);
    }

    public static async Task CompleteAsync(OpenApiSchema schema, OpenApiSchemaTransformerContext context, CancellationToken cancel)
    {
        if (AlwaysComplete.Contains(context.JsonTypeInfo.Type) && schema.Properties is { } members)
        {
            schema.Required = members.Keys.ToHashSet();
        }

        if (context.JsonPropertyInfo?.AttributeProvider?.GetCustomAttributes(typeof(AllowedValuesAttribute), inherit: false)
            is [AllowedValuesAttribute allowed])
        {
            schema.Enum = [.. allowed.Values.Select(value => (JsonNode)(string)value!)];
        }

        if (context.JsonTypeInfo.Type == typeof(ProblemDetails))
        {
            schema.Properties!["request"] = new OpenApiSchema { Type = JsonSchemaType.String };
            schema.Properties["detailParts"] = new OpenApiSchema
            {
                Type = JsonSchemaType.Array | JsonSchemaType.Null,
                Items = await context.GetOrCreateSchemaAsync(typeof(MessagePart), cancellationToken: cancel),
            };
        }
    }
}
