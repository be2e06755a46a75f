using Registry.Dealings.Lodging;
using Registry.Model.Units;

namespace Registry.Dealings.Plans;

/// <summary>
/// Says which children take a parent's place, on a roll or in a link between lots. They are those of its class that come mostly from it
/// or, if none does, the one that takes most of it. So a neighbour that gains a strip of a lot is not its heir.
/// </summary>
internal sealed class Heirs(DealingContext context, Family family)
{
    public List<UnitId> Of(UnitId parent)
    {
        var children = family.ChildrenOf[parent].Where(child => context.Space[child].Class == context.Space[parent].Class).ToList();
        if (children.Count <= 1)
        {
            return children;
        }

        var heirs = children.FindAll(child => MainParentOf(child) == parent);
        return heirs.Count > 0 ? heirs : [Largest(parent, children)];
    }

    /// <summary>The parent that gives a child most of its space. Null if it has no parent.</summary>
    public UnitId? MainParentOf(UnitId child) => family.ParentsOf[child].ToList() switch
    {
        [] => null,
        [var only] => only,
        var several => Largest(child, several),
    };

    /// <summary>How much a unit has in common with each of some others: volumes if all are bounded, and otherwise areas.</summary>
    public List<double> Overlaps(UnitId unit, List<UnitId> others)
    {
        var sizes = others.ConvertAll(other => context.Space.RegionOf([unit, other], []).Size());
        var areBounded = sizes.TrueForAll(size => size.Volume is not null);
        return sizes.ConvertAll(size => areBounded ? size.Volume!.Value : size.Area);
    }

    private UnitId Largest(UnitId unit, List<UnitId> others) => others.Zip(Overlaps(unit, others)).MaxBy(pair => pair.Second).First;
}
