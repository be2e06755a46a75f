using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Data.Queries;
using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Dealings.Plans;
using Registry.Dealings.Requests;
using Registry.Model.Findings;

namespace Registry.Cli.Commands;

/// <summary>The first load of a legacy cadastre, whose faulty parcels are set aside to be mended.</summary>
internal static class LoadCommand
{
    /// <summary>Adds to the catalogue's command what only a command line has: a file for the rejects.</summary>
    public static Verb Complete(Verb verb) => verb
        .Option("--rejects", "FILE", "The GeoJSON file for the faulty parcels. Default: NAME-rejects.geojson, beside FILE.")
        .Flag("--dry-run", "Write the rejects, but register nothing.")
        .Answers(LoadAsync);

    private static async Task<Answer> LoadAsync(Call call)
    {
        var dealing = call.Request<LoadRequest>();
        var file = await RejectsKeeper.AtAsync(call.Text("--rejects") ?? $"{Path.ChangeExtension(call["FILE"], null)}-rejects.geojson");

        // The rejects reach the disk before the commit, since the same load cannot be run again to find them.
        var report = call.Has("--dry-run")
            ? await (await call.RegisterAsync()).CheckAsync(dealing, call.Cancel)
            : await call.LodgeAsync([dealing], beforeCommit: file.KeepAsync);
        if (report.Dealings.Count == 0)
        {
            await file.KeepAsync(report);
        }

        return AnswerFor(report, file.Path);
    }

    private static Answer AnswerFor(Report report, string path)
    {
        var rejected = report.Rejects?.Units.Count ?? 0;
        if (rejected > 0)
        {
            var errors = report.Rejects!.Findings.Where(finding => finding.Severity == Severity.Error).CountBy(finding => finding.Rule);
            var tally = string.Join(", ", errors.Select(rule => $"{rule.Value} {rule.Key}"));
            var note = Rules.LeftOut.Warning($"The rejects are in {path} with their findings ({tally}). Mend them, then load that file.");
            report = report with { Findings = [.. report.Findings, note] };
        }

        return ReportText.Answer(report, $"{ReportText.Counted(report.Units.Count, "unit")} would be registered. Nothing was.") with
        {
            AsJson = CommandJson.Of(new LoadReport<string>(report, CommandLineWording.Instance, rejected > 0 ? path : null)),
        };
    }
}
