using Registry.Geometry;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Dealings;

/// <summary>What a check, a dealing, a batch or an audit has to say.</summary>
public sealed record Report(IReadOnlyList<Finding> Findings)
{
    public bool Accepted => !Findings.Any(finding => finding.Severity == Severity.Error);

    public string? Plan { get; init; }

    /// <summary>The EPSG code of the report's coordinates, or null when they are local.</summary>
    public int? Srid { get; init; }

    /// <summary>Every unit that the plan creates, broken ones too.</summary>
    public IReadOnlyList<ReportedUnit> Units { get; init; } = [];

    /// <summary>What was committed: nothing for a check or a refusal, several for a batch.</summary>
    public IReadOnlyList<Receipt> Dealings { get; init; } = [];

    /// <summary>Whether the dealings had been committed before, so that nothing changed now.</summary>
    public bool Repeated { get; init; }
}

/// <summary>A unit of a plan. The box reaches infinity where the unit is open.</summary>
public sealed record ReportedUnit(UnitId Id, string? Source, UnitClass Class, Level Level, double? Area, double? Volume, Box? Box);

/// <summary>Proof of a committed dealing. The hash, in hexadecimal, covers it and every dealing before it.</summary>
public sealed record Receipt(long Number, string Kind, string Summary, DateTimeOffset Recorded, string Hash);
