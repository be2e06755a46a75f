using System.Globalization;
using Registry.Data;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Dealings.Lodging;
using Registry.Model;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings;

/// <summary>A query on schema <c>report</c> that can be run by name, now or as of a time.</summary>
public sealed class NamedReport
{
    private readonly string source;

    // In the source, $1 and $2 are the recorded and the effective time, and the parameters follow.
    private NamedReport(string name, string description, string source, params string[] parameters) =>
        (Name, Description, this.source, Parameters) = (name, description, source, parameters);

    public static IReadOnlyList<NamedReport> All { get; } =
    [
        new("ownership", "Each unit's owners and their shares.", "ownership_as_of($1, $2) order by 1, 2"),
        new("portfolio", "All that a party holds, itself or through a group.", "portfolio($3, $1, $2) order by 1, 2, 3", "PARTY"),
        new("title", "The units with an id, a title reference or an address.", "title_search($3, $1, $2) order by 1", "TEXT"),
        new("encumbrances", "What weighs on each unit.", "encumbrance_as_of($1, $2) order by unit_id, kind, rank, id"),
        new("roll", "The member lots of each owners corporation.", "corporation_roll_as_of($1, $2) order by 1, 3"),
        new("beneficial-shares", "Each person's share of common property.", "beneficial_share_as_of($1, $2) order by 1, 2, 6"),
        new("lineage", "Each unit that took space from another.", "lineage_as_of($1, $2) order by 3, 1, 2"),
        new("at", "Who owns the space at a point.", "owners_at($3, $4, $5, $1, $2) order by 1, 3", "E", "N", "H"),
        new("above-and-below", "Who owns the space above and below a unit.", "above_and_below($3, $1, $2) order by 4 desc, 1, 5", "ID"),
        new("neighbours", "The units that touch one.", "neighbour_as_of($1, $2) where unit_id = report.unit_id($3) order by 3, 2", "ID"),
        new("party-totals", "The number, area and volume of each party's units.", "party_total_as_of($1, $2) order by 1, 2"),
        new("plan-totals", "The number, area and volume of each plan's units.", "plan_total_as_of($1, $2) order by 1"),
        new("units", "Every unit, with its size, titles and address.", "unit_as_of($1, $2) order by 1"),
        new("parties", "Every party, with its ids and members.", "party_as_of($1, $2) order by 2, 1"),
        new("dealings", "Every dealing, in the order of commit.", "dealing_as_of($1, $2) order by 1"),
        new("settings", "The register's CRS, tolerances and options.", "settings_as_of($1, $2) order by 1"),
    ];

    public string Name { get; }

    public string Description { get; }

    /// <summary>What it asks for: a <c>PARTY</c>, a unit's <c>ID</c>, some <c>TEXT</c>, or <c>E</c>, <c>N</c> and <c>H</c>.</summary>
    public IReadOnlyList<string> Parameters { get; }

    internal static NamedReport Called(string name) =>
        All.FirstOrDefault(report => report.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"There is no report '{name}', only {string.Join(", ", All.Select(report => report.Name))}.");

    internal async Task<QueryResult> RunAsync(Session session, IReadOnlyList<string> values, AsOf asOf)
    {
        if (values.Count != Parameters.Count)
        {
            throw new InputException($"The report {Name} takes {(Parameters.Count == 0 ? "no value" : string.Join(' ', Parameters))}.");
        }

        List<object?> arguments = [asOf.Recorded, asOf.Effective];
        foreach (var (parameter, value) in Parameters.Zip(values))
        {
            arguments.Add(parameter switch
            {
                "TEXT" => value,
                "ID" => await session.SpellingAsync(UnitId.Parse(value), asOf),
                "PARTY" => await PartyAsync(session, value, asOf),
                _ => double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
                    ? number
                    : throw new InputException($"{parameter} cannot be '{value}': write a number."),
            });
        }

        return await session.TableAsync($"select * from report.{source}", arguments);
    }

    private static async Task<string> PartyAsync(Session session, string written, AsOf asOf) =>
        await session.PartiesCalledAsync(written, asOf) switch
        {
            [] => throw new InputException($"The register has no party '{written}'."),
            [var only] => $"#{only.Id}",
            var several => throw PartyResolver.Ambiguity(written, several),
        };
}
