using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;

namespace Registry.Web.Hosting;

/// <summary>What the OpenAPI document cannot learn from the routes' signatures.</summary>
internal static class ApiDescription
{
    private const string Bearer = "bearer";

    public static void Complete(OpenApiOptions options)
    {
        options.CreateSchemaReferenceId = ApiSchemas.NameOf;
        options.AddSchemaTransformer(ApiSchemas.CompleteAsync);
        options.AddDocumentTransformer((document, _, _) =>
        {
            Introduce(document);
            return Task.CompletedTask;
        });
    }

    /// <summary>For a route that reads its query string itself.</summary>
    public static RouteHandlerBuilder WithQuery(
        this RouteHandlerBuilder route, IEnumerable<(string Name, string Description)> parameters) =>
        route.WithMetadata(new ReadsOwnQuery()).AddOpenApiOperationTransformer((operation, _, _) =>
        {
            operation.Parameters =
            [
                .. operation.Parameters ?? [],
                .. parameters.Select(parameter => new OpenApiParameter
                {
                    Name = parameter.Name,
                    Description = parameter.Description,
                    In = ParameterLocation.Query,
                    Schema = new OpenApiSchema { Type = JsonSchemaType.String },
                }),
            ];
            return Task.CompletedTask;
        });

    private static void Introduce(OpenApiDocument document)
    {
        document.Info = new() { Title = "Registry", Version = "1", Description = "Who owns which space: on, above and below the ground." };
        document.Servers = [];
        document.AddComponent<IOpenApiSecurityScheme>(
            Bearer, new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = Bearer });
        document.Security = [new() { [new(Bearer, document)] = [] }];
    }
}
