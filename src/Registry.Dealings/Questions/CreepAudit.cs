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
    public const int FoundersInBatch = 500;

    public static async Task<List<Finding>> RunAsync(Session session, RegisterSettings settings, Func<StoredSpace, bool> isSound)
    {
        List<Finding> findings = [];

        // Founders still to come whose families were reached through another founder.
        HashSet<UnitId> met = [];
        await foreach (var batch in session.FoundersInBatchesAsync(FoundersInBatch))
        {
            List<UnitId> founders = [.. batch.Where(founder => !met.Remove(founder))];
            var links = await session.FamiliesOfAsync(founders);
            var parentsOf = links.ToLookup(link => link.Child, link => link.Parent);
            var childrenOf = links.ToLookup(link => link.Parent, link => link.Child);
            met.UnionWith(links.Select(link => link.Parent).Where(id => !parentsOf.Contains(id)).Except(founders));

            // A stratum that was partly given back answers for the space that its children did not take.
            var givenBack = await session.GivenBackAmongAsync(childrenOf.Select(children => children.Key));
            bool IsFirst(UnitId id) => !parentsOf.Contains(id);
            bool IsLast(UnitId id) => !childrenOf.Contains(id) || givenBack.Contains(id);

            var families = Families(parentsOf, childrenOf).ToList();
            var ends = families.SelectMany(family => family).Where(id => IsFirst(id) || IsLast(id));
            var spaces = (await session.SpacesAsync([.. ends])).Where(isSound).ToDictionary(unit => unit.Id, unit => unit.AsExtent());
            List<Extent> Shapes(IEnumerable<UnitId> units) => [.. units.Select(spaces.GetValueOrDefault).OfType<Extent>()];
            findings.AddRange(
                families.SelectMany(family => PlanCheck.Creep(Shapes(family.Where(IsFirst)), Shapes(family.Where(IsLast)), settings)));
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
