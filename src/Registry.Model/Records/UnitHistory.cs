using System.Text.Json.Serialization;

namespace Registry.Model.Records;

/// <summary>The dealings that touched a unit, oldest first, and its lineage in both directions.</summary>
public sealed record UnitHistory(
    string Id, IReadOnlyList<DealingRecord> Dealings, IReadOnlyList<Relative> Ancestors, IReadOnlyList<Relative> Descendants);

public sealed record DealingRecord(
    long Number, string Kind, string Summary, DateTimeOffset Recorded, DateTimeOffset Effective, string LodgedBy, string? Reason,
    string? Source, long? Corrects, long? CorrectedBy)
{
    [JsonInclude]
    internal string? InstrumentReference { get; init; }

    [JsonInclude]
    internal DateOnly? InstrumentDate { get; init; }

    [JsonInclude]
    internal decimal? Price { get; init; }

    [JsonInclude]
    internal string? Currency { get; init; }
}

/// <summary>A parent or a child is one generation away.</summary>
public sealed record Relative(string Id, int Generation);
