using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Dealings.Scenes;
using Registry.Web.Hosting;

namespace Registry.Web;

/// <summary>A report and its 3D view as one HTML file, which needs no server and can reach none.</summary>
public static class ReportPage
{
    /// <summary>With a register to ask, the plan is shown among its registered neighbours.</summary>
    public static async Task<byte[]> OfAsync(Report report, string? connectionString, CancellationToken cancel = default)
    {
        await using var register = connectionString is null ? null : await LandRegister.OpenAsync(connectionString, cancel);
        var scene = register is null ? SceneBuilder.Of(report) : await register.SceneOfReportAsync(report, cancel);
        using var json = new MemoryStream();
        using (var writer = new Utf8JsonWriter(json))
        {
            // The page goes to a user of the command line, so its messages name flags.
            ReportJson.Write(writer, report);
        }

        return Of(json.ToArray(), ApiJson.Of(scene), isAlone: register is null);
    }

    /// <summary>Both must be JSON that is escaped for HTML, as the default encoder does it.</summary>
    internal static byte[] Of(byte[] report, byte[] scene, bool isAlone = false)
    {
        var style = Pages.Read("styles.css");
        var script = Pages.Read("report.js");
        var policy = $"default-src 'none'; font-src data:; style-src '{Digest(style)}'; script-src '{Digest(script)}'";
        return Encoding.UTF8.GetBytes(
            $"""
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Examination report</title>
            <style>{Text(style)}</style>
            <body data-checked="{(isAlone ? "alone" : "against-register")}">
            <noscript>This report needs JavaScript.</noscript>
            <script type="application/json" id="report">{Text(report)}</script>
            <script type="application/json" id="scene">{Text(scene)}</script>
            <script>{Text(script)}</script>
            """);
    }

    private static string Digest(byte[] content) => $"sha256-{Convert.ToBase64String(SHA256.HashData(content))}";

    private static string Text(byte[] content) => Encoding.UTF8.GetString(content);
}
