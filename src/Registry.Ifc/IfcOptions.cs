using Registry.Geometry;

namespace Registry.Ifc;

/// <summary>How to turn a building model into a plan. docs/ifc.md explains the rules and the kinds of boundary.</summary>
public sealed record IfcOptions
{
    /// <summary><c>auto</c> (the default), <c>spaces</c>, <c>zones</c>, <c>name:REGEX</c> or <c>property:SET.NAME</c>.</summary>
    public string? Lots { get; init; }

    /// <summary><c>spaces</c> (the default), <c>interior</c>, <c>median</c> or <c>exterior</c>.</summary>
    public string? Boundary { get; init; }

    /// <summary>Whether to keep the model's own coordinates, in metres, because the caller will place it.</summary>
    public bool IgnoresPosition { get; init; }

    /// <summary>Whether the caller will add common property that takes all that the lots leave.</summary>
    public bool HasRemainder { get; init; }

    /// <summary>Whether to leave out the meshes of walls and slabs, which only a viewer needs.</summary>
    public bool OmitsElements { get; init; }

    public Tolerances Tolerances { get; init; } = Tolerances.Default;
}
