using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Rights;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Plans;

/// <summary>Puts lots on the rolls of owners corporations: as the plan states, and otherwise as their parents were.</summary>
internal static class PlanRolls
{
    public static async Task DecideAsync(DealingContext context, Plan plan, Family family, PlanParties parties)
    {
        var stated = plan.OwnersCorporations
            .SelectMany(corporation => corporation.Members.SelectMany(member => Entries(corporation, member, family, parties)))
            .DistinctBy(entry => (entry.Lot, entry.Corporation)).ToList();
        var places = stated.Select(entry => (entry.Lot, entry.Corporation)).ToHashSet();
        var parents = family.Parents.Registered.Select(parent => parent.Id).ToHashSet();
        var registered = (await context.Session.RollAsync([.. parents, .. stated.Select(entry => entry.Lot)], []))
            .ToLookup(entry => parents.Contains(entry.Lot));
        context.Changes.EndedRoll.AddRange(registered[false].Where(entry => places.Contains((entry.Lot, entry.Corporation))));
        context.Changes.Roll.AddRange(stated);

        // A lot that passes whole to one child takes its entitlement along. How to divide one is not for the register to guess.
        var unplaced = registered[true]
            .Where(entry => !family.ChildrenOf[entry.Lot].Any(child => places.Contains((child, entry.Corporation))))
            .ToLookup(entry => family.ChildrenOf[entry.Lot].Count() == 1);
        context.Changes.Roll.AddRange(unplaced[true].GroupBy(
            entry => (Lot: family.ChildrenOf[entry.Lot].Single(), entry.Corporation),
            (place, all) => new RollEntry(
                place.Lot, place.Corporation, all.Sum(entry => entry.Entitlement), all.Sum(entry => entry.Liability))));
        context.Findings.AddRange(unplaced[false].Select(entry => Rules.Ownership.Warning(
            $"{entry.Lot} leaves the roll of corporation #{entry.Corporation} with entitlement {entry.Entitlement} and liability "
            + $"{entry.Liability}. The plan does not divide those, so lodge a new roll with {Mention.Dealing("incorporate")}.",
            entry.Lot)));
        await VestRegisteredAsync(context, plan, family, parties);
    }

    private static IEnumerable<RollEntry> Entries(OwnersCorporation corporation, Membership member, Family family, PlanParties parties) =>
        family.Resolve(member.Lot, $"{corporation.Name} has the member").Where(lot => lot == member.Lot)
            .Select(lot => new RollEntry(lot, parties[corporation.Name].Id, member.Entitlement, member.Liability));

    /// <summary>A plan hands over only the common property that it creates.</summary>
    private static async Task VestRegisteredAsync(DealingContext context, Plan plan, Family family, PlanParties parties)
    {
        foreach (var corporation in plan.OwnersCorporations)
        {
            List<UnitId> older = [.. corporation.CommonProperty.SelectMany(id => family.Resolve(id, $"{corporation.Name} holds"))
                .Except(family.Children.Select(child => child.Id))];
            var interests = await context.Session.InterestsAsync(older);
            context.Findings.AddRange(older.Where(id => !Holding.In(interests[id]).IsSameAs(Holding.Of(parties[corporation.Name])))
                .Select(id => Rules.Ownership.Warning(
                    $"{id} stays with its owners: {Mention.Dealing("incorporate")} vests it in {corporation.Name}.", id)));
        }
    }
}
