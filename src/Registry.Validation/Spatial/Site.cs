using Registry.Geometry;
using Registry.Geometry.Indexes;
using Registry.Geometry.Regions;

namespace Registry.Validation.Spatial;

/// <summary>Units indexed by the boxes of their parts, so that only pairs that are near each other are ever compared.</summary>
internal sealed class Site
{
    private readonly Lazy<BoxTree<(Occupant Unit, int Part)>> index;

    public Site(IEnumerable<Extent> extents, Tolerances tolerances)
    {
        var placed = extents.Where(extent => extent.Parts.Count > 0);
        Units = [.. placed.Select((extent, i) => new Occupant(i, extent, new(extent.Parts, tolerances)))];
        index = new(() => new(Parts(), near => near.Unit.Extent.Parts[near.Part].Box));
    }

    private Site(Site site, CancellationToken cancel) => (Units, index, Cancel) = (site.Units, site.index, cancel);

    /// <summary>Stops the work on these units, between one and the next.</summary>
    public CancellationToken Cancel { get; }

    public IReadOnlyList<Occupant> Units { get; }

    public static Site OfPrimaries(IEnumerable<Extent> extents, Tolerances tolerances) =>
        new(extents.Where(extent => extent.Class.IsPrimary), tolerances);

    /// <summary>The same units, with the same index, for work that the token stops.</summary>
    public Site StoppedBy(CancellationToken cancel) => new(this, cancel);

    public List<(Occupant Unit, int Part)> PartsNear(Box box) => index.Value.Near(box);

    /// <summary>Asks a question of each pair of these units whose boxes touch, once, on every core.</summary>
    public List<T> Pairs<T>(Func<Occupant, Occupant, T?> ask)
        where T : class => PairsWith(this, ask);

    /// <summary>The same for each of these units and each of the others. Answers come in the units' order.</summary>
    public List<T> PairsWith<T>(Site others, Func<Occupant, Occupant, T?> ask, double reach = 0)
        where T : class
    {
        List<T>? AnswersFor(Occupant unit)
        {
            var near = unit.Extent.Parts is [var only]
                ? others.PartsNear(only.Box.Grown(reach))
                : [.. unit.Extent.Parts.SelectMany(part => others.PartsNear(part.Box.Grown(reach)))];
            near.Sort((a, b) => a.Unit.Number - b.Unit.Number);
            List<T>? answers = null;
            var last = others == this ? unit.Number : -1;
            foreach (var (other, _) in near)
            {
                if (other.Number > last && ask(unit, other) is { } answer)
                {
                    (answers ??= []).Add(answer);
                }

                last = Math.Max(last, other.Number);
            }

            return answers;
        }

        return others.Units.Count == 0 ? [] : [.. Cores.Map(Units, AnswersFor, Cancel).SelectMany(answers => answers ?? [])];
    }

    private IEnumerable<(Occupant Unit, int Part)> Parts()
    {
        foreach (var unit in Units)
        {
            for (var part = 0; part < unit.Extent.Parts.Count; part++)
            {
                yield return (unit, part);
            }
        }
    }
}

/// <summary>A unit on a site, with its space ready for comparing.</summary>
internal sealed class Occupant(int number, Extent extent, Space space)
{
    public int Number => number;

    public Extent Extent => extent;

    public Space Space => space;

    public Model.Units.UnitId Id => extent.Id;

    public Model.Units.Level Level => extent.Level;
}
