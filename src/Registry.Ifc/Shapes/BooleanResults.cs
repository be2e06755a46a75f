using Registry.Geometry;
using Registry.Geometry.Construction;
using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>Evaluates clippings and boolean results. Every operand is applied, or the whole shape is refused.</summary>
internal sealed class BooleanResults(Func<Entity, Frame, List<Shape>> evaluate, Curves curves, Sweeps sweeps, Tolerances tolerances)
{
    public List<Shape> Evaluate(Entity result, Frame frame)
    {
        var operation = result[0].Text;
        var first = Operand(result[1].Entity, frame);
        var second = result[2].Entity;
        result.File.Spend(result, 100L * (1 + first.Sum(solid => solid.Faces.Count)));
        try
        {
            var isHalfSpace = second.Type is "IFCHALFSPACESOLID" or "IFCBOXEDHALFSPACE";
            var solids = operation switch
            {
                "DIFFERENCE" or "INTERSECTION" when first.Count == 0 => [],
                "DIFFERENCE" when isHalfSpace => Booleans.Cut(first, Boundary(second, frame), tolerances).InFront,
                "INTERSECTION" when isHalfSpace => Booleans.Cut(first, Boundary(second, frame), tolerances).Behind,
                "DIFFERENCE" => Booleans.Difference(first, SecondOperand(second, frame, first), tolerances),
                "INTERSECTION" => Booleans.Intersection(first, SecondOperand(second, frame, first), tolerances),
                "UNION" => Booleans.Union([.. first, .. Operand(second, frame)], tolerances),
                _ => throw result.Fault("its operator is unknown"),
            };
            return [.. solids.Select(solid => solid.Shape)];
        }
        catch (ConstructionException)
        {
            throw result.Fault("its operands do not combine into a sound solid");
        }
    }

    /// <summary>The plane of a half space, facing away from its material.</summary>
    private static Plane Boundary(Entity halfSpace, Frame frame)
    {
        var plane = halfSpace[0].Entity is { Type: "IFCPLANE" } surface
            ? frame * Axes.Placement(surface[0])
            : throw halfSpace.Fault("only a half space that ends at a plane can be evaluated");
        var normal = plane.X.Cross(plane.Y).Normalized();
        return new(plane.Origin, halfSpace[1].IsFalse == plane.IsMirrored ? normal : -normal);
    }

    /// <summary>The second operand as solids. A bounded half space is made just long enough to pass through the target.</summary>
    private IReadOnlyList<Solid> SecondOperand(Entity operand, Frame frame, List<Solid> target)
    {
        if (operand.Type != "IFCPOLYGONALBOUNDEDHALFSPACE")
        {
            return Operand(operand, frame);
        }

        // The polygon's column is endless, so any length that passes right through the target will do.
        var column = frame * Axes.Placement(operand[2]);
        var box = Box.Around(target.Select(solid => solid.Box));
        var middle = column.Locate(box.Centre).Z;
        var reach = (box.Size.Length + 1) / column.Z.Length;
        var start = column with { Origin = column.Place(new(0, 0, middle - reach)) };
        var bounds = Sound(operand, sweeps.Extruded([curves.Read(operand[3].Entity)], start, Point3.Up * (2 * reach)));
        return Booleans.Cut([bounds], Boundary(operand, frame), tolerances).Behind;
    }

    private List<Solid> Operand(Entity operand, Frame frame) => evaluate(operand, frame).ConvertAll(shape => Sound(operand, shape));

    private Solid Sound(Entity operand, Shape shape) =>
        (IfcLimits.IsWithinReach(shape) ? ShapeCheck.Of(shape, tolerances).Solid : null)
        ?? throw operand.Fault("it is an operand of a boolean result, but is not a sound solid");
}
