using Registry.Geometry;
using Registry.Geometry.Contacts;
using Registry.Geometry.Regions;

namespace Registry.Validation.Spatial;

/// <summary>How units relate, which the register records but no rule judges.</summary>
internal static class Relations
{
    /// <summary>A parent is an extinguished unit whose space a child takes, on the same level.</summary>
    public static List<Descent> Lineage(Site children, Site parents) => children.PairsWith(parents, (child, parent) =>
        child.Level == parent.Level && (child.Extent.Class.IsPrimary || child.Extent.Class == parent.Extent.Class)
        && Region.Overlap(child.Space, parent.Space)
            ? new Descent(child.Id, parent.Id)
            : null);

    public static List<Burden> Burdens(Site interests, Site primaries) => interests.PairsWith(primaries, (interest, primary) =>
        Region.Common(interest.Space, primary.Space) is { Counts: true } shared && shared.Size() is var (area, volume)
            ? new Burden(interest.Id, primary.Id, area, volume)
            : null);

    public static IEnumerable<Adjacency> Adjacencies(Site units, Site neighbours, Tolerances tolerances)
    {
        List<Adjacency> Of(Occupant unit) =>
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

        foreach (var adjacency in units.Units.Chunk(10_000).SelectMany(some => Cores.Map(some, Of, units.Cancel)).SelectMany(found => found))
        {
            yield return adjacency;
        }
    }
}
