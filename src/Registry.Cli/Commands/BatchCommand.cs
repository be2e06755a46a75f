using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Data.Queries;
using Registry.Dealings.Catalogue;
using Registry.Formats.Tables;
using Registry.Model;

namespace Registry.Cli.Commands;

/// <summary>A batch is a file of ordinary command lines, so it needs no language of its own.</summary>
internal static class BatchCommand
{
    public static Verb Create() => new Verb("batch", DealingBatch.Summary)
        .Example("batch settlement.txt --key S-2041")
        .Argument("FILE", "A dealing on each line, written as its command, with double quotes round text that has spaces.")
        .Option("--encoding", "NAME", "The file's code page, if it is not Unicode.")
        .WithFields(RequestCatalogue.Common)
        .Answers(LodgeAsync);

    private static async Task<Answer> LodgeAsync(Call call)
    {
        var (text, isEncodingAssumed) = PlainText.Decode(call.File("FILE")!.Content, call["FILE"], call.Text("--encoding"));
        List<DealingRequest> requests = [];
        foreach (var (index, line) in text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries).Index())
        {
            if (line is not ([] or ['#', ..]))
            {
                requests.Add(await RequestAsync(call, index + 1, line));
            }
        }

        if (requests.Count == 0)
        {
            throw new InputException($"{call["FILE"]}: the batch holds no dealing.");
        }

        var report = await call.LodgeAsync(DealingBatch.Of(call.ValuesOf(RequestCatalogue.Common).SetOn(new CommonFields()), requests));
        if (isEncodingAssumed)
        {
            report = report with { Findings = [PlainText.Assumption(call["FILE"]), .. report.Findings] };
        }

        return ReportText.Answer(report);
    }

    private static async Task<DealingRequest> RequestAsync(Call batch, int number, string line)
    {
        try
        {
            var root = batch.Verb.Parent!;
            var words = Quoting.Split(line);
            var folder = Path.GetDirectoryName(batch["FILE"])!;
            await using var call = Call.Parse(root, words[0] == root.Name ? words[1..] : words, folder, batch.Cancel);
            if (root.Options.FirstOrDefault(option => call.Has(option.Name)) is { } misplaced)
            {
                throw new InputException($"{misplaced.Name} belongs on the batch command, not in the file.");
            }

            var type = call.Verb.Request ?? throw new InputException($"'{call.Verb.Name}' is not a dealing.");
            DealingBatch.RequireBatchable(type);
            return call.Request(type);
        }
        catch (InputException error)
        {
            throw InputException.At(batch["FILE"], $"line {number}", error.Wording);
        }
    }
}
