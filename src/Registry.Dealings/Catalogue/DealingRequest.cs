using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Model;
using Registry.Model.Units;

namespace Registry.Dealings.Catalogue;

/// <summary>A request for one change to the register, which commits whole or not at all.</summary>
internal abstract record DealingRequest : CommonFields
{
    /// <summary>The document that is kept as the dealing's authority.</summary>
    public virtual Document? Instrument => Source;

    /// <summary>Refuses what is wrong whatever the register holds. A front end may call it before it opens one.</summary>
    /// <exception cref="InputException">The request cannot be used.</exception>
    public virtual void Validate()
    {
    }

    /// <summary>Does the work that needs no lock, and says what to lock and how to decide. It may be called more than once.</summary>
    public abstract Task<PreparedDealing> PrepareAsync(Preparation preparation);
}

/// <summary>A request that has nothing to do before the units that it names are locked, as most have not.</summary>
internal abstract record SimpleRequest : DealingRequest
{
    /// <summary>What the history calls it: a code of <c>ladm.dealing_type</c>.</summary>
    protected abstract string DealingType { get; }

    protected virtual IReadOnlyCollection<UnitId> UnitsToLock => [];

    public sealed override Task<PreparedDealing> PrepareAsync(Preparation preparation) =>
        Task.FromResult(new PreparedDealing(DealingType, DecideAsync) { Units = UnitsToLock });

    /// <summary>Adds findings and changes to the context, and gives the change in a sentence.</summary>
    protected abstract Task<string> DecideAsync(DealingContext context);
}

/// <summary>A simple request about one unit. That unit's page offers its form.</summary>
internal abstract record UnitRequest : SimpleRequest
{
    [Argument("unit", "Unit", "The unit, such as 2/PS900100.")]
    public required UnitId Unit { get; init; }

    protected override IReadOnlyCollection<UnitId> UnitsToLock => [Unit];
}
