using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Formats.Writing;

/// <summary>
/// A few of a plan's shapes that tell a writer all it must know beforehand: one of each kind, the lowest and the highest.
/// A whole register is read from the database each time that its units are gone through, and is too large to hold.
/// </summary>
internal static class Specimens
{
    public static Shape[] Of(Plan plan)
    {
        var kinds = new Dictionary<(bool IsPrism, bool HasArcs, bool IsOpenBelow, bool IsOpenAbove), Shape>();
        (Shape? Shape, double Height) lowest = (null, double.PositiveInfinity), highest = (null, double.NegativeInfinity);
        foreach (var shape in plan.Units.SelectMany(unit => unit.Parts).Select(part => part.Shape))
        {
            var ends = default(CutHeights).EndsOf(shape);
            var hasArcs = shape is Prism prism && CutShape.HasArcs(prism);
            kinds.TryAdd((shape is Prism, hasArcs, ends.Below is not null, ends.Above is not null), shape);
            foreach (var height in CutHeights.FiniteHeights(shape))
            {
                lowest = height < lowest.Height ? (shape, height) : lowest;
                highest = height > highest.Height ? (shape, height) : highest;
            }
        }

        return [.. kinds.Values, .. new[] { lowest.Shape, highest.Shape }.OfType<Shape>()];
    }
}
