using Registry.Model.Units;

namespace Registry.Data.Rows;

/// <summary>What is said of a dealing itself.</summary>
internal sealed record DealingHeader(
    string Kind, string Summary, string LodgedBy, string? Reason, DateTimeOffset? Effective, Setting Setting)
{
    public string? RequestKey { get; init; }

    public byte[]? RequestHash { get; init; }

    public string? InstrumentReference { get; init; }

    public DateOnly? InstrumentDate { get; init; }
}

/// <summary>What was paid for a transfer. The currency is null if none was stated.</summary>
internal sealed record Price(decimal Amount, string? Currency);

internal sealed record SealedDealing(long Id, long Number, string Kind, string Summary, DateTimeOffset Recorded, string Hash)
{
    public string? RequestKey { get; init; }

    public byte[]? RequestHash { get; init; }

    public long? CorrectedBy { get; init; }
}

/// <summary>A document: lodged if it has content, and otherwise only cited.</summary>
internal sealed record Source(string Type, string Name, byte[]? Content)
{
    public const string Instrument = "instrument";

    public string? Location { get; init; }

    public string? Description { get; init; }

    public IReadOnlyList<UnitId>? Units { get; init; }
}
