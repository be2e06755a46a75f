using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>Records owners from a table. Every bad row gets a finding with its number.</summary>
internal sealed class OwnerImport(DealingContext context, IReadOnlyList<OwnerRow> table, bool mayReplace)
{
    private readonly List<(int Row, Finding Finding)> faults = [];

    public static UnitId[] UnitsOf(IEnumerable<OwnerRow> rows) =>
        [.. rows.Select(row => UnitId.TryParse(row.Unit)).OfType<UnitId>().Distinct()];

    public async Task<string> DecideAsync()
    {
        var units = await context.FindAsync(UnitsOf(table));
        await context.Rights.LoadAsync(units.Keys);
        await context.Parties.LoadAsync(
            table.SelectMany(row => new[] { row.Party, PartyResolver.ReferenceTo(row.ExternalId) }).Where(IsName));

        // Rows with an external id go first, so that a name means the same whatever the order of the rows.
        var lines = table.OrderBy(row => row.ExternalId is null).Select(row => Read(row, units)).OrderBy(line => line.Row).ToList();
        var byUnit = lines.Where(line => line.Unit is not null).ToLookup(line => line.Unit!);
        foreach (var rows in byUnit.Where(rows => rows.All(line => line is { Party: not null, Share: not null })))
        {
            Record(rows.Key, [.. rows]);
        }

        context.Findings.AddRange(faults.OrderBy(fault => fault.Row).Select(fault => fault.Finding));
        return $"Owners of {Prose.Count(byUnit.Count, "unit")}, from {Prose.Count(lines.Count, "row")}.";
    }

    private static bool IsName(string? text) => UserText.OrNull(text) is { } name && !name.Any(char.IsControl);

    private ParsedRow Read(OwnerRow row, Dictionary<UnitId, StoredUnit> units)
    {
        var id = UnitId.TryParse(row.Unit);
        var stored = id is null ? null : units.GetValueOrDefault(id);
        var unit = stored is { IsCurrent: true } ? stored.Id : null;
        if (row.Fault is { } fault)
        {
            Refuse([row.Number], Rules.Ownership.Error($"{fault}."));
            return new(row.Number, unit, null, null);
        }

        if (unit is null)
        {
            Refuse([row.Number], id is null
                ? Rules.UnknownParent.Error($"'{row.Unit}' is not a unit id, such as 9/PS619178.")
                : DealingContext.Absence(id, stored)!);
        }

        var share = string.IsNullOrWhiteSpace(row.Share) ? Share.Whole : Share.TryParse(row.Share);
        if (share is null || share <= Share.None || share > Share.Whole)
        {
            Refuse([row.Number], Rules.Shares.Error($"'{row.Share}' is not a share, such as 1/3, 50% or 0.5."));
            share = null;
        }

        return new(row.Number, unit, PartyOf(row), share);
    }

    private Party? PartyOf(OwnerRow row)
    {
        try
        {
            var name = UserText.Name(row.Party, "The owner");
            return UserText.OrNull(row.ExternalId) is { } id
                ? context.Parties.Get(new Party(0, name) { ExternalId = UserText.Name(id, "The external id") })
                : context.Parties.Get(name);
        }
        catch (InputException unusable)
        {
            Refuse([row.Number], Rules.Ownership.Error(unusable.Message));
            return null;
        }
    }

    private void Record(UnitId unit, ParsedRow[] lines)
    {
        var rows = Array.ConvertAll(lines, line => line.Row);
        var before = context.Rights.OwnersOf(unit);
        var after = new Holding(lines.Select(line => (line.Party!, line.Share!)));
        if (Holding.Fault(unit, [.. lines.Select(line => line.Share!)]) is { } fault)
        {
            Refuse(rows, fault);
        }
        else if (!before.IsEmpty && !mayReplace && !after.IsSameAs(before))
        {
            Refuse(rows, Rules.Ownership.Error(
                $"{unit} is already owned by {before}; {Mention.Option("replace")} lets the table replace them.", unit));
        }
        else if (!after.IsSameAs(before))
        {
            context.Rights.SetOwners(unit, after);
            if (context.Rights[unit].Any(held => held.Type == InterestType.Caveat))
            {
                context.Places[unit] = PlaceOf(rows);
            }
        }
    }

    private static string PlaceOf(int[] rows) => $"Row{(rows.Length > 1 ? "s" : "")} {string.Join(", ", rows)}: ";

    private void Refuse(int[] rows, Finding finding) =>
        faults.Add((rows[0], finding with { Wording = $"{PlaceOf(rows)}{finding.Wording}" }));

    /// <summary>What could be read of a row.</summary>
    private sealed record ParsedRow(int Row, UnitId? Unit, Party? Party, Share? Share);
}
