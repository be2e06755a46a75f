using Registry.Geometry.Contacts;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Validation;

/// <summary>All that the spatial rules say of a plan, and how its units relate to others.</summary>
/// <param name="Units">In the plan's order, with the remainder built.</param>
/// <param name="Findings">Those of the plan alone, too.</param>
/// <param name="Lineage">Which parents' space each new unit takes.</param>
/// <param name="Burdens">For new interests, and for registered interests over new units.</param>
/// <param name="Takings">For new strata, and for registered strata through new base units.</param>
/// <param name="Adjacencies">Each pair once. Worked out when enumerated.</param>
public sealed record Verdict(
    IReadOnlyList<CheckedUnit> Units,
    IReadOnlyList<Finding> Findings,
    IReadOnlyList<Descent> Lineage,
    IReadOnlyList<Burden> Burdens,
    IReadOnlyList<Taking> Takings,
    IEnumerable<Adjacency> Adjacencies);

public sealed record Descent(UnitId Child, UnitId Parent);

/// <summary>A secondary unit over a primary one, with the area in plan and the volume that they share.</summary>
public sealed record Burden(UnitId Interest, UnitId Burdened, double Area, double? Volume);

/// <summary>What a stratum takes from a base unit.</summary>
public sealed record Taking(UnitId Stratum, UnitId Base, double Area, double? Volume);

/// <summary>Two parts of primary units on one level that share a boundary. Parts count from zero.</summary>
public sealed record Adjacency(UnitId Unit, int Part, UnitId Other, int OtherPart, Contact Contact);
