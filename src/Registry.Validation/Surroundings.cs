using Registry.Model.Units;

namespace Registry.Validation;

/// <summary>What the register holds where a plan lies.</summary>
/// <param name="Parents">The units that the plan extinguishes.</param>
/// <param name="Neighbours">The other current units, secondary ones too, near the plan or its parents.</param>
/// <param name="Affected">The recorded cuts of a stratum through a base unit in which one of the two is a parent.</param>
public sealed record Surroundings(
    IReadOnlyList<Extent> Parents, IReadOnlyList<Extent> Neighbours, IReadOnlyList<(UnitId Stratum, UnitId Base)> Affected)
{
    public static Surroundings None { get; } = new([], [], []);
}
