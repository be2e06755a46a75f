using Registry.Geometry;
using Registry.Geometry.Contacts;
using Registry.Geometry.Regions;
using Registry.Model.Units;

namespace Registry.Validation.Spatial;

/// <summary>Finds the lineage, burdens and adjacencies of units. The register records these, and no rule judges them.</summary>
internal static class UnitRelations
{
    /// <summary>Adjacencies are found for this many units at a time, so that those of a large plan are never all in memory.</summary>
    private const int UnitsPerBatch = 2500;

    /// <summary>
    /// A parent is an extinguished unit whose space a child takes. That is one on its own level or, for a stratum that replaces
    /// no other, a base unit that it is cut out of.
    /// </summary>
    public static IEnumerable<Descent> Lineage(UnitIndex children, UnitIndex parents)
    {
        var taken = children.PairsWith(parents, (child, parent) =>
            MayDescend(child.Extent, parent.Extent) && Region.Overlap(child.Space, parent.Space) ? new Overlapping(child, parent) : null);
        var hasOwnLevel = taken.Where(pair => pair.Child.Level == pair.Parent.Level).Select(pair => pair.Child).ToHashSet();
        foreach (var (child, parent) in taken)
        {
            if (child.Level == parent.Level || !hasOwnLevel.Contains(child))
            {
                yield return new(child.Id, parent.Id);
            }
        }
    }

    /// <summary>The extinguished strata whose space goes back to new base units, since no new stratum takes it.</summary>
    public static List<Descent> GivenBack(UnitIndex children, UnitIndex parents)
    {
        if (!parents.Units.Any(parent => parent.Level == Level.Stratum) || !parents.Units.Any(parent => parent.Level == Level.Base))
        {
            return [];
        }

        Solid[] strata = [.. children.Units.Where(child => child.Level == Level.Stratum).SelectMany(child => child.Extent.Parts)];
        return children.PairsWith(parents, (child, parent) =>
            child.Level == Level.Base && parent.Level == Level.Stratum && Region.Of([child.Space, parent.Space], strata).Counts
                ? new Descent(child.Id, parent.Id)
                : null);
    }

    public static List<Burden> Burdens(UnitIndex interests, UnitIndex primaries) => interests.PairsWith(primaries, (interest, primary) =>
        Region.Shared(interest.Space, primary.Space)?.Size() is var (area, volume)
            ? new Burden(interest.Id, primary.Id, area, volume)
            : null);

    public static IEnumerable<Adjacency> Adjacencies(UnitIndex units, UnitIndex neighbours, Tolerances tolerances)
    {
        List<Adjacency> Of(IndexedUnit unit) =>
        [
            .. from part in Enumerable.Range(0, unit.Extent.Parts.Count)
               let solid = unit.Extent.Parts[part]
               let box = solid.Box.Grown(tolerances.Thickness)
               from other in units.PartsNear(box).Where(near => (near.Unit.Number, near.Part).CompareTo((unit.Number, part)) > 0)
                   .Concat(neighbours.PartsNear(box))
               where other.Unit.Level == unit.Level && other.Unit != unit
               let contact = Contact.Between(solid, other.Unit.Extent.Parts[other.Part], tolerances)
               where contact is not null
               select new Adjacency(unit.Id, part, other.Unit.Id, other.Part, contact),
        ];

        foreach (var batch in units.Units.Chunk(UnitsPerBatch))
        {
            foreach (var adjacency in Cores.Map(batch, Of, units.Cancel).SelectMany(found => found))
            {
                yield return adjacency;
            }
        }
    }

    private static bool MayDescend(Extent child, Extent parent) => child.Class.IsPrimary
        ? child.Level == parent.Level || child.Level == Level.Stratum
        : child.Level == parent.Level && child.Class == parent.Class;

    private sealed record Overlapping(IndexedUnit Child, IndexedUnit Parent);
}
