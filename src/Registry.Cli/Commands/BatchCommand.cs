using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings.Requests;
using Registry.Formats.Tables;
using Registry.Model;

namespace Registry.Cli.Commands;

/// <summary>A batch is a file of ordinary command lines, so it needs no language of its own.</summary>
internal static class BatchCommand
{
    public static Verb Create() => Lodgement.AddOptions(
        new Verb("batch", "Commit several dealings as one. The options here serve for each line that does not give its own.")
            .Example("batch settlement.txt --key S-2041")
            .Argument("FILE", "A dealing on each line, written as its command, with double quotes round text that has spaces.")
            .Option("--encoding", "NAME", "The file's code page, if it is not Unicode."))
        .Answers(async call =>
        {
            var dealings = new List<Dealing>();
            foreach (var (number, line) in Lines(call))
            {
                var dealing = await DealingAsync(call, number, line);
                var key = dealing.Key ?? (call.Text("--key") is { } batch ? $"{batch}/{dealings.Count + 1}" : null);
                dealings.Add(Lodgement.Completed(dealing with { Key = key }, call));
            }

            if (dealings.Count == 0)
            {
                throw new InputException($"{call["FILE"]}: the batch holds no dealing.");
            }

            return ReportText.Answer(await call.LodgeAsync(dealings));
        });

    private static IEnumerable<(int Number, string Line)> Lines(Call call)
    {
        var (text, isAssumed) = PlainText.Decode(call.File("FILE")!.Content, call["FILE"], call.Text("--encoding"));
        call.Findings.AddRange(isAssumed ? [PlainText.Assumption(call["FILE"])] : []);
        return text.ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries)
            .Select((line, index) => (index + 1, line)).Where(entry => entry.line is not ([] or ['#', ..]));
    }

    private static async Task<Dealing> DealingAsync(Call batch, int number, string line)
    {
        try
        {
            var (root, words, folder) = (batch.Verb.Parent!, Quoting.Split(line), Path.GetDirectoryName(batch["FILE"])!);
            await using var call = Call.Parse(root, words[0] == root.Name ? words[1..] : words, folder, batch.Cancel);
            var dealing = root.Options.FirstOrDefault(option => call.Has(option.Name)) is { } misplaced
                ? throw new InputException($"{misplaced.Name} belongs on the batch command, not in the file.")
                : call.Verb.Dealing?.Invoke(call) ?? throw new InputException($"'{call.Verb.Name}' is not a dealing.");
            batch.Findings.AddRange(call.Findings);
            return dealing;
        }
        catch (InputException error)
        {
            throw InputException.At(batch["FILE"], $"line {number}", error.Message);
        }
    }
}
