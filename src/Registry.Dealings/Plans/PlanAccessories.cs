using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>Links accessory lots to their principal lots: as the plan states, and otherwise as their parents were.</summary>
internal sealed class PlanAccessories(DealingContext context, Family family)
{
    private readonly Heirs heirs = new(context, family);
    private readonly HashSet<UnitId> parents = [.. family.Parents.Registered.Select(parent => parent.Id)];

    public async Task DecideAsync()
    {
        List<Relation> links = [.. family.Children.Where(child => child.Stated.AccessoryTo.Count > 0).SelectMany(Stated)];
        var restated = links.Select(link => link.Unit).ToHashSet();
        foreach (var link in await context.Session.AccessoryLinksAsync(parents))
        {
            links.AddRange(Carried(link).Where(carried => !restated.Contains(carried.Unit)));
        }

        context.Changes.Relations.AddRange(links.Distinct());
        foreach (var shared in links.Distinct().GroupBy(link => link.Unit, link => link.Related).Where(group => group.Count() > 1))
        {
            context.Findings.Add(Rules.Ownership.Warning(
                $"{shared.Key} is an accessory to each of {Prose.List(shared)}, so none of them can be sold alone "
                + $"until {Mention.Dealing("detach")} leaves one link.",
                [shared.Key, .. shared]));
        }
    }

    private List<UnitId> Successors(UnitId unit) => parents.Contains(unit) ? heirs.Of(unit) : [unit];

    private IEnumerable<Relation> Stated(CheckedUnit child) => child.Stated.AccessoryTo
        .SelectMany(id => parents.TryGetValue(id, out var parent)
            ? heirs.Of(parent).Where(heir => heir != child.Id)
            : family.Resolve(id, $"{child.Id} is an accessory to"))
        .Select(principal => new Relation(child.Id, RelationType.AccessoryTo, principal));

    private IEnumerable<Relation> Carried(Relation link)
    {
        var accessories = Successors(link.Unit);
        var principals = Successors(link.Related);
        if (accessories.Count == 0 || principals.Count == 0)
        {
            context.Findings.Add(Rules.Ownership.Warning(
                $"The link from the accessory {link.Unit} to {link.Related} ends, as no lot takes the place of one of them.",
                link.Unit, link.Related));
        }

        // An accessory that is merged into its principal needs no link.
        return from accessory in accessories.Except(principals)
               from principal in principals
               select new Relation(accessory, RelationType.AccessoryTo, principal);
    }
}
