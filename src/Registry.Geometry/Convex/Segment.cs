namespace Registry.Geometry.Convex;

/// <summary>A straight piece of line.</summary>
internal readonly record struct Segment(Point3 Start, Point3 End)
{
    public Point3 Along => End - Start;

    public Box Box => new Box(Start, Start).With(End);

    /// <summary>In plan: the unit vector square to it, on its right.</summary>
    public Point3 Rightward => Along.Cross(Point3.Up).Normalized();

    /// <summary>The sides of a ring, less those between repeated points.</summary>
    public static IEnumerable<Segment> Around(IReadOnlyList<Point3> ring) =>
        ring.Select((node, i) => new Segment(node, ring[(i + 1) % ring.Count])).Where(side => side.Start != side.End);

    public Point3 At(double fraction) => Start + (Along * fraction);

    public double DistanceTo(Point3 point) => VectorTo(point).Length;

    /// <summary>The vector to a point from the nearest place on the segment. Its direction is precise, however short it is.</summary>
    public Point3 VectorTo(Point3 point)
    {
        var along = Along;
        var offset = point - Start;
        var reach = offset.Dot(along);
        if (reach <= 0)
        {
            return offset;
        }

        if (reach >= along.Dot(along))
        {
            return point - End;
        }

        // A vertical segment may run to the horizon, where projecting onto it would lose precision.
        if (along is { X: 0, Y: 0 })
        {
            return offset with { Z = 0 };
        }

        return offset - (along * (reach / along.Dot(along)));
    }

    /// <summary>In plan: whether each has its ends on opposite sides of the other.</summary>
    public bool Crosses(in Segment other) => Straddles(other) && other.Straddles(this);

    private bool Straddles(in Segment other) => Along.Cross(other.Start - Start).Z * Along.Cross(other.End - Start).Z < 0;
}
