using Registry.Geometry;
using Registry.Model.Plans;

namespace Registry.Formats.Reading;

/// <summary>All that a reader may be told: the options for any plan, and those for a building model.</summary>
internal sealed record ReadRequest(ReadOptions Options)
{
    /// <summary>The rule that finds a building model's lots.</summary>
    public string? Lots { get; init; }

    /// <summary>Where in a building's walls and slabs the legal boundary lies.</summary>
    public string? Boundary { get; init; }

    /// <summary>Whether to keep a model's own coordinates, in metres, because the caller will place it.</summary>
    public bool IgnoresPosition { get; init; }

    /// <summary>Whether the caller will add common property that takes all that the lots leave.</summary>
    public bool HasRemainder { get; init; }

    /// <summary>Whether to leave out the meshes of walls and slabs, which only a viewer needs.</summary>
    public bool OmitsElements { get; init; }

    public Tolerances Tolerances { get; init; } = Tolerances.Default;
}
