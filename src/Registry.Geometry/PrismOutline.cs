using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;

namespace Registry.Geometry;

/// <summary>
/// A prism's rings at height zero, with chords for arcs and the inside on their left. An outline with many sides is searched through an
/// index.
/// </summary>
internal sealed class PrismOutline(Point3[][] rings)
{
    private const int FewSides = 64;

    /// <summary>The outer ring, then the holes.</summary>
    public Point3[][] Rings => rings;

    public int SideCount { get; } = rings.Sum(ring => ring.Length);

    public IEnumerable<Segment> Sides => rings.SelectMany(Segment.Around);

    public bool IsConvex => rings is [var only] && Polygon3.IsConvexInPlan(only);

    private BoxTree<(Segment Side, Point3 Next)> Index => field ??= new(rings.SelectMany(WithNext), near => near.Side.Box);

    /// <summary>The sides that may touch a box in plan, each with the corner after its end.</summary>
    public List<(Segment Side, Point3 Next)> SidesNear(Box box)
    {
        box = box.WithHeights(0, 0);
        if (SideCount > FewSides)
        {
            return Index.Near(box);
        }

        List<(Segment, Point3)> near = [];
        foreach (var ring in rings)
        {
            var (start, end) = (ring[^2], ring[^1]);
            foreach (var next in ring)
            {
                var side = new Segment(start, end);
                if (side.Box.Intersects(box))
                {
                    near.Add((side, next));
                }

                start = end;
                end = next;
            }
        }

        return near;
    }

    public bool Covers(Point3 point)
    {
        var winding = 0;
        if (SideCount <= FewSides)
        {
            foreach (var ring in rings)
            {
                winding += Polygon3.WindingInPlan(ring, point);
            }
        }
        else
        {
            foreach (var (side, _) in SidesNear(new(point, point with { X = double.PositiveInfinity })))
            {
                winding += Polygon3.WindingInPlan(side.Start, side.End, point);
            }
        }

        return winding > 0;
    }

    /// <summary>
    /// Whether a disc fits just inside one of the first few sides. It is a shortcut: after false, a disc may still fit elsewhere.
    /// </summary>
    public bool HoldsDisc(double radius)
    {
        const int MaxSidesTried = 4;
        for (var i = 1; i < rings[0].Length && i <= MaxSidesTried; i++)
        {
            var side = new Segment(rings[0][i - 1], rings[0][i]);
            var centre = side.At(0.5) - (side.Rightward * (2 * radius));
            if (Covers(centre) && IsClear(centre, radius))
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<(Segment Side, Point3 Next)> WithNext(Point3[] ring) =>
        ring.Select((start, i) => (new Segment(start, ring[(i + 1) % ring.Length]), ring[(i + 2) % ring.Length]));

    private bool IsClear(Point3 centre, double radius) =>
        SidesNear(Box.Around(centre).Grown(radius)).TrueForAll(near => near.Side.DistanceTo(centre) > radius);
}
