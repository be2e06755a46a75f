using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Plans;

namespace Registry.Cli.Commands;

/// <summary>Examines a plan with the options of <c>register</c>, and writes nothing.</summary>
internal static class CheckCommand
{
    public static Verb Create() => new Verb("check", "Examine a plan as register would, and write nothing.")
        .Example("check subdivision.xml --alone")
        .Example("check encroachment.json --json")
        .WithFields(RequestCatalogue.Of<PlanRequest>().Fields.Where(field => !field.IsCommon || field.Name == "consent"))
        .Flag("--alone", "Use no register: the parents are the outlines that the file gives.")
        .Option("--html", "FILE", "Also write the findings and a 3D view of them, as one file that any browser opens.")
        .Answers(CheckAsync);

    private static async Task<Answer> CheckAsync(Call call)
    {
        var page = call.Has("--html") ? call.Get("--html", PageName) : null;
        var plan = call.Request<PlanRequest>();
        var report = call.Has("--alone")
            ? await LandRegister.CheckAloneAsync(plan, _ => call.RegisterAsync(), call.Cancel)
            : await (await call.RegisterAsync()).CheckAsync(plan, call.Cancel);
        if (page is not null)
        {
            await HtmlReport.WriteAsync(call, report, page);
        }

        var written = page is null ? "" : $" The report is in {page}.";
        return ReportText.Answer(report, $"The plan passes. Nothing was registered.{written}", $"The plan would be refused.{written}");
    }

    /// <summary>The ending is demanded so that a slip on the line cannot write a page over a plan.</summary>
    private static string PageName(string text) =>
        Path.GetExtension(text).ToLowerInvariant() is ".html" or ".htm" ? text : throw new FormatException("a name that ends in .html");
}
