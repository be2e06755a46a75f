using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Requests;
using Registry.Dealings.Rights;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>Gives each new unit its owners and encumbrances: those that the plan states, and those that follow its space.</summary>
internal sealed class PlanRights(DealingContext context, Family family, PlanParties parties, string? defaultOwner)
{
    private readonly Dictionary<UnitId, Party> vested = [];
    private readonly Dictionary<UnitId, Holding> formerOwners = [];
    private readonly List<string> transfers = [];
    private ILookup<UnitId, Interest> former = null!;

    private Holding Default => field ??= defaultOwner is null ? Holding.None : Holding.Of(parties[defaultOwner]);

    /// <summary>Gives the transfers that the plan makes, each in words.</summary>
    public static async Task<List<string>> DecideAsync(DealingContext context, Plan plan, Family family, string? defaultOwner)
    {
        var parties = await PlanParties.LoadAsync(context, plan, defaultOwner);
        var rights = new PlanRights(context, family, parties, defaultOwner);
        await rights.LoadAsync(plan);
        var unowned = new List<UnitId>();
        foreach (var child in family.Children)
        {
            var owners = rights.OwnersOf(child);
            owners?.Record(context.Changes, child.Id);
            if (owners is { IsEmpty: true } && child.Stated.Class.IsPrimary)
            {
                unowned.Add(child.Id);
            }

            rights.Encumber(child);
        }

        if (unowned.Count > 0)
        {
            context.Findings.Add(Rules.Ownership.Warning(
                $"No owner is recorded for {Prose.List(unowned)}. "
                + $"Use {Mention.Dealing("import-owners")}, or {Mention.Option("owner")} when registering a file.",
                unowned));
        }

        await PlanRolls.DecideAsync(context, plan, family, parties);
        return rights.transfers;
    }

    private async Task LoadAsync(Plan plan)
    {
        var registered = await context.Session.InterestsAsync([.. family.Parents.Registered.Select(parent => parent.Id)]);
        var drawn = family.Parents.Drawn.SelectMany(parent => Stated(parent, []));
        former = registered.SelectMany(interests => interests).Concat(drawn).ToLookup(interest => interest.Unit);
        foreach (var parent in family.Parents.Registered)
        {
            formerOwners[parent.Id] = Holding.In(former[parent.Id]);
            if (!parent.Class.IsPrimary && !family.ChildrenOf.Contains(parent.Id))
            {
                context.Findings.AddRange(Encumbrances.InTheWayOfEnding(former[parent.Id]));
            }
        }

        foreach (var parent in family.Parents.Drawn)
        {
            formerOwners[parent.Id] = parties.HoldingOf(parent.Stated);
            context.Findings.AddRange(StatedRights.Faults(parent.Id, parent.Stated));
        }

        foreach (var corporation in plan.OwnersCorporations)
        {
            // Where several corporations share common property, the first holds it.
            corporation.CommonProperty.ToList().ForEach(common => vested.TryAdd(common, parties[corporation.Name]));
        }
    }

    /// <summary>Null where the parents leave it in doubt.</summary>
    private Holding? OwnersOf(CheckedUnit child)
    {
        Holding Fallback() => child.Stated.Class.IsPrimary ? Default : Holding.None;

        var parents = family.ParentsOf[child.Id]
            .Select(id => (Id: id, Owners: formerOwners[id].IsEmpty ? Fallback() : formerOwners[id])).ToList();
        var stated = child.Stated.Owners.Count > 0 ? parties.HoldingOf(child.Stated)
            : vested.TryGetValue(child.Id, out var corporation) ? Holding.Of(corporation)
            : null;
        if (stated is null && parents.Exists(parent => !parent.Owners.IsSameAs(parents[0].Owners)))
        {
            var sides = Prose.List(parents.Select(parent => $"{parent.Id} of {parent.Owners}"));
            context.Findings.Add(Rules.Ownership.Error(
                $"{child.Id} states no owners, and those of its parents differ: {sides}.",
                [child.Id, .. parents.Select(parent => parent.Id)]));
            return null;
        }

        var owners = stated ?? (parents.Count > 0 ? parents[0].Owners : Fallback());
        if (parents.Exists(parent => !parent.Owners.IsEmpty && !parent.Owners.IsSameAs(owners)))
        {
            transfers.Add($"{child.Id} to {owners}");
        }

        foreach (var (parent, _) in parents.Where(parent => !formerOwners[parent.Id].IsSameAs(owners)))
        {
            context.Findings.AddRange(Holding.Caveats(former[parent]).Select(caveat =>
                caveat with { Units = [parent, child.Id], Message = $"{child.Id} would pass to {owners}. {caveat.Message}" }));
        }

        return owners;
    }

    private void Encumber(CheckedUnit child)
    {
        if (!family.ParentsOf.Contains(child.Id) && child.Stated.Encumbrances.Count == 0)
        {
            return;
        }

        var inherited = family.ParentsOf[child.Id].SelectMany(parent => former[parent])
            .Where(interest => interest.Type != InterestType.Ownership)
            .OrderBy(interest => interest.Rank).ThenBy(interest => interest.Id).DistinctBy(interest => (interest.Id, interest.Type))
            .Select(interest => interest with { Unit = child.Id }).ToList();
        var rank = 0;
        foreach (var interest in inherited.Concat(Stated(child, inherited).OrderBy(interest => interest.Rank)))
        {
            if (interest.Rank <= rank)
            {
                context.Findings.Add(Rules.Encumbrance.Warning(
                    $"On {child.Id} the mortgage to {interest.Party?.Name} moves from rank {interest.Rank}, now taken, to {rank + 1}.",
                    child.Id));
            }

            rank = interest.Rank is { } own ? Math.Max(own, rank + 1) : rank;
            context.Changes.Interests.Add(interest.Rank is null ? interest : interest with { Rank = rank });
        }
    }

    /// <summary>The rows for what a unit states, but for what it inherits anyway. Those of their benefit go to the changes.</summary>
    private List<Interest> Stated(CheckedUnit unit, List<Interest> inherited)
    {
        List<Interest> laid = [];
        foreach (var stated in unit.Stated.Encumbrances)
        {
            var party = stated.Party is null ? null : parties[stated.Party];
            var row = Encumbrances.Lay(context, unit.Id, stated, party, inherited.Concat(laid));
            if (stated.Benefits.Count > 0 || !inherited.Exists(other => other == row with { Id = other.Id, Rank = other.Rank }))
            {
                laid.Add(row);
                context.Changes.Interests.AddRange(stated.Benefits.SelectMany(id => family.Resolve(id, $"a burden on {unit.Id} benefits"))
                    .Distinct().Select(id => Encumbrances.BenefitOf(row, id)));
            }
        }

        return laid;
    }
}
