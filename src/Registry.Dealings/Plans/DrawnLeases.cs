using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Questions;
using Registry.Model.Findings;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>Warns of what a plan leaves in doubt about leases that are drawn as units.</summary>
internal static class DrawnLeases
{
    public static async Task CheckAsync(DealingContext context, Verdict verdict, Family family, List<Extent> neighbours)
    {
        List<UnitId> leases = [.. neighbours.Concat(verdict.Units.Select(unit => unit.Extent))
            .Where(unit => unit.Class == UnitClass.Lease && unit.Parts.Count > 0).Select(unit => unit.Id)];
        var burdens = verdict.Burdens.Where(burden => leases.Count > 0 && context.Space[burden.Interest].Class == UnitClass.Lease).ToList();
        var granted = leases.FindAll(lease => context.Space.Begun.Contains(lease) && !family.ParentsOf.Contains(lease));
        foreach (var lease in granted)
        {
            var rivals = leases.Where(other => !granted.Contains(other) || other < lease);
            context.Findings.AddRange(rivals.Where(other => context.Space.RegionOf([lease, other], []).Counts)
                .Select(other => Rules.Encumbrance.Warning($"The leases {other} and {lease} cover some of the same space.", other, lease)));
        }

        foreach (var (lease, burdened, _, _) in burdens)
        {
            if (granted.Contains(lease))
            {
                await WarnOfUndrawnAsync(context, lease, burdened);
            }
            else if (family.SourcesOf[burdened].Any(source => PlanRights.Vests(context.Space[burdened].Class, context.Space[source].Class)))
            {
                context.Findings.Add(Rules.Encumbrance.Warning(
                    $"{burdened} does not vest free of {lease}, which has a shape of its own: extinguish that lease, or redraw it.",
                    burdened, lease));
            }
        }
    }

    /// <summary>The register cannot tell a drawn sublease from a rival, so it ends neither, and says which are left.</summary>
    public static async Task NoteThoseWithinAsync(DealingContext context, UnitId released)
    {
        var space = context.Space;
        await space.LoadShapesAsync([released]);
        var near = await context.Session.UnitsNearAsync(space[released].Parts.Select(part => part.Box));
        await space.LoadShapesAsync(near);
        context.Findings.AddRange(near.Order()
            .Where(other => other != released && space[other].Class == UnitClass.Lease && space.RegionOf([released, other], []).Counts)
            .Select(other => Rules.Encumbrance.Warning(
                $"The drawn lease {other} covers some of {released}, and stays. If it is a sublease that ends too, release it.", other)));
    }

    private static async Task WarnOfUndrawnAsync(DealingContext context, UnitId lease, UnitId burdened)
    {
        await context.Rights.LoadAsync(burdened);
        await context.Space.LoadShapesWithPortionsAsync([burdened]);
        var rivals = context.Rights[burdened].Where(other => other is { Type: InterestType.Lease, Target: null })
            .Where(other => context.Space.Meets(lease, other, hiddenBy: []));
        context.Findings.AddRange(rivals.DistinctBy(other => other.Id)
            .Select(other => Rules.Encumbrance.Warning($"{lease} covers space that has {other.Label} on {burdened}.", lease, burdened)));
    }
}
