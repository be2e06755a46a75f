namespace Registry.Geometry.Shapes;

/// <summary>An outline in plan between two heights. With neither height it is a whole column: a 2D shape.</summary>
/// <param name="Rings">The outer ring, then the holes, each wound either way.</param>
/// <param name="Lower">The floor's height, or negative infinity.</param>
/// <param name="Upper">The ceiling's height, or positive infinity.</param>
public sealed record Prism(IReadOnlyList<Ring> Rings, double Lower = double.NegativeInfinity, double Upper = double.PositiveInfinity)
    : Shape
{
    /// <summary>Whether a program drew the outline, so that a spike, or a slit that joins a hole to the rim, may be dropped.</summary>
    public bool IsModelled { get; init; }

    public bool IsColumn => double.IsNegativeInfinity(Lower) && double.IsPositiveInfinity(Upper);

    /// <summary>The area in plan, with arcs exact.</summary>
    public double Area
    {
        get
        {
            var area = 0.0;
            for (var i = 0; i < Rings.Count; i++)
            {
                area += (i == 0 ? 1 : -1) * Math.Abs(Rings[i].SignedArea);
            }

            return area;
        }
    }

    public override Box Box => Box.Around(Rings.Select(ring => Box.Around(ring.Flattened()))).WithHeights(Lower, Upper);

    public override IEnumerable<Point3> Points
    {
        get
        {
            var corners = Rings.SelectMany(ring => ring.Corners);
            return corners.Select(corner => AtFiniteHeight(corner.At(Lower)))
                .Concat(corners.Take(1).Select(first => AtFiniteHeight(first.At(Upper))));
        }
    }

    public override Shape Moved(Func<Point3, Point3> move)
    {
        if (Rings.SelectMany(ring => ring.Corners).Take(1).ToArray() is not [var first])
        {
            return this;
        }

        Corner MoveCorner(Corner corner)
        {
            var moved = Move(corner.At(Lower), move);
            return corner with { X = moved.X, Y = moved.Y };
        }

        return this with
        {
            Rings = [.. Rings.Select(ring => new Ring([.. ring.Corners.Select(MoveCorner)]))],
            Lower = Move(first.At(Lower), move).Z,
            Upper = Move(first.At(Upper), move).Z,
        };
    }
}
