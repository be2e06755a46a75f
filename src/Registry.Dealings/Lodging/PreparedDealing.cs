using Registry.Data;
using Registry.Data.Rows;
using Registry.Dealings.Plans;
using Registry.Dealings.Records;
using Registry.Dealings.Requests;
using Registry.Dealings.Rights;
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

    public static async Task<PreparedDealing> OfAsync(
        Dealing dealing, Setting setting, Func<Task<Session>> read, CancellationToken cancel) => dealing switch
        {
            PlanDealing plan => await PlanRegistration.PrepareAsync(plan, setting, read, cancel),
            Split split => Constructions.Prepare(split),
            Merge merge => Constructions.Prepare(merge),
            Transfer transfer => Transfers.Prepare(transfer),
            Encumber encumber => Encumbrances.Prepare(encumber),
            Release release => Releases.Prepare(release),
            Incorporate incorporate => Corporations.Prepare(incorporate),
            ImportOwners import => OwnerImport.Prepare(import),
            Configure configure => await Configuration.PrepareAsync(configure, setting, read),
            Describe describe => Descriptions.Prepare(describe),
            AddParty add => PartyDealings.Prepare(add),
            AmendParty amend => PartyDealings.Prepare(amend),
            Correction correction => Corrections.Prepare(correction),
            _ => throw new ArgumentException($"{dealing.GetType().Name} is not a known dealing.", nameof(dealing)),
        };
}
