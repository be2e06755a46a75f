using Registry.Geometry.Shapes;

namespace Registry.Geometry.Tests.Support;

/// <summary>A turn about some axis and a move to map coordinates, with or without rounding to the millimetre.</summary>
internal sealed record Placement(Point3 Origin, Point3 Axis, double Angle, bool IsRounded)
{
    public static Placement Upright(Random random) => new(
        new(random.Between(2e5, 8e5), random.Between(1e6, 9e6), random.Between(-50, 500)), Point3.Up, random.Between(0, Math.Tau), true);

    /// <summary>A third are upright, a third lean by under a degree, and a third lie at any angle.</summary>
    public static Placement Any(Random random) => Upright(random) with
    {
        Axis = random.Next(3) switch
        {
            0 => Point3.Up,
            1 => (Point3.Up + (random.Direction() * random.Between(0.0002, 0.008))).Normalized(),
            _ => random.Direction(),
        },
    };

    public Point3 Place(Point3 local)
    {
        var placed = Origin + Turned(local, Angle);
        return IsRounded ? new(Math.Round(placed.X, 3), Math.Round(placed.Y, 3), Math.Round(placed.Z, 3)) : placed;
    }

    public Point3 Local(Point3 placed) => Turned(placed - Origin, -Angle);

    public Shape Place(Shape shape) => shape is Polyhedron polyhedron ? Make.Bent(polyhedron, Place) : shape.Moved(Place);

    private Point3 Turned(Point3 point, double angle) =>
        (point * Math.Cos(angle)) + (Axis.Cross(point) * Math.Sin(angle)) + (Axis * (Axis.Dot(point) * (1 - Math.Cos(angle))));
}
