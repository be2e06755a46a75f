using Registry.Geometry;
using Registry.Geometry.Indexes;
using Registry.Geometry.Regions;

namespace Registry.Validation.Spatial;

/// <summary>Units indexed by the boxes of their parts, so that only pairs that are near each other are ever compared.</summary>
internal sealed class Site
{
    public Site(IEnumerable<Extent> extents, Tolerances tolerances) =>
        Units = [.. extents.Where(extent => extent.Parts.Count > 0)
            .Select((extent, i) => new Occupant(i, extent, new(extent.Parts, tolerances)))];

    public IReadOnlyList<Occupant> Units { get; }

    private BoxTree<(Occupant Unit, int Part)> Index => field ??= new(
        Units.SelectMany(unit => unit.Extent.Parts.Select((_, part) => (unit, part))), near => near.Unit.Extent.Parts[near.Part].Box);

    public List<(Occupant Unit, int Part)> PartsNear(Box box) => Index.Near(box);

    /// <summary>Asks a question of each pair of these units that are within reach of each other, on every core.</summary>
    public List<T> Pairs<T>(double reach, Func<Occupant, Occupant, T?> ask)
        where T : class => PairsWith(this, reach, (unit, other) => unit.Number < other.Number ? ask(unit, other) : null);

    /// <summary>The same for each of these units and each of the others. Answers come in the units' order.</summary>
    public List<T> PairsWith<T>(Site others, double reach, Func<Occupant, Occupant, T?> ask)
        where T : class
    {
        var index = others.Index;
        List<T> AnswersFor(Occupant unit)
        {
            var near = unit.Extent.Parts is [var only]
                ? index.Near(only.Box.Grown(reach))
                : [.. unit.Extent.Parts.SelectMany(part => index.Near(part.Box.Grown(reach)))];
            near.Sort((a, b) => a.Unit.Number - b.Unit.Number);
            List<T> answers = [];
            for (var i = 0; i < near.Count; i++)
            {
                if ((i == 0 || near[i].Unit != near[i - 1].Unit) && ask(unit, near[i].Unit) is { } answer)
                {
                    answers.Add(answer);
                }
            }

            return answers;
        }

        return others.Units.Count == 0 ? [] : [.. Cores.Map(Units, AnswersFor).SelectMany(answers => answers)];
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
