using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Data.Rows;

/// <summary>The latest version of a unit, with its id as the register spells it.</summary>
/// <param name="IsVoid">Whether a correction has undone the dealing that made it, which frees its id.</param>
internal sealed record StoredUnit(UnitId Id, UnitClass Class, Level Level, bool IsCurrent, bool IsVoid);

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

internal sealed record Detail(UnitId Unit)
{
    public string? Description { get; init; }

    public string? Use { get; init; }

    public string? Address { get; init; }

    public IReadOnlyList<string> Titles { get; init; } = [];

    public IReadOnlyList<string> ParentTitles { get; init; } = [];

    public double? StatedArea { get; init; }

    public double? StatedVolume { get; init; }

    public bool IsEmpty =>
        (Description ?? Use ?? Address) is null && (StatedArea ?? StatedVolume) is null && Titles.Count + ParentTitles.Count == 0;
}

internal enum RelationType
{
    Burdens,
    Benefits,
    Affects,
}

/// <summary>Without an area, it is one that a plan stated rather than one that follows from the shapes.</summary>
internal sealed record Relation(UnitId Unit, RelationType Type, UnitId Related, double? Area = null, double? Volume = null);

internal readonly record struct AdjacencyRow(
    long Part, long Other, double? BesideArea, double BesideLength, double AboveArea, double BelowArea)
{
    public AdjacencyRow Reversed() => new(Other, Part, BesideArea, BesideLength, BelowArea, AboveArea);
}
