using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Formats.Writing;

/// <summary>
/// A few of a plan's shapes that tell a writer what it must know before it starts: the first of each kind, the lowest and the highest.
/// They give the same cut heights and the same notes as all the shapes would, and take the same memory for any number of units.
/// </summary>
internal sealed class RepresentativeShapes
{
    private readonly Dictionary<(bool IsPrism, bool HasArcs, bool IsOpenBelow, bool IsOpenAbove), Shape> firstOfKind = [];
    private (Shape? Shape, double Height) lowest = (null, double.PositiveInfinity);
    private (Shape? Shape, double Height) highest = (null, double.NegativeInfinity);

    /// <summary>Makes one pass over the units.</summary>
    public static async Task<Shape[]> OfAsync(IUnitSource units)
    {
        var shapes = new RepresentativeShapes();
        await units.ForEachAsync(shapes.Add);
        return shapes.ToArray();
    }

    public void Add(PlanUnit unit)
    {
        foreach (var part in unit.Parts)
        {
            Add(part.Shape);
        }
    }

    public Shape[] ToArray() => [.. firstOfKind.Values, .. new[] { lowest.Shape, highest.Shape }.OfType<Shape>()];

    private void Add(Shape shape)
    {
        var ends = default(CutHeights).EndsOf(shape);
        var hasArcs = shape is Prism prism && CutShape.HasArcs(prism);
        firstOfKind.TryAdd((shape is Prism, hasArcs, ends.Below is not null, ends.Above is not null), shape);
        foreach (var height in CutHeights.FiniteHeights(shape))
        {
            if (height < lowest.Height)
            {
                lowest = (shape, height);
            }

            if (height > highest.Height)
            {
                highest = (shape, height);
            }
        }
    }
}
