using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings.Catalogue;
using Registry.Ifc.Samples;

namespace Registry.Cli.Commands;

/// <summary>Writes the sample tower, at any height, to try the register on.</summary>
internal static class SampleCommand
{
    private const int DefaultStoreys = 40;

    public static Verb Create() => new Verb("sample", "Write an IFC model of a made-up tower with lots and owners, for the demo's lot 1.")
        .Example("sample tower.ifc --storeys 4")
        .Argument("FILE", "Write to this file, replacing it.")
        .Option("--storeys", "N", $"How many stand above ground. Default: {DefaultStoreys}.")
        .Answers(async call =>
        {
            var path = call["FILE"];
            var storeys = call.Value("--storeys", Values.Count) ?? DefaultStoreys;
            await UserFiles.WriteAsync(path, async file =>
            {
                await using var text = new StreamWriter(file, leaveOpen: true);
                SampleTower.Write(text, storeys);
            });
            return Answer.Saying($"Wrote a tower of {storeys} storeys to {path}.", new FileAnswer(path));
        });
}
