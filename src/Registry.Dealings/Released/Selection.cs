using Registry.Geometry;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Dealings.Requests;

/// <summary>Which units to take out of the register: those that meet every condition given. With none, all of them.</summary>
public sealed record Selection
{
    public string? Plan { get; init; }

    public IReadOnlyList<UnitId> Units { get; init; } = [];

    /// <summary>Units with a footprint that meets this box in plan. Its heights are ignored.</summary>
    public Box? Area { get; init; }

    public AsOf AsOf { get; init; }

    /// <summary>Whether to add the walls and slabs that were kept with the units' plans.</summary>
    public bool WithElements { get; init; }
}
