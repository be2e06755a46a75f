using Registry.Geometry.Shapes;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Scenes;

/// <summary>What a 3D view shows.</summary>
internal sealed record SceneContents(IReadOnlyList<UnitShapes> Units)
{
    /// <summary>A browser draws this many units smoothly.</summary>
    public const int MaxUnits = 1500;

    public IReadOnlyList<BuildingElement> Walls { get; init; } = [];

    /// <summary>In the order of the report, so that each region goes with its finding.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Whether units were left out for being too many.</summary>
    public bool IsPartial { get; init; }
}

/// <summary>A unit in a scene. A subject is a unit that the scene is about; the others surround the subjects.</summary>
internal sealed record UnitShapes(UnitId Id, UnitClass Class, Level Level, IReadOnlyList<Shape> Shapes, bool IsSubject)
{
    public IReadOnlyList<string> Owners { get; init; } = [];
}
