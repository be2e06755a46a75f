using Registry.Geometry;
using Registry.Ifc.Schema;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>Where products stand: maps from their own coordinates to the model's, in metres.</summary>
internal sealed class Placements(IfcModel model, Curves curves, RecursionGuard guard)
{
    private readonly Dictionary<Entity, Frame> known = [];
    private ILookup<long, Entity>? gridsByAxis;

    public Frame Of(Entity product) => Resolve(product[5].OptionalEntity);

    private Frame Resolve(Entity? placement)
    {
        if (placement is null)
        {
            return Frame.Scaling(model.Units.Length);
        }

        if (known.TryGetValue(placement, out var frame))
        {
            return frame;
        }

        frame = guard.Enter(placement, () => placement.Type switch
        {
            "IFCLOCALPLACEMENT" => Resolve(placement[0].OptionalEntity) * Axes.Placement(placement[1]),
            "IFCGRIDPLACEMENT" => OnGrid(placement),
            "IFCLINEARPLACEMENT" when placement[2].IsSet => Resolve(placement[0].OptionalEntity) * Axes.Placement(placement[2]),
            _ => throw placement.Fault("this kind of placement cannot be evaluated"),
        });
        known[placement] = frame;
        return frame;
    }

    private Frame OnGrid(Entity placement)
    {
        // IFC4X3 puts a parent placement ahead of the two older parameters.
        var first = placement[0].OptionalEntity?.Type == "IFCVIRTUALGRIDINTERSECTION" ? 0 : 1;
        var crossing = placement[first].Entity;
        var origin = Crossing(crossing);
        var towards = placement[first + 1].OptionalEntity switch
        {
            null => (Point3?)null,
            { Type: "IFCDIRECTION" } direction => Axes.Direction(direction),
            var other => Crossing(other) - origin,
        };
        gridsByAxis ??= (from grid in model.File.All("IFCGRID")
                         from axis in grid[7].Items.Concat(grid[8].Items).Concat(grid[9].Items)
                         select (axis.Id, grid)).ToLookup(pair => pair.Id, pair => pair.grid);
        var owner = gridsByAxis[crossing[0].Items[0].Id].FirstOrDefault() ?? throw crossing.Fault("its axes belong to no grid");
        return Of(owner) * Frame.Along(origin, Point3.Up, towards);
    }

    private Point3 Crossing(Entity crossing)
    {
        if (crossing[0].Entities.ToArray() is not [var first, var second])
        {
            throw crossing.Fault("a grid intersection needs two axes");
        }

        var offsets = crossing[1].IsSet ? Axes.Point(crossing[1]) : default;
        var (ones, others) = (Offset(first, offsets.X), Offset(second, offsets.Y));
        crossing.File.Spend(crossing, (long)ones.Length * others.Length);

        // Axes are often drawn just short of each other, so the crossing that needs the least extension wins.
        var crossings =
            from one in ones
            from other in others
            let turn = one.Run.Cross(other.Run).Z
            where Math.Abs(turn) > 1e-9 * one.Run.Length * other.Run.Length
            let along = (other.Start - one.Start).Cross(other.Run).Z / turn
            let across = (other.Start - one.Start).Cross(one.Run).Z / turn
            orderby (Beyond(along) * one.Run.Length) + (Beyond(across) * other.Run.Length)
            select (Point3?)((one.Start + (one.Run * along)) with { Z = offsets.Z });
        return crossings.FirstOrDefault() ?? throw crossing.Fault("its axes do not cross");
    }

    private static double Beyond(double fraction) => Math.Max(0, Math.Abs(fraction - 0.5) - 0.5);

    /// <summary>The pieces of an axis, moved to its left.</summary>
    private (Point3 Start, Point3 Run)[] Offset(Entity axis, double distance)
    {
        var points = curves.Read(axis[1].Entity).Flattened(curves.ChordError);
        var leftward = axis[2].IsFalse ? -distance : distance;
        return
        [
            .. from piece in points.Zip(points.Skip(1))
               let run = piece.Second - piece.First
               where run.Length > 0
               select (piece.First + (Point3.Up.Cross(run.Normalized()) * leftward), run),
        ];
    }
}
