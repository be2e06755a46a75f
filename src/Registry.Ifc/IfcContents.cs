using Registry.Geometry;
using Registry.Model.Findings;

namespace Registry.Ifc;

/// <summary>What a building model holds, before any choice about its lots.</summary>
/// <param name="Schema">Such as IFC4.</param>
/// <param name="Exporter">The program that wrote it, if the header says.</param>
/// <param name="LengthUnit">Metres in one of its units.</param>
/// <param name="Spaces">How many spaces it has.</param>
/// <param name="Elements">How many walls, columns, slabs and roofs, from which a boundary can be derived.</param>
public sealed record IfcContents(string Schema, string? Exporter, double LengthUnit, int Spaces, int Elements)
{
    /// <summary>From the bottom up.</summary>
    public IReadOnlyList<SpaceGroup> Storeys { get; init; } = [];

    public IReadOnlyList<SpaceGroup> Zones { get; init; } = [];

    /// <summary>The likeliest first: <c>auto</c> if the file says what its lots are. None if it has no spaces.</summary>
    public IReadOnlyList<LotsChoice> Rules { get; init; } = [];

    public int? Srid { get; init; }

    /// <summary>Where its origin lies on the map, or null if it does not really say.</summary>
    public Point3? Origin { get; init; }

    /// <summary>The anticlockwise turn of its x axis from east, in degrees.</summary>
    public double Rotation { get; init; }

    /// <summary>What was assumed or distrusted about its position.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];
}

/// <summary>A storey or a zone, and how many spaces it holds.</summary>
public sealed record SpaceGroup(string Name, int Spaces);

/// <summary>A value for <c>--lots</c>, and how many units it gives.</summary>
public sealed record LotsChoice(string Rule, int Lots);
