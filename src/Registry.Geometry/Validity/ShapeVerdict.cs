namespace Registry.Geometry.Validity;

/// <summary>What checking a shape found.</summary>
/// <param name="Solid">The cleaned shape, or null if it has faults.</param>
/// <param name="Faults">All that can be told apart.</param>
public sealed record ShapeVerdict(Solid? Solid, IReadOnlyList<ShapeFault> Faults)
{
    public Connectivity Connectivity { get; init; } = Connectivity.C2;

    /// <summary>Where the pieces of a shape weaker than C2 meet, or a node of a piece that stands apart.</summary>
    public Point3? WeakPoint { get; init; }

    /// <summary>What was put right without moving the boundary, as phrases.</summary>
    public IReadOnlyList<string> Mends { get; init; } = [];
}

/// <param name="Kind">The family of the fault.</param>
/// <param name="Axiom">Its number in Thompson and van Oosterom (2012).</param>
/// <param name="Description">A phrase that names the face, edge or node. Faces count from 1, through all shells.</param>
/// <param name="At">Where it is.</param>
public sealed record ShapeFault(FaultKind Kind, string Axiom, string Description, Point3 At);

public enum FaultKind
{
    NotClosed,
    NotFlat,
    SelfIntersection,
    Orientation,
    Degenerate,
}

/// <summary>What holds a shape's inside together.</summary>
public enum Connectivity
{
    /// <summary>Nothing: it is in separate pieces.</summary>
    Apart,

    /// <summary>Somewhere, only a node.</summary>
    C0,

    /// <summary>Somewhere, only an edge.</summary>
    C1,

    /// <summary>One can walk from any point inside to any other.</summary>
    C2,
}

/// <summary>The axioms that a register may choose to apply.</summary>
[Flags]
public enum OptionalAxioms
{
    None = 0,

    /// <summary>At least three faces meet at every finite node.</summary>
    A2 = 1,

    /// <summary>The edges of a hole in a face lie on the outer rings of other faces.</summary>
    A7 = 2,
}
