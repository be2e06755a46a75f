using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Dealings.Requests;
using Registry.Model.Findings;

namespace Registry.Cli.Commands;

/// <summary>The first load of a legacy cadastre, whose faulty parcels are set aside to be mended.</summary>
internal static class LoadCommand
{
    public static Verb Create() => Lodgement.AddOptions(
        new Verb("load", "Register every sound parcel of a legacy cadastre, and write the rest to a file to be mended.")
            .Example("load parcels.gpkg --name-field PIN --plan LEGACY")
            .Example("load parcels-rejects.geojson --plan LEGACY-2")
            .WithFileOptions()
            .Option("--plan", "ID", "The plan's id. Default: the file's name.")
            .Option("--crs", "EPSG:n", "The CRS of the file's coordinates.")
            .Option("--owner", "PARTY", "The owner of what would otherwise have none.")
            .Option("--rejects", "FILE", "The GeoJSON file for the faulty parcels. Default: NAME-rejects.geojson, beside FILE.")
            .Flag("--dry-run", "Write the rejects, but register nothing."))
        .Answers(LoadAsync);

    private static async Task<Answer> LoadAsync(Call call)
    {
        var dealing = Lodgement.Completed(DealingOf(call), call);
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

    private static PlanDealing DealingOf(Call call) => PlanCommands.FileOf(call) with
    {
        IsFirstLoad = true,
        PlanId = call.Text("--plan"),
        Srid = call.Value("--crs", Values.Srid),
        Owner = call.Text("--owner"),
    };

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
