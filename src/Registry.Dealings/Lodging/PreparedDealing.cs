using Registry.Data;
using Registry.Data.Rows;
using Registry.Geometry;
using Registry.Model.Units;

namespace Registry.Dealings.Lodging;

/// <summary>A dealing made ready as far as it can be without locks: what it needs locked, and how it is then decided.</summary>
/// <param name="Kind">A code of <c>ladm.dealing_type</c>.</param>
/// <param name="DecideAsync">Fills the context with findings and changes, and gives the change in a sentence.</param>
internal sealed record PreparedDealing(string Kind, Func<DealingContext, Task<string>> DecideAsync)
{
    /// <summary>The registered units that it is known to concern. Deciding may find more.</summary>
    public IReadOnlyCollection<UnitId> Units { get; init; } = [];

    /// <summary>Where it makes new space.</summary>
    public IEnumerable<Box> Ground { get; init; } = [];

    public string? PlanId { get; init; }

    /// <summary>The register's setting afterwards, if it changes that.</summary>
    public Setting? NewSetting { get; init; }
}

/// <summary>What a request may use before it holds any lock.</summary>
/// <param name="Setting">The register's, as the dealings before this one in its batch leave it.</param>
/// <param name="ReadAsync">Opens a read-only session, which the caller disposes of.</param>
/// <param name="Cancel">Stops the work.</param>
internal sealed record Preparation(Setting Setting, Func<Task<Session>> ReadAsync, CancellationToken Cancel);
