using Registry.Data.Writing;
using Registry.Model.Units;

namespace Registry.Data.Rows;

/// <summary>Something that a party gains or loses by a dealing.</summary>
/// <param name="Party">Null for a right that belongs to land, or that has no recorded holder.</param>
/// <param name="IsGain">False for a loss.</param>
/// <param name="Right">A type of interest, a class of secondary unit, or <see cref="Priority"/>.</param>
/// <param name="Unit">That in which the party now has it, or had it.</param>
/// <param name="Share">How much of the whole changed.</param>
internal sealed record Effect(Party? Party, bool IsGain, string Right, UnitId Unit, Share Share)
{
    public const string Priority = "priority";

    public static Table<(int Index, Effect Item)> Table { get; } = new Table<(int Index, Effect Item)>("effect")
        .Integer("position", row => row.Index + 1)
        .Id("party_id", row => row.Item.Party?.Id)
        .Text("change", row => row.Item.Change)
        .Text("right_type", row => row.Item.Right)
        .Unit("unit_id", row => row.Item.Unit)
        .Id("interest_id", row => row.Item.Encumbrance)
        .Share(row => row.Item.Share)
        .Measure("area", row => row.Item.Area)
        .Measure("volume", row => row.Item.Volume)
        .Text("detail", row => row.Item.Detail);

    /// <summary>The id of the encumbrance, unless it is ownership or a secondary unit.</summary>
    public long? Encumbrance { get; init; }

    public double? Area { get; init; }

    public double? Volume { get; init; }

    /// <summary>What changed, where it is a term or a priority.</summary>
    public string? Detail { get; init; }

    public string Change => IsGain ? "gains" : "loses";

    /// <summary>A row of <c>report.effect</c>.</summary>
    public static Effect Read(Row row)
    {
        var party = row.Get<long?>("party_id") is { } id ? new Party(id, row.Text("party")) : null;
        return new(party, row.Text("change") == "gains", row.Text("right"), row.Unit("unit_id"), row.Share()!)
        {
            Area = row.Get<double?>("area"),
            Volume = row.Get<double?>("volume"),
            Detail = row.TextOrNull("detail"),
        };
    }
}
