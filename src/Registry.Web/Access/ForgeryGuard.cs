using Microsoft.AspNetCore.Antiforgery;
using Registry.Web.Hosting;

namespace Registry.Web.Access;

/// <summary>A browser adds cookies to any site's requests, so a change must show that our own page asked for it.</summary>
internal sealed class ForgeryGuard(IAntiforgery forgery) : IEndpointFilter
{
    public async ValueTask<object?> InvokeAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var http = context.HttpContext;
        var isBearer = http.User.Identity is { IsAuthenticated: true, AuthenticationType: not SignInSchemes.Cookie };
        return isBearer || await forgery.IsRequestValidAsync(http)
            ? await next(context)
            : throw new ProblemException(400, "The anti-forgery token is missing or out of date. Reload the page.");
    }
}
