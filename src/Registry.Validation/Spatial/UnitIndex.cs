using Registry.Geometry;
using Registry.Geometry.Indexes;
using Registry.Geometry.Regions;

namespace Registry.Validation.Spatial;

/// <summary>Units indexed by the boxes of their parts, so that only pairs that are near each other are ever compared.</summary>
internal sealed class UnitIndex
{
    private readonly Lazy<BoxTree<(IndexedUnit Unit, int Part)>> index;

    public UnitIndex(IEnumerable<Extent> extents, Tolerances tolerances)
    {
        var placed = extents.Where(extent => extent.Parts.Count > 0);
        Units = [.. placed.Select((extent, i) => new IndexedUnit(i, extent, new(extent.Parts, tolerances)))];
        index = new(() => new(Parts(), near => near.Unit.Extent.Parts[near.Part].Box));
    }

    private UnitIndex(UnitIndex other, CancellationToken cancel)
    {
        Units = other.Units;
        index = other.index;
        Cancel = cancel;
    }

    /// <summary>Stops the work on these units, between one and the next.</summary>
    public CancellationToken Cancel { get; }

    public IReadOnlyList<IndexedUnit> Units { get; }

    public static UnitIndex OfPrimaries(IEnumerable<Extent> extents, Tolerances tolerances) =>
        new(extents.Where(extent => extent.Class.IsPrimary), tolerances);

    /// <summary>The same units, with the same index, for work that the token stops.</summary>
    public UnitIndex WithCancellation(CancellationToken cancel) => new(this, cancel);

    public List<(IndexedUnit Unit, int Part)> PartsNear(Box box) => index.Value.Near(box);

    /// <summary>Asks a question of each pair of these units whose boxes touch, once, on every core.</summary>
    public List<T> Pairs<T>(Func<IndexedUnit, IndexedUnit, T?> ask)
        where T : class => PairsWith(this, ask);

    /// <summary>The same for each of these units and each of the others. Answers come in the units' order.</summary>
    public List<T> PairsWith<T>(UnitIndex others, Func<IndexedUnit, IndexedUnit, T?> ask, double reach = 0)
        where T : class
    {
        List<T>? AnswersFor(IndexedUnit unit)
        {
            var near = unit.Extent.Parts is [var only]
                ? others.PartsNear(only.Box.Grown(reach))
                : [.. unit.Extent.Parts.SelectMany(part => others.PartsNear(part.Box.Grown(reach)))];
            near.Sort((a, b) => a.Unit.Number - b.Unit.Number);
            List<T>? answers = null;

            // Skips a unit that is near through several parts and, within one index, the pairs that an earlier unit has asked about.
            var last = others == this ? unit.Number : -1;
            foreach (var (other, _) in near)
            {
                if (other.Number > last && ask(unit, other) is { } answer)
                {
                    answers ??= [];
                    answers.Add(answer);
                }

                last = Math.Max(last, other.Number);
            }

            return answers;
        }

        return others.Units.Count == 0 ? [] : [.. Cores.Map(Units, AnswersFor, Cancel).SelectMany(answers => answers ?? [])];
    }

    private IEnumerable<(IndexedUnit Unit, int Part)> Parts()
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

/// <summary>A unit with its number in a <see cref="UnitIndex"/>, and its parts taken as one space.</summary>
internal sealed class IndexedUnit(int number, Extent extent, Space space)
{
    public int Number => number;

    public Extent Extent => extent;

    public Space Space => space;

    public Model.Units.UnitId Id => extent.Id;

    public Model.Units.Level Level => extent.Level;
}
