using System.CommandLine;
using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Requests;
using Registry.Formats.Writing;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Units;

namespace Registry.Cli.Commands;

/// <summary>Takes units out of the register as a plan file, a page of them at a time.</summary>
internal static class ExportCommand
{
    private static IEnumerable<IPlanWriter> Writers => PlanFormats.Writers;

    private static string FormatNames => string.Join(", ", Writers.Select(writer => writer.Name));

    public static Verb Create() => new Verb("export", "Write a plan, some units, an area or the whole register to a file.")
        .Example("export --plan PS900500 --output tower.ifc")
        .Example("export --area 321000,5813000,321060,5813080 --as-of 2026-06-30 --output block.city.json")
        .Example("export 2/PS900100 3/PS900100 --format geojson")
        .Argument("ID", "Only these units.", ArgumentArity.ZeroOrMore)
        .Option("--plan", "ID", "Only the units of this plan.")
        .Option("--area", "E,N,E,N", "Only the units that meet the box with these opposite corners.")
        .Option("--format", "FORMAT", $"One of {FormatNames}. Default: that of the output's extension.")
        .Option("--output", "FILE", "Write to this file, replacing it. Default: standard output.")
        .WithTimeOptions()
        .Answers(call => call.Text("--output") is { } file ? ToFileAsync(call, file) : ToOutputAsync(call));

    private static async Task<Answer> ToFileAsync(Call call, string file)
    {
        var export = Export(call);
        IReadOnlyList<string> notes = [];
        await UserFiles.WriteAsync(file, async stream => notes = await export(stream));
        return new(
            page => notes.Append($"Wrote {file}.").ToList().ForEach(page.Line),
            CommandJson.Of(new ExportAnswer(file, notes)));
    }

    /// <summary>Goes through a temporary file, so that a failure prints nothing and a slow reader holds no snapshot open.</summary>
    private static async Task<Answer> ToOutputAsync(Call call)
    {
        var export = call.Has("--json")
            ? throw new InputException("With --json, standard output tells the outcome, so name a file with --output.")
            : Export(call);
        var buffer = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(buffer.Name);
        var notes = await export(buffer);
        return new(Copy, _ => throw new InvalidOperationException("--json needs --output.")) { Asides = notes };

        void Copy(Page page)
        {
            using (buffer)
            {
                buffer.Position = 0;
                buffer.CopyTo(page.Raw);
            }
        }
    }

    /// <summary>Reads the whole line now, so that a mistake on it is told before any file or database is opened.</summary>
    private static Func<Stream, Task<IReadOnlyList<string>>> Export(Call call)
    {
        var writer = WriterOf(call);
        var selection = new Selection
        {
            Plan = call.Text("--plan"),
            Units = call.All("ID", UnitId.Parse),
            Area = call.Value("--area", Area),
            AsOf = QuestionCommands.TimeOf(call),
        };
        return async stream => await (await call.RegisterAsync()).ExportAsync(selection, writer, stream, call.Cancel);
    }

    private static IPlanWriter WriterOf(Call call) => (call.Has("--format"), call.Text("--output")) switch
    {
        (true, _) => call.Get("--format", Named),
        (_, null) => Named("jsonfg"),
        var (_, file) => ByExtension(file),
    };

    private static IPlanWriter ByExtension(string file) =>
        Writers.FirstOrDefault(writer => writer.Extensions.Any(end => file.EndsWith(end, StringComparison.OrdinalIgnoreCase)))
        ?? throw new InputException(
            $"{file}: end the name in one of {string.Join(", ", Writers.Select(writer => writer.Extensions[0]))}, or give --format.");

    private static IPlanWriter Named(string format) =>
        Writers.FirstOrDefault(writer => writer.Name.Equals(format.Replace("-", ""), StringComparison.OrdinalIgnoreCase))
        ?? throw new FormatException($"one of {FormatNames}");

    private static Box Area(string text)
    {
        var corners = Values.Numbers(text, "two opposite corners as E,N,E,N", 4);
        return Box.Around(new Point3(corners[0], corners[1], 0), new Point3(corners[2], corners[3], 0));
    }
}
