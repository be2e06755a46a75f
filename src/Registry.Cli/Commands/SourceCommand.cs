using System.CommandLine;
using System.Globalization;
using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Model;

namespace Registry.Cli.Commands;

/// <summary>Gives back a lodged file, or lists a dealing's documents.</summary>
internal static class SourceCommand
{
    public static Verb Create() => new Verb("source", "Give back a lodged plan or deed, byte for byte.")
        .Example("source 12 --list")
        .Example("source 12 2 --output deed.pdf")
        .Example("source PS900100 --output plan.xml")
        .Argument("DEALING", "The dealing's number, as history gives it, or the id of the plan that it registered.")
        .Argument("DOCUMENT", "The document's number or name, where the dealing has several.", ArgumentArity.ZeroOrOne)
        .Flag("--list", "List the dealing's documents instead.")
        .Option("--output", "FILE", "Write to this file, replacing it. Default: standard output.")
        .Answers(call => call.Has("--list") ? ListAsync(call) : FileAsync(call));

    private static async Task<Answer> ListAsync(Call call)
    {
        if (call.Has("DOCUMENT") || call.Has("--output"))
        {
            throw new InputException("--list takes no document and no --output.");
        }

        var sources = await (await call.RegisterAsync()).SourcesAsync(await DealingAsync(call), call.Cancel);
        return new(Write, CommandJson.Of(sources));

        void Write(Page page)
        {
            page.Line($"Dealing {sources.Dealing}", Colour.Bold, $", {ReportText.Counted(sources.Documents.Count, "document")}");
            page.Table(
                sources.Documents,
                ("Document", entry => entry.Document), ("Type", entry => entry.Type), ("Name", entry => entry.Name),
                ("Bytes", entry => entry.Bytes), ("SHA-256", entry => entry.Sha256), ("Cited at", entry => entry.Location));
        }
    }

    private static async Task<Answer> FileAsync(Call call)
    {
        var file = call.Text("--output");
        if (file is null && call.Has("--json"))
        {
            throw new InputException("With --json, standard output tells the outcome, so name a file with --output.");
        }

        var document = await (await call.RegisterAsync()).SourceAsync(await DealingAsync(call), call.Text("DOCUMENT"), call.Cancel);
        if (file is null)
        {
            return new(page => page.Raw.Write(document.Content), _ => throw new InvalidOperationException("--json needs --output."));
        }

        await UserFiles.WriteAsync(file, stream => stream.WriteAsync(document.Content, call.Cancel).AsTask());
        return Answer.Saying($"Wrote {document.Name} to {file}.", new FileAnswer(file));
    }

    private static async Task<long> DealingAsync(Call call) =>
        long.TryParse(call["DEALING"], NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : await (await call.RegisterAsync()).DealingOfPlanAsync(call["DEALING"], call.Cancel);
}
