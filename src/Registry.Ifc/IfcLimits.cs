using Registry.Geometry.Shapes;

namespace Registry.Ifc;

/// <summary>What a file may ask of the reader. docs/ifc.md states these limits to users.</summary>
internal static class IfcLimits
{
    public const int MaxBytes = 1 << 30;

    /// <summary>Real models pack to between a fifth and a twentieth of their size.</summary>
    public const int MaxPackingRatio = 200;

    public const int MaxListDepth = 32;

    /// <summary>For placements, curves, mapped items, boolean results and groups that refer to others of their kind.</summary>
    public const int MaxChainDepth = 200;

    public const int MaxValuesInRecord = 4_000_000;

    public const int MaxNodesInBody = 1_000_000;

    /// <summary>In metres. No map grid reaches further, and arithmetic stays finite.</summary>
    public const double MaxCoordinate = 1e8;

    /// <summary>Shared records are read once for each use, so a small file could otherwise ask for endless work.</summary>
    public static long MaxSteps(int fileBytes) => 10_000_000 + (4L * fileBytes);

    public static bool IsWithinReach(Shape shape) => shape.Points.All(point => point.Length < MaxCoordinate)
        && (shape is not Prism prism || (prism.Lower <= prism.Upper && Math.Abs(prism.Area) < MaxCoordinate * MaxCoordinate));
}
