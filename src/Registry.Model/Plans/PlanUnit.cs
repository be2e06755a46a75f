using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Units;

namespace Registry.Model.Plans;

/// <summary>A unit as a plan states it.</summary>
/// <param name="Name">Unique in the plan, whatever the letter case.</param>
/// <param name="Class">What it is for.</param>
/// <param name="Parts">None for a remainder, a restriction in words only, or a unit whose body is missing.</param>
public sealed record PlanUnit(string Name, UnitClass Class, IReadOnlyList<PlanPart> Parts)
{
    /// <summary>Its identity in the file: an IFC GlobalId, a LandXML name, a CityJSON object id.</summary>
    public string? Source { get; init; }

    public Level Level { get; init; }

    /// <summary>Whether its space is the parents' less that of every other new primary unit on its level.</summary>
    public bool IsRemainder { get; init; }

    /// <summary>For a secondary unit, those whom it benefits, such as the authority that holds an easement.</summary>
    public IReadOnlyList<StatedOwner> Owners { get; init; } = [];

    public string? Description { get; init; }

    /// <summary>A primary unit's land use, or a secondary unit's purpose.</summary>
    public string? Use { get; init; }

    public string? Address { get; init; }

    /// <summary>Title references, such as volume and folio.</summary>
    public IReadOnlyList<string> Titles { get; init; } = [];

    /// <summary>The titles that the file says this one comes from.</summary>
    public IReadOnlyList<string> ParentTitles { get; init; } = [];

    public IReadOnlyList<StatedEncumbrance> Encumbrances { get; init; } = [];

    public IReadOnlyList<UnitId> Benefits { get; init; } = [];

    /// <summary>Units that the plan says are burdened, besides those that the shape covers.</summary>
    public IReadOnlyList<UnitId> Burdens { get; init; } = [];

    /// <summary>For an accessory lot, such as a car space, the lots that it cannot be owned apart from.</summary>
    internal IReadOnlyList<UnitId> AccessoryTo { get; init; } = [];

    public double? StatedArea { get; init; }

    public double? StatedVolume { get; init; }

    public PlanUnit Moved(Func<Point3, Point3> move) => this with { Parts = [.. Parts.Select(part => part.Moved(move))] };
}

/// <summary>One piece of a unit's space: an LADM spatial unit.</summary>
public sealed record PlanPart(Shape Shape, string? Label = null, PartKind Kind = PartKind.Parcel)
{
    /// <summary>Where a boundary derived from a building lies in its walls and slabs.</summary>
    public IReadOnlyList<BoundaryMark> Marks { get; init; } = [];

    public PlanPart Moved(Func<Point3, Point3> move) =>
        this with { Shape = Shape.Moved(move), Marks = [.. Marks.Select(mark => mark with { At = move(mark.At) })] };
}

public enum PartKind
{
    Parcel,
    BuildingUnit,
    UtilityNetwork,
}

public sealed record StatedOwner(string Party, Share Share);
