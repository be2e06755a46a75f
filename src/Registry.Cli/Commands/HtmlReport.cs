using Registry.Cli.Parsing;
using Registry.Dealings;
using Registry.Web;

namespace Registry.Cli.Commands;

/// <summary>Writes a check's findings and 3D view as one file. Only this class makes a check load the web assembly.</summary>
internal static class HtmlReport
{
    public static async Task WriteAsync(Call call, Report report, string path)
    {
        if (BackOffice.LackOfPages is { } lack)
        {
            throw new IOException($"{path} cannot be written. {lack}");
        }

        var page = await ReportPage.OfAsync(report, call.Has("--alone") ? null : call.ConnectionString(), call.Cancel);
        await UserFiles.WriteAsync(path, file => file.WriteAsync(page, call.Cancel).AsTask());
    }
}
