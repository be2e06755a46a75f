using Registry.Formats.Reading;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Formats.Writing;

/// <summary>The heights at which shapes without a bottom or a top are cut, for formats that cannot hold them.</summary>
public readonly record struct CutHeights(double Lower, double Upper)
{
    private const double Margin = 50;

    /// <summary>Whole metres, well clear of every height that the shapes have, so that no real node is mistaken for the cut.</summary>
    public static CutHeights Around(IEnumerable<Shape> shapes)
    {
        var heights = shapes.SelectMany(FiniteHeights).DefaultIfEmpty(0).ToList();
        return new(Math.Floor(heights.Min()) - Margin, Math.Ceiling(heights.Max()) + Margin);
    }

    public static CutHeights Around(Plan plan) => Around(plan.Units.SelectMany(unit => unit.Parts).Select(part => part.Shape));

    internal static IEnumerable<double> FiniteHeights(Shape shape) => (shape is Polyhedron solid
        ? solid.Shells.SelectMany(shell => shell).SelectMany(face => face.Rings).SelectMany(ring => ring).Select(node => node.Z)
        : [((Prism)shape).Lower, ((Prism)shape).Upper]).Where(double.IsFinite);

    /// <summary>The sentence that tells a user of the cut, if any of the shapes is open.</summary>
    internal IEnumerable<string> Notes(IEnumerable<Shape> shapes)
    {
        var cut = this;
        return shapes.All(shape => cut.EndsOf(shape).IsClosed)
            ? []
            : [$"Space without a bottom or a top is cut at {Lower} m and {Upper} m, and marked openBelow or openAbove."];
    }

    public double Clamp(double height) => double.IsFinite(height) ? height : height > 0 ? Upper : Lower;

    internal OpenEnds EndsOf(Shape shape)
    {
        var (lower, upper) = shape is Prism prism ? (prism.Lower, prism.Upper) : (shape.Box.Min.Z, shape.Box.Max.Z);
        return new(double.IsNegativeInfinity(lower) ? Lower : null, double.IsPositiveInfinity(upper) ? Upper : null);
    }
}
