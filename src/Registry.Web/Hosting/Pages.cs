using System.Collections.Concurrent;
using System.Security.Cryptography;
using Microsoft.AspNetCore.StaticFiles;

namespace Registry.Web.Hosting;

/// <summary>Serves the files that are bundled into this assembly. They hold no data, so they are open to all.</summary>
internal static class Pages
{
    public const string NotBundled = "This build has no pages, as npm could not install their packages. "
        + "With Node.js and a network, run 'npm ci --prefix src/Registry.Web/Browser' in the checkout, and start scripts/registry again.";

    private const string Shell = "office.html";

    private static readonly ConcurrentDictionary<string, byte[]> Loaded = new();
    private static readonly FileExtensionContentTypeProvider Types = new();

    public static bool AreBundled { get; } = typeof(Pages).Assembly.GetManifestResourceInfo(Shell) is not null;

    public static byte[] Read(string name) => Loaded.GetOrAdd(name, _ =>
    {
        using var resource = typeof(Pages).Assembly.GetManifestResourceStream(name)
            ?? throw new ProblemException(404, AreBundled ? "There is no such file." : NotBundled);
        var content = new byte[resource.Length];
        resource.ReadExactly(content);
        return content;
    });

    public static void MapAssets(this IEndpointRouteBuilder app) =>
        app.MapGet("/assets/{name}", Serve).AllowAnonymous().ExcludeFromDescription().ShortCircuit();

    /// <summary>The one page, which finds what to show from its own address.</summary>
    public static IResult ServeShell(HttpResponse response) => Serve(Shell, response);

    private static IResult Serve(string name, HttpResponse response)
    {
        var content = Read(name);
        response.Headers.CacheControl = "no-cache";
        Types.TryGetContentType(name, out var type);
        var version = Convert.ToHexString(SHA256.HashData(content));
        return Results.Bytes(content, $"{type}; charset=utf-8", entityTag: new($"\"{version}\"", isWeak: true));
    }
}
