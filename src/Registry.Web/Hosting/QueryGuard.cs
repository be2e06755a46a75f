using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Registry.Model;

namespace Registry.Web.Hosting;

/// <summary>
/// Refuses a parameter that a route does not have. A misspelt <c>as-of</c> would pass off the present as the past,
/// and a transfer whose <c>share</c> was put in the address would move everything.
/// </summary>
internal sealed class QueryGuard : IEndpointFilter
{
    public ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var request = context.HttpContext.Request;
        var route = context.HttpContext.GetEndpoint()!.Metadata;
        if (request.Query.Count > 0 && route.GetMetadata<ReadsOwnQuery>() is null)
        {
            var handler = route.GetRequiredMetadata<MethodInfo>();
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

/// <summary>Marks a route that reads its query string itself, and refuses what it does not know.</summary>
internal sealed class ReadsOwnQuery;
