namespace Registry.Geometry.Shapes;

/// <summary>A loop in plan. The last corner leads back to the first, which need not be repeated.</summary>
public sealed record Ring(IReadOnlyList<Corner> Corners)
{
    public IEnumerable<Side> Sides => Enumerable.Range(0, Corners.Count).Select(SideFrom);

    internal bool HasArcs
    {
        get
        {
            var hasArcs = false;
            for (var i = 0; i < Corners.Count; i++)
            {
                hasArcs |= Corners[i].Bulge != 0;
            }

            return hasArcs;
        }
    }

    /// <summary>The enclosed area with arcs exact, positive when the ring runs anticlockwise.</summary>
    public double SignedArea
    {
        get
        {
            var area = 0.0;
            var origin = Corners.Count > 0 ? Corners[0].At(0) : default;
            for (var i = 0; i < Corners.Count; i++)
            {
                var side = SideFrom(i);
                area += ((side.Start - origin).Cross(side.End - origin).Z / 2) + side.SegmentArea;
            }

            return area;
        }
    }

    public Ring Reversed() => new([.. Sides.Reverse().Select(side => new Corner(side.End.X, side.End.Y, 0 - side.Bulge))]);

    /// <summary>The corners at height zero, with chords in place of arcs.</summary>
    public Point3[] Flattened()
    {
        if (HasArcs)
        {
            return [.. Sides.SelectMany(side => side.InnerPoints().Prepend(side.Start))];
        }

        var points = new Point3[Corners.Count];
        for (var i = 0; i < points.Length; i++)
        {
            points[i] = Corners[i].At(0);
        }

        return points;
    }

    /// <summary>Running the given way, with no corner repeated straight after itself.</summary>
    internal Ring Wound(bool anticlockwise)
    {
        var repeats = false;
        for (var i = 0; i < Corners.Count; i++)
        {
            repeats |= HasNoLength(SideFrom(i));
        }

        var ring = repeats ? new(Corners.Where((_, i) => !HasNoLength(SideFrom(i))).ToArray()) : this;
        return SignedArea > 0 == anticlockwise ? ring : ring.Reversed();
    }

    private static bool HasNoLength(Side side) => side.Start == side.End;

    private Side SideFrom(int corner) => new(Corners[corner].At(0), Corners[(corner + 1) % Corners.Count].At(0), Corners[corner].Bulge);
}
