using Registry.Geometry;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>Reads points, directions, axis placements and transformation operators, in the file's own units.</summary>
internal static class Axes
{
    public static Point3 Point(StepValue coordinates) => coordinates.Items switch
    {
        [var x, var y] => new(x.Number, y.Number, 0),
        [var x, var y, var z, ..] => new(x.Number, y.Number, z.Number),
        _ => throw coordinates.Fault("a point needs two or three coordinates"),
    };

    public static Point3 Point(Entity point) =>
        point.Type == "IFCCARTESIANPOINT" ? Point(point[0]) : throw point.Fault("only a Cartesian point can be evaluated here");

    public static Point3[] Points(Entity list) => [.. list[0].Items.Select(Point)];

    public static Point3 Direction(Entity direction) => Point(direction[0]) is { Length: > 1e-12 and < 1e100 } vector
        ? vector.Normalized()
        : throw direction.Fault("the direction has no length");

    /// <summary>The frame of an optional axis placement.</summary>
    public static Frame Placement(StepValue value) => value.OptionalEntity switch
    {
        null => Frame.Identity,
        { Type: "IFCAXIS2PLACEMENT3D" } axes => Frame.Along(Point(axes[0].Entity), Optional(axes[1]) ?? Point3.Up, Optional(axes[2])),
        { Type: "IFCAXIS2PLACEMENT2D" } axes => Frame.Along(Point(axes[0].Entity), Point3.Up, Optional(axes[1])),
        { Type: "IFCAXIS1PLACEMENT" } axis => Frame.Along(Point(axis[0].Entity), Optional(axis[1]) ?? Point3.Up),
        var other => throw other.Fault("this kind of placement cannot be evaluated"),
    };

    /// <summary>An IfcCartesianTransformationOperator, which may mirror and scale.</summary>
    public static Frame Operator(Entity map)
    {
        var is3D = map.Type.Contains("3D");
        var (x, y) = (Optional(map[0]), Optional(map[1]));
        var origin = Point(map[2].Entity);
        var frame = is3D
            ? Frame.Along(origin, Optional(map[4]) ?? Point3.Up, x)
            : Frame.Along(origin, Point3.Up, x ?? y?.Cross(Point3.Up));
        var scaleX = map[3].OptionalNumber ?? 1;
        var scaleY = map[is3D ? 5 : 4].OptionalNumber ?? scaleX;
        var scaleZ = map[6].OptionalNumber ?? scaleX;
        var handedness = y?.Dot(frame.Y) < 0 ? -1 : 1;
        return scaleX * scaleY * scaleZ != 0
            ? new(frame.Origin, frame.X * scaleX, frame.Y * (scaleY * handedness), frame.Z * scaleZ)
            : throw map.Fault("it scales a shape to nothing");
    }

    private static Point3? Optional(StepValue direction) => direction.IsSet ? Direction(direction.Entity) : null;
}
