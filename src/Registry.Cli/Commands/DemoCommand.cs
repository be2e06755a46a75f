using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Data.Server;
using Registry.Model;

namespace Registry.Cli.Commands;

/// <summary>Runs ordinary command lines on the samples, in a register that is made afresh each time and then left to explore.</summary>
internal static class DemoCommand
{
    private const string Samples = "samples/";
    private const string Marker = "made-by-demo";

    private static readonly Step[] Steps =
    [
        new("A surveyor's LandXML plan subdivides a paddock.", "register subdivision.xml --adopt-parents --owner \"Example Developments\""),
        new("The air above lot 1 becomes a lot of its own.", "register airspace.json"),
        new("So does a tunnel below.", "register tunnel.json"),
        new(
            "An architect's IFC model divides lot 1 into a tower's lots and common property.",
            "register apartments.ifc --boundary median"),
        new("A neighbour's plan reaches 30 mm over the boundary.", "register encroachment.json", ExitStatus.Refused),
        new("Half of lot 2 is sold.", "transfer 2/PS900100 --from \"Example Developments\" --to \"Ada Example\" --share 1/2"),
        new("Whose space lies above and below one spot?", "at 321024 5813057"),
        new("SQL says who owns what.", "query \"select unit_id, party, share from report.ownership order by 1, 2\""),
    ];

    public static Verb Create() => new Verb("demo", "Register the samples in a register of their own. It is made afresh each time.")
        .Example("demo")
        .Example("demo --serve")
        .Flag("--serve", "Then open the back office on it, and print a link that signs you in.")
        .Option("--urls", "URL", "With --serve, where to listen. Default: http://127.0.0.1:5152.")
        .Answers(async call =>
        {
            if (call.Has("--db"))
            {
                throw new InputException("The demo makes a private register of its own, so it takes no --db.");
            }

            var cluster = new PrivateCluster(Path.Combine(call.Cluster.Folder, "demo"));
            using var claim = Claim(cluster);
            var answers = new List<Answer>();
            try
            {
                foreach (var step in Steps)
                {
                    answers.Add(await RunAsync(step, cluster.Folder, call.Cancel));
                }
            }
            finally
            {
                cluster.Stop();
            }

            return call.Has("--serve") || call.Has("--urls")
                ? await DemoOffice.ServeAsync(call, cluster)
                : new(page => WriteSteps(page, answers, cluster.Folder), CommandJson.Of(AnswerOf(answers, cluster.Folder)));
        });

    public static void CopySamplesTo(string folder)
    {
        var program = typeof(DemoCommand).Assembly;
        foreach (var name in program.GetManifestResourceNames().Where(name => name.StartsWith(Samples, StringComparison.Ordinal)))
        {
            using var sample = program.GetManifestResourceStream(name)!;
            using var copy = File.Create(Path.Combine(folder, name[Samples.Length..]));
            sample.CopyTo(copy);
        }
    }

    private static async Task<Answer> RunAsync(Step step, string folder, CancellationToken cancel)
    {
        var answer = await CommandLine.AnswerAsync([.. Quoting.Split(step.Line), "--data", folder], folder, cancel);
        return answer.Status == step.Expected ? answer : throw new InvalidOperationException($"'{step.Line}' ended as {answer.Status}");
    }

    /// <summary>Empties the demo's folder and puts the samples in it. The marker shows that a demo made it.</summary>
    private static FileStream Claim(PrivateCluster cluster)
    {
        var folder = Directory.CreateDirectory(cluster.Folder);
        var marker = Path.Combine(cluster.Folder, Marker);
        if (folder.EnumerateFileSystemInfos().Any() && !File.Exists(marker))
        {
            throw new InputException($"{folder.FullName} was not made by the demo: name another folder with --data.");
        }

        var claim = Turns.WaitFor(marker);
        if (DemoOffice.IsServing(cluster))
        {
            claim.Dispose();
            throw new InputException(
                $"Another demo is serving the register in {folder.FullName}: stop it with Ctrl-C, or name another folder with --data.");
        }

        cluster.Stop();
        Array.ForEach(folder.GetDirectories("postgres"), earlier => earlier.Delete(recursive: true));
        CopySamplesTo(folder.FullName);
        return claim;
    }

    private static void WriteSteps(Page page, List<Answer> answers, string folder)
    {
        foreach (var (step, answer) in Steps.Zip(answers))
        {
            page.Line($"# {step.Story}", Colour.Bold);
            page.Line($"$ registry {step.Line}", Colour.Bold);
            answer.ForPeople(page);
            page.Gap();
        }

        page.Line("The register and the samples are kept until the next demo. To look around:");
        page.Line($"  registry history 1/PS900100 --data {Quoting.ForShell(folder)}");
        page.Line("To see it in a browser, in 3D:");
        page.Line("  registry demo --serve");
    }

    private static DemoAnswer AnswerOf(List<Answer> answers, string folder) =>
        new(folder, Steps.Zip(answers, (step, answer) => new DemoStepAnswer(step.Line, new(answer.AsJson))));

    private sealed record Step(string Story, string Line, ExitStatus Expected = ExitStatus.Done);
}
