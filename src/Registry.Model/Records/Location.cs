namespace Registry.Model.Records;

/// <summary>Whose space a point or a vertical line is.</summary>
/// <param name="Unit">The primary unit at the point. For a line, the only one that it meets, if it meets only one.</param>
/// <param name="Interests">The secondary units there.</param>
/// <param name="Stack">For a line, the primary units along it from the top down, strata cutting through base units.</param>
public sealed record Location(string? Unit, IReadOnlyList<string> Interests, IReadOnlyList<Layer> Stack)
{
    /// <summary>The owners of <see cref="Unit"/>.</summary>
    public IReadOnlyList<OwnerRecord> Owners { get; init; } = [];
}

/// <summary>A stretch of a vertical line. A height is null where the stretch has no end.</summary>
public sealed record Layer(string Unit, double? Lower, double? Upper, IReadOnlyList<OwnerRecord> Owners);
