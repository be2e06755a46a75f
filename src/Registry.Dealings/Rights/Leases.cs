using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Dealings.Rights;

/// <summary>What depends on a lease that is not drawn, and what conflicts with one.</summary>
internal static class Leases
{
    /// <summary>
    /// Puts a sublease or a mortgage under a lease, whose space it takes and which it cannot outlast.
    /// Null, with a finding, if there is no such lease.
    /// </summary>
    public static Interest? Under(DealingContext context, Interest dependant, long headId)
    {
        var unit = dependant.Unit;
        var headRows = context.Rights[unit].Where(row => row.Type == InterestType.Lease && row.Id == headId).ToList();
        if (headRows is not [var head, ..])
        {
            context.Findings.Add(
                Rules.Encumbrance.Error($"{unit} has no lease {headId}. One that a plan drew is a unit of its own.", unit));
            return null;
        }

        // A lease has several rows where it is a sublease on only some of the unit.
        var portions = PortionSet.Union(headRows.Select(row => row.Portions), context.Space.PortionsOf(unit).Count);
        var row = dependant with { Target = headId, Portions = portions, Until = dependant.Until ?? head.Until };
        context.Findings.AddRange(Overrun(row, head));
        return row;
    }

    /// <summary>An error if something runs beyond the term of the lease on which it depends.</summary>
    public static IEnumerable<Finding> Overrun(Interest dependant, Interest head) =>
        dependant.From < head.From || dependant.Until > head.Until
            ? [Rules.Encumbrance.Error($"The term of {dependant.Label} must lie within that of {head.Label}{Term(head)}.", head.Unit)]
            : [];

    /// <summary>The subleases and mortgages of a lease, and theirs in turn.</summary>
    public static List<Interest> Dependants(IReadOnlyList<Interest> interests, long lease)
    {
        List<Interest> direct = [.. interests.Where(row => row.Target == lease)];
        return [.. direct, .. direct.Select(row => row.Id).Distinct().SelectMany(id => Dependants(interests, id))];
    }

    /// <summary>Concurrent leases are lawful, but more often a mistake.</summary>
    public static async Task WarnOfRivalsAsync(DealingContext context, Interest lease)
    {
        var unit = lease.Unit;
        var rivals = context.Rights[unit].Where(other => other.Type == InterestType.Lease && other.Id != lease.Id)
            .Where(other => other.Target == lease.Target && other.Portions.Meets(lease.Portions))
            .Where(other => !(lease.From > other.Until || other.From > lease.Until));
        context.Findings.AddRange(rivals.DistinctBy(other => other.Id)
            .Select(other => Rules.Encumbrance.Warning($"The term overlaps that of {other.Label} on {unit}.", unit)));
        if (lease.Target is not null)
        {
            return;
        }

        List<UnitId> burdens = [.. (await context.Session.RelationsAsync([unit]))
            .Where(relation => relation.Type == RelationType.Burdens && relation.Related == unit).Select(relation => relation.Unit)];
        var known = await context.KnownUnitsAsync(burdens);
        context.Findings.AddRange(burdens.Where(drawn => known[drawn].Class == UnitClass.Lease)
            .Select(drawn => Rules.Encumbrance.Warning($"Some of {unit} is already let, by the drawn lease {drawn}.", unit, drawn)));
    }

    private static string Term(Interest lease) =>
        (lease.From is { } from ? $", from {from:O}" : "") + (lease.Until is { } until ? $", until {until:O}" : "");
}
