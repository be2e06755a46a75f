using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Questions;
using Registry.Dealings.Rights;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>Says who owns each new unit: whom the plan states, else the owners of the space that it takes.</summary>
internal sealed class PlanOwners(DealingContext context, Family family, PlanParties parties, string? defaultOwner)
{
    /// <summary>Common property that the plan gives to a corporation.</summary>
    private readonly Dictionary<UnitId, Party> vested = [];
    private readonly Dictionary<UnitId, Holding> decided = [];

    /// <summary>The transfers that the plan makes, each in words.</summary>
    public List<string> Transfers { get; } = [];

    private Holding Default => field ??= defaultOwner is null ? Holding.None : Holding.Of(parties[defaultOwner]);

    /// <summary>Where several corporations share common property, the first holds it.</summary>
    public void Vest(Plan plan)
    {
        foreach (var corporation in plan.OwnersCorporations)
        {
            corporation.CommonProperty.ToList().ForEach(common => vested.TryAdd(common, parties[corporation.Name]));
        }
    }

    /// <summary>Null where the parents leave it in doubt. A stratum must be asked about after the new base units that it cuts.</summary>
    public Holding? Of(CheckedUnit child)
    {
        var sources = family.SourcesOf[child.Id].Select(id => (Id: id, Owners: OrDefault(context.Rights.OwnersOf(id), child))).ToList();
        if ((Stated(child) ?? Inherited(child, sources)) is not { } owners)
        {
            return null;
        }

        if (sources.Exists(source => !source.Owners.IsEmpty && !source.Owners.IsSameAs(owners)))
        {
            Transfers.Add($"{child.Id} to {owners}");
        }

        if (family.HasStrata)
        {
            decided[child.Id] = owners;
        }

        return owners;
    }

    private Holding OrDefault(Holding owners, CheckedUnit child) => owners.IsEmpty && child.Stated.Class.IsPrimary ? Default : owners;

    private bool IsCutOutOf(CheckedUnit child, UnitId source) =>
        child.Stated is { Level: Level.Stratum, Class.IsPrimary: true } && context.Space[source].Level == Level.Base;

    private Holding? Stated(CheckedUnit child)
    {
        if (child.Stated.Owners.Count > 0)
        {
            return parties.HoldingOf(child.Stated);
        }

        return vested.TryGetValue(child.Id, out var corporation) ? Holding.Of(corporation) : null;
    }

    private Holding? Inherited(CheckedUnit child, List<(UnitId Id, Holding Owners)> sources)
    {
        if (sources.Count == 0)
        {
            sources = [.. family.BasesCutBy[child.Id].Where(decided.ContainsKey).Select(id => (id, decided[id]))];
        }

        if (sources.TrueForAll(source => source.Owners.IsSameAs(sources[0].Owners)))
        {
            return OrDefault(sources.Count > 0 ? sources[0].Owners : Holding.None, child);
        }

        var parents = sources.FindAll(source => family.ParentsOf[child.Id].Contains(source.Id) && !IsCutOutOf(child, source.Id));
        if (parents.TrueForAll(parent => parent.Owners.IsSameAs(parents[0].Owners)))
        {
            // A stratum through the land of several owners is nobody's until somebody is named.
            return Default;
        }

        var sides = Prose.List(parents.Select(parent => $"{parent.Id} of {parent.Owners}"));
        context.Findings.Add(Rules.Ownership.Error(
            $"{child.Id} states no owners, and those of its parents differ: {sides}.", [child.Id, .. parents.Select(parent => parent.Id)]));
        return null;
    }
}
