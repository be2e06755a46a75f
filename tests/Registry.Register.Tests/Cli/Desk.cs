using System.Globalization;
using System.Text;
using System.Text.Json;
using Registry.Cli;
using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Data;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Cli;

/// <summary>A clerk's desk: a folder of files, and the command line on a register of its own. In a line, <c>~/</c> is the folder.</summary>
internal sealed class Desk : IDisposable
{
    private const double East = 320_000;
    private const double North = 5_812_000;

    private readonly Lazy<TestDatabase> database = new(() => TestDatabase.CopyOf(RegisterSchema.Ensure));

    public TestDatabase Database => database.Value;

    public ScratchFolder Files { get; } = new();

    /// <summary>The options that name another register than the desk's own.</summary>
    public string? Elsewhere { get; set; }

    /// <summary>Runs a command in this process, with exactly these words.</summary>
    public static async Task<Outcome> RunWordsAsync(params string[] words)
    {
        using MemoryStream output = new(), errors = new();
        var status = await CommandLine.RunAsync(words, new Terminal(output, errors));
        return new((int)status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(errors.ToArray()));
    }

    /// <summary>Writes a plan of lots numbered from 1, each as its west, south, east and north from E 320000 N 5812000.</summary>
    public string Plan(string id, params (double West, double South, double East, double North)[] lots)
    {
        var features = lots.Select((lot, index) => new
        {
            type = "Feature",
            properties = new { name = (index + 1).ToString(CultureInfo.InvariantCulture) },
            place = new { type = "Polygon", coordinates = new[] { Ring(lot.West, lot.South, lot.East, lot.North) } },
        });
        const string Crs = "http://www.opengis.net/def/crs/EPSG/0/7855";
        var plan = new { type = "FeatureCollection", coordRefSys = Crs, plan = new { id }, features };
        Files.Write($"{id}.json", JsonSerializer.Serialize(plan));
        return $"~/{id}.json";
    }

    public string[] Words(string line) =>
    [
        .. Quoting.Split($"{line} {Elsewhere}").Select(word => word is ['~', '/', .. var name] ? Files[name] : word),
        .. Elsewhere is null ? ["--db", Database.ConnectionString] : Array.Empty<string>(),
    ];

    public Task<Outcome> RunAsync(string line) => RunWordsAsync(Words(line));

    /// <summary>Runs a command with <c>--json</c>, and demands its exit status.</summary>
    public async Task<Outcome> AskAsync(string line, int status = 0) => (await RunAsync($"{line} --json")).Expect(status);

    /// <summary>Starts a command with <c>--json</c> as a process of its own.</summary>
    public RunningCommand Start(string line) => new(Words($"{line} --json"));

    /// <summary>The rows of a query, each as its cells with spaces between them.</summary>
    public async Task<List<string>> RowsAsync(string sql) =>
        [.. (await AskAsync($"query \"{sql}\"")).Items("rows").Select(row => string.Join(' ', row.AsObject().Select(cell => cell.Value)))];

    public Task<List<string>> OwnershipAsync() => RowsAsync("select unit_id, party, share from report.ownership order by 1, 2");

    /// <summary>Registers 1/PS1 and 2/PS1, each 20 m by 30 m, to Ada.</summary>
    public Task<Outcome> RegisterTwoLotsAsync() => AskAsync($"register {Plan("PS1", (0, 0, 20, 30), (20, 0, 40, 30))} --owner Ada");

    public void Dispose()
    {
        if (database.IsValueCreated)
        {
            Database.Dispose();
        }

        Files.Dispose();
    }

    private static IEnumerable<double[]> Ring(double west, double south, double east, double north) =>
        new (double X, double Y)[] { (west, south), (east, south), (east, north), (west, north), (west, south) }
            .Select(corner => new[] { East + corner.X, North + corner.Y });
}
