using Registry.Geometry;

namespace Registry.Model;

/// <summary>How strict a register is. Each dealing records the settings that it was judged by.</summary>
public sealed record RegisterSettings
{
    public static RegisterSettings Default { get; } = new();

    public Tolerances Tolerances { get; init; } = Tolerances.Default;

    /// <summary>Unowned space up to this wide, in metres, between a new plan and a neighbour gets a warning.</summary>
    public double StripWidth { get; init; } = 0.2;

    /// <summary>Optional axiom A2: at least three faces meet at every node.</summary>
    public bool RequireThreeFacesAtNodes { get; init; }

    /// <summary>Optional axiom A7: the edges of a hole in a face lie on the outer rings of other faces.</summary>
    public bool RequireOuterRingsAtHoles { get; init; }

    /// <summary>Whether a part that is weaker than C2 is an error rather than a warning.</summary>
    public bool RequireStrongConnection { get; init; }
}
