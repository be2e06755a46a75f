using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Questions;
using Registry.Model.Findings;
using Registry.Model.Units;
using Registry.Validation;

namespace Registry.Dealings.Plans;

/// <summary>A plan's children and parents, and what each id that the plan mentions will stand for once it is registered.</summary>
internal sealed class Family(DealingContext context, Verdict verdict, Dictionary<UnitId, StoredUnit> named, Parentage parents)
{
    private readonly HashSet<UnitId> extinguished =
        [.. parents.Registered.Select(parent => parent.Id), .. parents.Drawn.Select(parent => parent.Id), .. parents.Unseen];

    public IReadOnlyList<CheckedUnit> Children => verdict.Units;

    public Parentage Parents => parents;

    public ILookup<UnitId, UnitId> ParentsOf { get; } = verdict.Lineage.ToLookup(link => link.Child, link => link.Parent);

    public ILookup<UnitId, UnitId> ChildrenOf { get; } = verdict.Lineage.ToLookup(link => link.Parent, link => link.Child);

    public bool HasStrata { get; } = verdict.Takings.Count > 0;

    /// <summary>The base units, new or registered, through which each stratum cuts.</summary>
    public ILookup<UnitId, UnitId> BasesCutBy { get; } = verdict.Takings.ToLookup(cut => cut.Stratum, cut => cut.Base);

    /// <summary>The units whose space each child takes: its parents, and the base units that live on around a new stratum.</summary>
    public ILookup<UnitId, UnitId> SourcesOf => field ??= verdict.Lineage.Select(link => (link.Child, Source: link.Parent))
        .Concat(verdict.Takings.Where(TakesFromBase).Select(cut => (Child: cut.Stratum, Source: cut.Base)))
        .ToLookup(link => link.Child, link => link.Source);

    /// <summary>The sources, and the other parents, that the register holds.</summary>
    public IReadOnlyCollection<UnitId> RegisteredSources => field ??=
        [.. parents.Registered.Select(parent => parent.Id).Union(verdict.Takings.Where(TakesFromBase).Select(cut => cut.Base))];

    /// <summary>What plans said in words of the sources, as it passes to the children.</summary>
    public List<Relation> InheritedRelations { get; } = [];

    private HashSet<UnitId> New => field ??= [.. Children.Select(child => child.Id)];

    /// <summary>A parent's children, and any other unit itself.</summary>
    public IEnumerable<UnitId> Successors(UnitId id) => extinguished.Contains(id) ? ChildrenOf[id] : [id];

    /// <summary>The units meant by an id in the plan, as the register spells them. Warns if there are none.</summary>
    /// <param name="id">As the plan has it.</param>
    /// <param name="claim">What the plan says, up to the id, such as <c>E1/PS2 benefits</c>.</param>
    public IEnumerable<UnitId> Resolve(UnitId id, string claim)
    {
        UnitId[] units = [.. Meant(id)];
        if (units.Length == 0)
        {
            context.Findings.Add(Rules.LeftOut.Warning(
                $"The plan says that {claim} {id}, which is not a current unit, so only the lodged file records that.", id));
        }

        return units;
    }

    private IEnumerable<UnitId> Meant(UnitId id)
    {
        if (New.TryGetValue(id, out var child))
        {
            return [child];
        }

        if (extinguished.Contains(id))
        {
            return ChildrenOf[id];
        }

        return named.GetValueOrDefault(id) is { IsCurrent: true } registered ? [registered.Id] : [];
    }

    /// <summary>A stratum that replaces another takes nothing more from the base.</summary>
    private bool TakesFromBase(Taking cut) =>
        New.Contains(cut.Stratum) && !New.Contains(cut.Base) && !ParentsOf[cut.Stratum].Any(context.Space.IsStratum);
}
