using System.Text.Json.Nodes;
using Registry.Register.Tests.Cli;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Parties;

/// <summary>Gives each test the command line on a register of its own, with lots 20 m wide in a row.</summary>
public abstract class PartyTest : IDisposable
{
    private int lotsDrawn;

    private protected Desk Desk { get; } = new();

    public void Dispose()
    {
        Desk.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Runs commands, each of which must be accepted, and gives the last one's outcome.</summary>
    private protected async Task<Outcome> Lodge(params string[] lines)
    {
        foreach (var line in lines[..^1])
        {
            await Desk.AskAsync(line);
        }

        return await Desk.AskAsync(lines[^1]);
    }

    /// <summary>Writes a plan with a lot for each owner, far from any other plan. A title reference may follow a name and a bar.</summary>
    protected string Plan(string id, string[] owners, string parties = "[]")
    {
        var path = Desk.Plan(id, [.. owners.Select((_, index) => Lot((lotsDrawn * 1000) + (index * 20)))]);
        lotsDrawn += owners.Length;
        var plan = JsonNode.Parse(File.ReadAllText(Desk.Files[$"{id}.json"]))!;
        plan["plan"]!["parties"] = JsonNode.Parse(parties.Replace('\'', '"'));
        foreach (var (feature, owner) in plan["features"]!.AsArray().Zip(owners.Select(owner => owner.Split('|'))))
        {
            feature!["properties"]!["owners"] = owner[0];
            feature["properties"]!["titles"] = new JsonArray([.. owner.Skip(1).Select(title => (JsonNode)title)]);
        }

        Desk.Files.Write($"{id}.json", plan.ToJsonString());
        return path;

        static (double, double, double, double) Lot(double west) => (west, 0, west + 20, 30);
    }

    protected async Task<string> Owners(string unit, string options = "") =>
        string.Join(", ", (await Desk.AskAsync($"show {unit} {options}")).Lines("owners", "party", "share"));

    /// <summary>Gives the message of the first error.</summary>
    protected async Task<string> Refusal(string line, string rule)
    {
        var outcome = await Desk.AskAsync(line, status: 1);
        Assert.Equal([rule], outcome.BrokenRules.Distinct());
        return outcome.Lines("findings", "severity", "message").First(finding => finding.StartsWith("error", StringComparison.Ordinal));
    }

    /// <summary>Holds the first command after it has been decided, until the second is waiting too.</summary>
    private protected async Task<Outcome[]> Race(string first, string second)
    {
        using var gate = new Gate(Desk.Database, "internal.open_dealing");
        var ahead = Desk.RunAsync($"{first} --json");
        await gate.WaitForAsync(1);
        var behind = Desk.RunAsync($"{second} --json");
        await gate.WaitForAsync(2);
        gate.Open();
        return await Task.WhenAll(ahead, behind);
    }

    /// <summary>Commits rows as a dealing, as an earlier release would have. In the SQL, <c>dealing</c> is that dealing's id.</summary>
    protected void AsEarlierRelease(string sql)
    {
        using var connection = Desk.Database.Connect();
        using var command = connection.CreateCommand();
        command.CommandText = $$"""
            do $x$ declare dealing bigint; begin
                insert into internal.open_dealing (kind, summary, lodged_by, settings) values ('party', 'Old.', 'test', '{}')
                returning id into dealing;
                {{sql}};
            end $x$
            """;
        command.ExecuteNonQuery();
    }
}
