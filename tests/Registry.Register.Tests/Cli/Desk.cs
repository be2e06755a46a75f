using System.Text;
using System.Text.Json;
using Registry.Cli;
using Registry.Cli.Commands;
using Registry.Cli.Output;
using Registry.Data;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Cli;

/// <summary>A clerk's desk: a folder of files, and the command line on a register of its own. In a line, <c>~/</c> is the folder.</summary>
internal sealed class Desk : IDisposable
{
    public const double East = 320_000;
    public const double North = 5_812_000;

    public TestDatabase Database { get; } = TestDatabase.CopyOf(RegisterSchema.Ensure);

    public ScratchFolder Files { get; } = new();

    /// <summary>Runs a command in this process, with exactly these words.</summary>
    public static async Task<Outcome> RunWordsAsync(params string[] words)
    {
        using MemoryStream output = new(), errors = new();
        var status = await CommandLine.RunAsync(words, new Terminal(output, errors));
        return new((int)status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(errors.ToArray()));
    }

    /// <summary>A JSON-FG plan of lots, numbered from 1, each given as its west, south, east and north in metres from the desk's corner.</summary>
    public static string PlanText(string id, params (double West, double South, double East, double North)[] lots) => JsonSerializer.Serialize(new
    {
        type = "FeatureCollection",
        coordRefSys = "http://www.opengis.net/def/crs/EPSG/0/7855",
        plan = new { id },
        features = lots.Select((lot, index) => new
        {
            type = "Feature",
            properties = new { name = $"{index + 1}" },
            place = new
            {
                type = "Polygon",
                coordinates = new[]
                {
                    new[] { (lot.West, lot.South), (lot.East, lot.South), (lot.East, lot.North), (lot.West, lot.North), (lot.West, lot.South) }
                        .Select(corner => new[] { East + corner.Item1, North + corner.Item2 }),
                },
            },
        }),
    });

    public string Plan(string id, params (double West, double South, double East, double North)[] lots) =>
        Files.Write($"{id}.json", PlanText(id, lots));

    public string[] Words(string line) =>
        [.. BatchCommand.Words(line).Select(word => word is ['~', '/', .. var name] ? Files[name] : word), "--db", Database.ConnectionString];

    public Task<Outcome> RunAsync(string line) => RunWordsAsync(Words(line));

    /// <summary>Runs a command with <c>--json</c>, and demands its exit status.</summary>
    public async Task<Outcome> AskAsync(string line, int status = 0) => (await RunAsync($"{line} --json")).Expect(status);

    /// <summary>Registers 1/PS1 and 2/PS1, each 20 m by 30 m, to Ada.</summary>
    public Task<Outcome> RegisterTwoLotsAsync() => AskAsync($"register {Plan("PS1", (0, 0, 20, 30), (20, 0, 40, 30))} --owner Ada");

    public void Dispose()
    {
        Database.Dispose();
        Files.Dispose();
    }
}
