namespace Registry.Geometry.Shapes;

/// <summary>A piece of space as somebody drew it, which may be broken. Checking it gives a <c>Solid</c>.</summary>
public abstract record Shape
{
    /// <summary>Heights beyond this, other than infinite ones, are not surveyed positions and are refused.</summary>
    public const double GreatestHeight = 1e9;

    /// <summary>Wider than any projection allows, and well within what the triangulator's grid can hold.</summary>
    internal const double MaxWidth = 1e8;

    /// <summary>The extent, arcs included.</summary>
    public abstract Box Box { get; }

    /// <summary>The points that define the shape, each at a finite height: exactly those that <see cref="Moved"/> asks about.</summary>
    public abstract IEnumerable<Point3> Points { get; }

    /// <summary>
    /// The same shape somewhere else. The move must keep verticals vertical and angles in plan true,
    /// as a shift, a turn, a scale and a change of map projection do.
    /// </summary>
    public abstract Shape Moved(Func<Point3, Point3> move);

    /// <summary>The point, at height zero if its own is infinite.</summary>
    private protected static Point3 AtFiniteHeight(Point3 point) => double.IsFinite(point.Z) ? point : point with { Z = 0 };

    private protected static Point3 Move(Point3 point, Func<Point3, Point3> move) =>
        double.IsFinite(point.Z) ? move(point) : move(AtFiniteHeight(point)) with { Z = point.Z };
}
