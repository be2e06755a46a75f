using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using Registry.Data.Office;
using Registry.Data.Queries;
using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Dealings.Questions;
using Registry.Geometry.Shapes;
using Registry.Model.Messages;
using Registry.Model.Records;
using Registry.Web.Queue;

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
        [typeof(SearchMatch)] = "Match",
        [typeof(PlanUnitEntry)] = "PlanUnit",
        [typeof(PartyDetails)] = "Party",
        [typeof(PortfolioEntry)] = "Holding",
        [typeof(NeighbourEntry)] = "Neighbour",
        [typeof(PartOutline)] = "Outline",
        [typeof(RegisterOverview)] = "Overview",
        [typeof(ReturnRequest)] = "Return",
    };

    /// <summary>Answers that always have every member, though their constructors do not ask for all.</summary>
    private static readonly Type[] AlwaysComplete =
        [typeof(UnitRecord), typeof(Location), typeof(Corner), typeof(MessagePart), typeof(Lodgement), typeof(LoadReport<EmbeddedJson>)];

    public static string? NameOf(JsonTypeInfo type)
    {
        if (type.Type == typeof(EmbeddedJson))
        {
            return null;
        }

        if (type.Type.IsGenericType && type.Type.GetGenericTypeDefinition() == typeof(ListPage<>))
        {
            var item = type.Type.GenericTypeArguments[0];
            return $"PageOf{Names.GetValueOrDefault(item, item.Name)}";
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
