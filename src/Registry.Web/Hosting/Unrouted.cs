namespace Registry.Web.Hosting;

/// <summary>Answers a request that no route takes. A catch-all route would hide routing's own 405 and 415.</summary>
internal static class Unrouted
{
    /// <summary>Goes before authorization, which closes every endpoint that names no role.</summary>
    public static IApplicationBuilder UseUnrouted(this IApplicationBuilder app) => app.Use((http, next) => http.GetEndpoint() switch
    {
        RouteEndpoint => next(http),
        { RequestDelegate: { } refuse } => refuse(http),
        _ when IsForPage(http.Request) => Pages.ServeShell(http.Response).ExecuteAsync(http),
        _ => Results.NotFound().ExecuteAsync(http),
    });

    private static bool IsForPage(HttpRequest request) =>
        request.Method is "GET" or "HEAD" && !request.Path.StartsWithSegments("/api");
}
