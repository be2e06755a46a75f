using Registry.Geometry.Shapes;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Web.Scenes;

/// <summary>What a 3D view shows.</summary>
internal sealed record Scene(IReadOnlyList<Figure> Figures)
{
    /// <summary>A browser draws this many units smoothly.</summary>
    public const int MaxFigures = 1500;

    public IReadOnlyList<BuildingElement> Walls { get; init; } = [];

    /// <summary>In the order of the report, so that each region goes with its finding.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Whether units were left out for being too many.</summary>
    public bool IsPartial { get; init; }
}

/// <summary>A unit in a scene. Its subjects are what the scene is about; the others surround them.</summary>
internal sealed record Figure(UnitId Id, UnitClass Class, Level Level, IReadOnlyList<Shape> Shapes, bool IsSubject)
{
    public IReadOnlyList<string> Owners { get; init; } = [];
}
