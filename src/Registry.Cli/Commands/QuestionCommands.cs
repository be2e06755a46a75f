using System.CommandLine;
using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings;
using Registry.Dealings.Catalogue;
using Registry.Model.Records;

namespace Registry.Cli.Commands;

/// <summary>The commands that read the register.</summary>
internal static class QuestionCommands
{
    public static IReadOnlyList<Verb> All => [Show(), History(), At(), Report(), Query(), ExportCommand.Create(), SourceCommand.Create()];

    public static Verb WithTimeOptions(this Verb verb) => verb
        .Option("--as-of", "TIME", "Answer as the register read then. A day means its end; without an offset the time is local.")
        .Option("--effective", "TIME", "Count only the dealings that had taken legal effect by then.");

    public static AsOf TimeOf(Call call) => new(call.Value("--as-of", EndOf), call.Value("--effective", EndOf));

    private static DateTimeOffset EndOf(string text) => Values.EndOf(text, AssumedZone.Local);

    private static Verb Show() => new Verb("show", "Show a unit with its owners, encumbrances, parents and children.")
        .Example("show 2/PS900100")
        .Example("show 2/PS900100 --as-of 2026-06-30")
        .Argument("ID", "The unit, in any letter case.")
        .WithTimeOptions()
        .Answers(async call =>
        {
            var id = call.Unit();
            var time = TimeOf(call);
            var unit = await (await call.RegisterAsync()).ShowAsync(id, time, call.Cancel);
            return new(page => RecordText.Write(page, unit), CommandJson.Of(unit));
        });

    private static Verb History() => new Verb("history", "List a unit's dealings, ancestors and descendants.")
        .Example("history 1/PS900100")
        .Argument("ID", "The unit, in any letter case.")
        .WithTimeOptions()
        .Answers(async call =>
        {
            var id = call.Unit();
            var time = TimeOf(call);
            var history = await (await call.RegisterAsync()).HistoryAsync(id, time, call.Cancel);
            return new(page => RecordText.Write(page, history), CommandJson.Of(history));
        });

    private static Verb At() => new Verb("at", "Say whose space a point is. Without a height, list everything there from the top down.")
        .Example("at 321030 5813055 24.5")
        .Example("at 321030 5813055")
        .Argument("E", "The easting, in the register's CRS.")
        .Argument("N", "The northing.")
        .Argument("H", "The height, in metres.", ArgumentArity.ZeroOrOne)
        .WithTimeOptions()
        .Answers(async call =>
        {
            var east = call.Get("E", Values.Number);
            var north = call.Get("N", Values.Number);
            var height = call.Value("H", Values.Number);
            var time = TimeOf(call);
            var location = await (await call.RegisterAsync()).AtAsync(east, north, height, time, call.Cancel);
            return new(page => RecordText.Write(page, location), CommandJson.Of(location));
        });

    private static Verb Report() => new Verb("report", "Run a named report. Without a name, list the reports.")
        .Example("report")
        .Example("report ownership --as-of 2026-06-30 --output ownership.xlsx")
        .Example("report portfolio \"Ada Example\" --format csv")
        .Argument("NAME", "The report.", ArgumentArity.ZeroOrOne)
        .Argument("VALUE", "What the report asks for, such as a party or a unit.", ArgumentArity.ZeroOrMore)
        .WithTimeOptions()
        .AnswersWithRows(async call =>
        {
            var time = TimeOf(call);
            if (call.Text("NAME") is { } name)
            {
                return await (await call.RegisterAsync()).ReportAsync(name, call.All("VALUE"), time, call.Cancel);
            }

            return new(
                ["report", "values", "description"],
                [.. NamedReport.All.Select(report => new[] { report.Name, string.Join(' ', report.Parameters), report.Description })]);
        });

    private static Verb Query() => new Verb("query", "Run one SQL statement as the read-only reporting role.")
        .Example("query \"select unit_id, party from report.ownership\"")
        .Example("query \"select * from report.ownership\" --output ownership.csv")
        .Argument("SQL", "The statement.")
        .AnswersWithRows(async call => await (await call.RegisterAsync()).QueryAsync(call["SQL"], call.Cancel));
}
