using Registry.Geometry.Shapes;

namespace Registry.Geometry.Validity;

/// <summary>
/// Decides whether a shape has an inside, by the axioms of Thompson and van Oosterom (2012). Edges pair up, but four faces
/// may meet at an edge. Close nodes merge, repeated points drop, rings close, a node that rests on an edge splits it, and
/// a shell that is wholly inside out is turned. No node moves beyond the node tolerance.
/// </summary>
public static class ShapeCheck
{
    public static ShapeVerdict Of(Shape shape, Tolerances tolerances, OptionalAxioms optional = OptionalAxioms.None)
    {
        if (shape is Prism parcel && SimplePrismCheck.IsSound(parcel, tolerances.Node))
        {
            return new(new PrismSolid(parcel), []);
        }

        if (WhyUnusable(shape) is { } fault)
        {
            var at = shape.Points.FirstOrDefault(point => double.IsFinite(point.X + point.Y));
            return new(null, [new(FaultKind.Degenerate, "A1", fault, at)]);
        }

        return shape is Prism prism
            ? new PrismCheck(prism, tolerances).Verdict()
            : new PolyhedronCheck((Polyhedron)shape, tolerances, optional).Verdict();
    }

    private static string? WhyUnusable(Shape shape)
    {
        var box = shape.Box;
        if (!shape.Points.Any())
        {
            return "it has no points";
        }

        static bool IsUsable(Point3 point) => double.IsFinite(point.X + point.Y) && Math.Abs(point.Z) <= Shape.GreatestHeight;
        if (!shape.Points.All(IsUsable) || double.IsNaN(box.Min.Z) || double.IsNaN(box.Max.Z))
        {
            return "a coordinate is not a usable number";
        }

        return Math.Max(box.Size.X, box.Size.Y) <= Shape.MaxWidth ? null : "it is wider than the Earth";
    }
}
