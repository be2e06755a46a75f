using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings.Json;
using Registry.Dealings.Requests;
using Registry.Formats.Writing;
using Registry.Model;
using Registry.Model.Findings;

namespace Registry.Cli.Commands;

/// <summary>The first load of a legacy cadastre, whose faulty parcels are set aside to be mended.</summary>
internal static class LoadCommand
{
    public static Verb Create() => Lodgement.AddOptions(
        new Verb("load", "Register every sound parcel of a legacy cadastre, and write the rest to a file to be mended.")
            .Example("load parcels.gpkg --name-field PIN --plan LEGACY")
            .Example("load parcels-rejects.geojson --plan LEGACY-2")
            .Argument("FILE", "A Shapefile, a GeoPackage, GeoJSON or any other plan.")
            .Option("--name-field", "FIELD", "The attribute that names each parcel. Default: name.")
            .Option("--layer", "NAME", "The layer to read, of a GeoPackage or a zip that has several.")
            .Option("--plan", "ID", "The plan's id. Default: the file's name.")
            .Option("--crs", "EPSG:n", "The CRS of the file's coordinates.")
            .Option("--owner", "PARTY", "The owner of what would otherwise have none.")
            .Option("--skip", "REGEX", "Leave out the parcels whose names match.")
            .Option("--rejects", "FILE", "The GeoJSON file for the faulty parcels. Default: NAME-rejects.geojson, beside FILE.")
            .Flag("--dry-run", "Write the rejects, but register nothing."))
        .Answers(LoadAsync);

    private static async Task<Answer> LoadAsync(Call call)
    {
        var dealing = Lodgement.Completed(DealingOf(call), call);
        var path = call.Text("--rejects") ?? $"{Path.ChangeExtension(call["FILE"], null)}-rejects.geojson";
        await DemandRoomAsync(path);
        var register = await call.RegisterAsync();
        var report = await (call.Has("--dry-run") ? register.CheckAsync(dealing, call.Cancel) : call.LodgeAsync(dealing));
        var rejects = report.Rejects is { Units.Count: > 0 } some ? some : null;
        if (rejects is not null)
        {
            await UserFiles.WriteAsync(path, file => Task.Run(() => RejectsFile.Write(rejects, file)));
            var errors = rejects.Findings.Where(finding => finding.Severity == Severity.Error).CountBy(finding => finding.Rule);
            var tally = string.Join(", ", errors.Select(rule => $"{rule.Value} {rule.Key}"));
            var note = Rules.LeftOut.Warning($"The rejects are in {path} with their findings ({tally}). Mend them, then load that file.");
            report = report with { Findings = [.. report.Findings, note] };
        }

        return ReportText.Answer(report, $"{ReportText.Counted(report.Units.Count, "unit")} would be registered. Nothing was.") with
        {
            AsJson = json => ReportJson.Write(json, report, () =>
            {
                json.WriteNumber("rejected", rejects?.Units.Count ?? 0);
                json.WriteString("rejects", rejects is null ? null : path);
            }),
        };
    }

    private static PlanDealing DealingOf(Call call) => new(call.PlanFile("FILE"))
    {
        IsFirstLoad = true,
        NameField = call.Text("--name-field"),
        Layer = call.Text("--layer"),
        PlanId = call.Text("--plan"),
        Srid = call.Value("--crs", Values.Srid),
        Owner = call.Text("--owner"),
        Skip = call.Text("--skip"),
    };

    /// <summary>Found out before anything is registered. A file that is already there may hold somebody's mending.</summary>
    private static async Task DemandRoomAsync(string path)
    {
        if (File.Exists(path))
        {
            throw new InputException($"{path}: this file is already there; move it, or name another with --rejects.");
        }

        await UserFiles.WriteAsync(path, _ => Task.CompletedTask);
        File.Delete(path);
    }
}
