using Registry.Data;
using Registry.Data.Reading;
using Registry.Data.Rows;
using Registry.Dealings.Plans;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Questions;

/// <summary>Compares each family, which is a set of units that lineage joins, as first registered with what it has become.</summary>
internal static class CreepAudit
{
    public static async Task<List<Finding>> RunAsync(Session session, RegisterSettings settings, Func<StoredSpace, bool> isSound)
    {
        var links = await session.LineageAsync();
        var parentsOf = links.ToLookup(link => link.Child, link => link.Parent);
        var childrenOf = links.ToLookup(link => link.Parent, link => link.Child);
        List<Finding> findings = [];
        foreach (var batch in Families(parentsOf, childrenOf).Chunk(Audit.BatchSize / 10))
        {
            var ends = batch.SelectMany(family => family).Where(id => !parentsOf.Contains(id) || !childrenOf.Contains(id));
            var spaces = (await session.SpacesAsync([.. ends])).Where(isSound).ToDictionary(unit => unit.Id, unit => unit.AsExtent());
            List<Extent> Without(ILookup<UnitId, UnitId> relatives, List<UnitId> family) =>
                [.. family.Where(id => !relatives.Contains(id)).Select(spaces.GetValueOrDefault).OfType<Extent>()];
            findings.AddRange(
                batch.SelectMany(family => PlanCheck.Creep(Without(parentsOf, family), Without(childrenOf, family), settings)));
        }

        return findings;
    }

    private static IEnumerable<List<UnitId>> Families(ILookup<UnitId, UnitId> parentsOf, ILookup<UnitId, UnitId> childrenOf)
    {
        var seen = new HashSet<UnitId>();
        foreach (var start in childrenOf.Select(children => children.Key).Where(seen.Add))
        {
            List<UnitId> family = [start];
            for (var i = 0; i < family.Count; i++)
            {
                family.AddRange(parentsOf[family[i]].Concat(childrenOf[family[i]]).Where(seen.Add));
            }

            yield return family;
        }
    }
}
