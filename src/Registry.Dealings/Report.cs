using Registry.Data.Rows;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;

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

    /// <summary>The registered units that the plan would replace.</summary>
    public IReadOnlyList<UnitId> Parents { get; init; } = [];

    /// <summary>What was committed: nothing for a check or a refusal, several for a batch.</summary>
    public IReadOnlyList<Receipt> Dealings { get; init; } = [];

    /// <summary>Of a first load, the units that were set aside, in the register's CRS, with the findings on them.</summary>
    public Plan? Rejects { get; init; }

    /// <summary>Whether the dealings had been committed before, so that nothing changed now.</summary>
    public bool Repeated { get; init; }

    /// <summary>Who gains and loses what or, if nothing was committed, would.</summary>
    internal IReadOnlyList<Effect> Effects { get; init; } = [];
}

/// <summary>A unit of a plan.</summary>
public sealed class ReportedUnit
{
    private readonly CheckedUnit unit;

    private ReportedUnit(CheckedUnit unit) => (this.unit, Area, Volume) = (unit, unit.Area, unit.Volume);

    public UnitId Id => unit.Id;

    public string? Source => unit.Stated.Source;

    public UnitClass Class => unit.Stated.Class;

    public Level Level => unit.Stated.Level;

    public double? Area { get; }

    public double? Volume { get; }

    /// <summary>It reaches infinity where the unit is open.</summary>
    public Box? Box => unit.Box;

    /// <summary>The sound ones.</summary>
    public IReadOnlyList<ReportedPart> Parts => unit.Parts
        .Select(part => new ReportedPart(part.Stated.Label, part.Connectivity.ToString(), part.Solid.Area, part.Solid.Volume)).ToArray();

    /// <summary>Where it lies: as the plan drew it if it is broken, and otherwise as it would be registered.</summary>
    public IEnumerable<Shape> Shapes =>
        unit.IsSound ? unit.Parts.Select(part => part.Solid.Shape) : unit.Stated.Parts.Select(part => part.Shape);

    internal static ReportedUnit Of(CheckedUnit unit) => new(unit);
}

/// <summary>A piece of a unit's space. It hangs together through faces (C2), edges (C1) or nodes (C0), or is Apart.</summary>
public sealed record ReportedPart(string? Label, string Connectivity, double Area, double? Volume);

/// <summary>Proof of a committed dealing. The hash, in hexadecimal, covers it and every dealing before it.</summary>
public sealed record Receipt(long Number, string Kind, string Summary, DateTimeOffset Recorded, string Hash);
