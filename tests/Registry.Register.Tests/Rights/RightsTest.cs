using System.Text;
using Registry.Register.Tests.Cli;
using Registry.Register.Tests.Parties;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Rights;

/// <summary>Gives each test the command line on a register of its own, and plans drawn as sketches.</summary>
public abstract class RightsTest : PartyTest
{
    protected const string Term = "--start 2020-01-01 --end 2099-12-31";

    /// <summary>Registers 1/PS1 from 0 to 20 m east, and 2/PS1 from 20 to 40 m.</summary>
    private protected Task<Outcome> TwoLots(string first = "Ada", string second = "Ada") =>
        Lodge(Registering("PS1", "", Sketch.Lot("1", 0, 20, first), Sketch.Lot("2", 20, 40, second)));

    /// <summary>The command that registers a plan. Its parents have spaces between them.</summary>
    private protected string Registering(string id, string parents, params Sketch[] units)
    {
        Desk.Files.Write($"{id}.json", Encoding.UTF8.GetString(Sketch.Plan(id, units).File.Content));
        var extinguished = parents.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(parent => $" --extinguishes {parent}");
        return $"register ~/{id}.json{string.Concat(extinguished)}";
    }

    /// <summary>For example <c>mortgage Bank 1/1 1, lease Cy 1/1</c>, where the last number is the rank.</summary>
    protected async Task<string> EncumbrancesAt(double east, double? height = 0, string options = "")
    {
        var outcome = await Desk.AskAsync($"at {Sketch.Easting + east} {Sketch.Northing + 10} {height} {options}");
        return string.Join(", ", outcome.Lines("encumbrances", "kind", "party", "share", "rank").Select(line => line.Trim()));
    }

    protected async Task<string> IdOf(string party) =>
        (await Desk.RowsAsync($"select distinct id from encumbrance where party = '{party}'")).Single();

    private protected static List<string> Effects(Outcome outcome) => [.. outcome.Lines("effects", "message")];

    private protected static List<string> Warnings(Outcome outcome) =>
        [.. outcome.Lines("findings", "severity", "message").Where(line => line.StartsWith("warning", StringComparison.Ordinal))];
}
