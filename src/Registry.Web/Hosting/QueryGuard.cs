using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Registry.Model;

namespace Registry.Web.Hosting;

/// <summary>Refuses a parameter that a question does not have: a misspelt <c>as-of</c> would pass off the present as the past.</summary>
internal sealed class QueryGuard : IEndpointFilter
{
    public ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var request = context.HttpContext.Request;
        if (HttpMethods.IsGet(request.Method) && request.Query.Count > 0)
        {
            var handler = context.HttpContext.GetEndpoint()!.Metadata.GetRequiredMetadata<MethodInfo>();
            var known = handler.GetParameters().SelectMany(NamesOf).OfType<string>().Except(request.RouteValues.Keys).ToList();
            if (request.Query.Keys.Except(known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
            {
                throw new InputException($"There is no parameter '{unknown}'{(known is [] ? "" : $", only {string.Join(", ", known)}")}.");
            }
        }

        return next(context);
    }

    private static IEnumerable<string?> NamesOf(ParameterInfo parameter) => parameter.ParameterType switch
    {
        var type when parameter.IsDefined(typeof(AsParametersAttribute)) =>
            type.GetProperties().Select(property => property.GetCustomAttribute<FromQueryAttribute>()?.Name),
        var type when type.IsValueType || type == typeof(string) => [parameter.Name],
        _ => [],
    };
}
