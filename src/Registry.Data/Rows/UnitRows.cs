using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Data.Rows;

/// <summary>The latest version of a unit, with its id as the register spells it.</summary>
/// <param name="IsVoid">Whether a correction has undone the dealing that made it, which frees its id.</param>
internal sealed record StoredUnit(UnitId Id, UnitClass Class, Level Level, bool IsCurrent, bool IsVoid, SpaceSize Size);

/// <summary>A unit's space. Its parts are in the order of their numbers.</summary>
internal sealed record StoredSpace(UnitId Id, UnitClass Class, Level Level, IReadOnlyList<StoredPart> Parts);

internal sealed record StoredPart(long Id, Shape Shape, string? Label, PartKind Kind)
{
    public Solid Solid => field ??= Solid.Of(Shape);
}

internal sealed record NewUnit(UnitId Id, PlanUnit Stated, double? Area, double? Volume, IReadOnlyList<NewPart> Parts)
{
    /// <summary>A parent that is known only from a file, and is extinguished by the dealing that records it.</summary>
    public bool IsAdopted { get; init; }
}

internal sealed record NewPart(long Id, PlanPart Stated, Solid Solid, string Connectivity);

/// <summary>The boundary that two parts share. The area beside is null where that boundary is open above or below.</summary>
internal readonly record struct AdjacencyRow(
    long Part, long Other, double? BesideArea, double BesideLength, double AboveArea, double BelowArea)
{
    public AdjacencyRow Reversed() => new(Other, Part, BesideArea, BesideLength, BelowArea, AboveArea);
}
