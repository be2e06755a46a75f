using System.Text.Json.Serialization;
using Registry.Model.Units;

namespace Registry.Model.Records;

/// <summary>Whose space a point or a vertical line is.</summary>
/// <param name="Unit">The primary unit at the point. For a line, the only one that it meets, if it meets only one.</param>
/// <param name="Interests">The secondary units there.</param>
/// <param name="Stack">For a line, the primary units along it from the top down, strata cutting through base units.</param>
public sealed record Location(string? Unit, IReadOnlyList<string> Interests, IReadOnlyList<Layer> Stack)
{
    /// <summary>The owners of <see cref="Unit"/>.</summary>
    public IReadOnlyList<OwnerRecord> Owners { get; init; } = [];

    /// <summary>Those in force at the point, or anywhere on the line, where there is one <see cref="Unit"/>.</summary>
    [JsonInclude]
    internal IReadOnlyList<EncumbranceAtPoint> Encumbrances { get; init; } = [];
}

/// <summary>One holder's encumbrance at a point.</summary>
/// <param name="Id">A number, or the id of the secondary unit that a plan drew.</param>
/// <param name="Kind">Such as mortgage.</param>
/// <param name="Party">The holder.</param>
/// <param name="Share">How much of the whole the holder's part of it covers.</param>
/// <param name="Rank">For a mortgage, its place at this very point, from 1.</param>
/// <param name="Over">The id of the lease that it mortgages or sublets.</param>
internal sealed record EncumbranceAtPoint(string Id, string Kind, string? Party, string Share, int? Rank, string? Over);

/// <summary>A stretch of a vertical line. A height is null where the stretch has no end.</summary>
public sealed record Layer(string Unit, double? Lower, double? Upper, IReadOnlyList<OwnerRecord> Owners);
