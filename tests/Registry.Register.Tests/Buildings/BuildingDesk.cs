using System.Text.Json;
using System.Text.Json.Nodes;
using Registry.Register.Tests.Cli;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Buildings;

/// <summary>Gives each test a desk, and a short way to write plans of units that stand in a row.</summary>
public abstract class BuildingDesk : IAsyncLifetime
{
    private protected Desk Desk { get; } = new();

    public virtual ValueTask InitializeAsync() => ValueTask.CompletedTask;

    public ValueTask DisposeAsync()
    {
        Desk.Dispose();
        GC.SuppressFinalize(this);
        return ValueTask.CompletedTask;
    }

    /// <summary>A unit 20 m deep and 3 m high. One whose name starts with CM is common property.</summary>
    protected static JsonObject Unit(string name, double west, double east, string? owner = null, string? accessoryTo = null)
    {
        (double X, double Y)[] ring = [(west, 0), (east, 0), (east, 20), (west, 20), (west, 0)];
        var corners = ring.Select(at => new[] { Sketch.Easting + at.X, Sketch.Northing + at.Y });
        var unitClass = name.StartsWith("CM", StringComparison.Ordinal) ? "common-property" : "lot";
        return JsonSerializer.SerializeToNode(new
        {
            type = "Feature",
            place = new { type = "Polygon", coordinates = new[] { corners } },
            properties = new { name, @class = unitClass, lower = 0, upper = 3, owners = owner, accessoryTo },
        })!.AsObject();
    }

    protected static object Corporation(string name, string common, params (string Lot, int Entitlement)[] members) => new
    {
        name,
        commonProperty = Words(common),
        members = members.Select(member => new { lot = member.Lot, entitlement = member.Entitlement, liability = member.Entitlement }),
    };

    private protected static string Said(Outcome outcome, string severity) => string.Join(
        '\n', outcome.Items("findings").Where(finding => (string?)finding["severity"] == severity).Select(finding => finding["message"]));

    /// <summary>Writes a plan, and gives the command that registers it.</summary>
    protected string Register(string id, string parents, object? corporation, params JsonObject[] features)
    {
        object[] ownersCorporations = corporation is null ? [] : [corporation];
        Desk.Files.Write($"{id}.json", JsonSerializer.Serialize(new
        {
            type = "FeatureCollection",
            coordRefSys = $"http://www.opengis.net/def/crs/EPSG/0/{Sketch.Srid}",
            plan = new { id, extinguishes = Words(parents), ownersCorporations },
            features,
        }));
        return $"register ~/{id}.json";
    }

    protected async Task<string> WarningsAsync(string line) => Said(await Desk.AskAsync(line), "warning");

    protected async Task<string> ErrorsAsync(string line) => Said(await Desk.AskAsync(line, status: 1), "error");

    protected async Task<string> OwnersAsync(string unit) =>
        string.Join(", ", (await Desk.AskAsync($"show {unit}")).Lines("owners", "party", "share"));

    private static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
