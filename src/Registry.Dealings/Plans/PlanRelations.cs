using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Questions;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>Records what burdens, benefits and cuts through what. What follows from shapes is found afresh for children.</summary>
internal static class PlanRelations
{
    public static void Add(DealingContext context, Verdict verdict, Family family, List<Relation> ofParents)
    {
        IEnumerable<Relation> all =
        [
            .. verdict.Burdens.Select(burden =>
                new Relation(burden.Interest, RelationType.Burdens, burden.Burdened, burden.Area, burden.Volume)),
            .. verdict.Takings.Select(cut => new Relation(cut.Stratum, RelationType.Affects, cut.Base, cut.Area, cut.Volume)),
            .. family.Children.Where(child => child.Stated.Burdens.Count + child.Stated.Benefits.Count > 0)
                .SelectMany(child => Stated(child, family)),
            .. family.InheritedRelations,

            // Where only the secondary unit is replaced, its children take its place.
            .. from relation in ofParents
               where relation.Area is null && family.Successors(relation.Related).SequenceEqual([relation.Related])
               from unit in family.Successors(relation.Unit)
               select relation with { Unit = unit },
        ];
        context.Changes.Relations.AddRange(all.DistinctBy(relation => (relation.Unit, relation.Type, relation.Related)));
    }

    private static IEnumerable<Relation> Stated(CheckedUnit child, Family family)
    {
        // A burden with a shape, stated on a parent, falls only on the children that it touches.
        var burdened = child.Stated.Burdens.Where(id => child.Parts.Count == 0 || !family.ChildrenOf.Contains(id));
        return
        [
            .. burdened.SelectMany(id => family.Resolve(id, $"{child.Id} burdens"))
                .Select(id => new Relation(child.Id, RelationType.Burdens, id)),
            .. child.Stated.Benefits.SelectMany(id => family.Resolve(id, $"{child.Id} benefits"))
                .Select(id => new Relation(child.Id, RelationType.Benefits, id)),
        ];
    }
}
