using Registry.Geometry;
using Registry.Geometry.Indexes;
using Registry.Geometry.Shapes;

namespace Registry.Data.Shapes;

/// <summary>
/// Decides whether stored faces and face strings are the boundary of a solid. They must pair off with the solid's own, running the
/// same way, with each node within <see cref="Tolerance"/>. The order of faces and holes, and the node at which a ring starts, do not
/// matter. A prism's own faces are computed rather than stored, so any others that <see cref="PrismBoundary"/> accepts will do too.
/// </summary>
internal static class BoundaryMatch
{
    /// <summary>A tenth of a millimetre: ten times the step to which boundaries are rounded, and a tenth of a survey's precision.</summary>
    public const double Tolerance = 0.0001;

    private const double NoMatch = double.PositiveInfinity;

    /// <param name="solid">The shape on the part's own row.</param>
    /// <param name="faces">Each turned to face outward.</param>
    /// <param name="faceStrings">Each with the solid on its left, as two points or, for an arc, three.</param>
    public static bool Bounds(Solid solid, List<Face> faces, List<Point3[]> faceStrings)
    {
        if (solid.Shape is Prism { IsColumn: true } column)
        {
            var sides = column.Rings.SelectMany(ring => ring.Sides);
            return faces.Count == 0 && PairOff([.. sides.Select(Boundary.PointsOf)], faceStrings, CentreOf, Distance);
        }

        List<Face> ownFaces = [];
        List<Point3[]> ownStrings = [];
        foreach (var face in Boundary.FacesOf(solid))
        {
            if (Boundary.AsFaceString(face) is { } side)
            {
                ownStrings.Add(Boundary.PointsOf(side));
            }
            else
            {
                ownFaces.Add(face);
            }
        }

        if (!PairOff(ownStrings, faceStrings, CentreOf, Distance))
        {
            return false;
        }

        return PairOff(ownFaces, faces, face => CentreOf(face.Rings[0]), Distance)
            || (solid.Shape is Prism prism && PrismBoundary.Bounds(prism, faces));
    }

    /// <summary>Equal heights are no distance apart, even if they are infinite.</summary>
    public static double Distance(Point3 a, Point3 b) => new Point3(a.X - b.X, a.Y - b.Y, a.Z == b.Z ? 0 : a.Z - b.Z).Length;

    /// <summary>Whether each stored item is within the tolerance of an expected one that no other takes, and none is left over.</summary>
    private static bool PairOff<T>(List<T> expected, List<T> stored, Func<T, Point3> centreOf, Func<T, T, double> distance)
    {
        if (expected.Count != stored.Count)
        {
            return false;
        }

        var centres = new BoxTree<int>(Enumerable.Range(0, expected.Count), index => Box.Around(centreOf(expected[index])));
        var isTaken = new bool[expected.Count];
        foreach (var item in stored)
        {
            var nearest = -1;
            var leastDistance = Tolerance;
            foreach (var index in centres.Near(Box.Around(centreOf(item)).Grown(2 * Tolerance)))
            {
                var apart = isTaken[index] ? NoMatch : distance(expected[index], item);
                if (apart <= leastDistance)
                {
                    nearest = index;
                    leastDistance = apart;
                }
            }

            if (nearest < 0)
            {
                return false;
            }

            isTaken[nearest] = true;
        }

        return true;
    }

    /// <summary>The centre of some points' box, with infinite heights taken as zero.</summary>
    private static Point3 CentreOf(IReadOnlyList<Point3> points)
    {
        var box = Box.Empty;
        foreach (var point in points)
        {
            box = box.With(double.IsFinite(point.Z) ? point : point with { Z = 0 });
        }

        return box.Centre;
    }

    private static double Distance(Point3[] a, Point3[] b) => a.Length == b.Length ? GreatestDistance(a, b, shift: 0) : NoMatch;

    private static double Distance(Face a, Face b)
    {
        var hasHoles = a.Rings.Count > 1 || b.Rings.Count > 1;
        var areHolesAlike = !hasHoles || PairOff([.. a.Rings.Skip(1)], [.. b.Rings.Skip(1)], CentreOf, RingDistance);
        return areHolesAlike ? RingDistance(a.Rings[0], b.Rings[0]) : NoMatch;
    }

    /// <summary>For the best choice of a starting node.</summary>
    private static double RingDistance(IReadOnlyList<Point3> a, IReadOnlyList<Point3> b)
    {
        if (a.Count != b.Count)
        {
            return NoMatch;
        }

        var least = NoMatch;
        for (var shift = 0; shift < b.Count; shift++)
        {
            if (Distance(a[0], b[shift]) <= Tolerance)
            {
                least = Math.Min(least, GreatestDistance(a, b, shift));
            }
        }

        return least;
    }

    private static double GreatestDistance(IReadOnlyList<Point3> a, IReadOnlyList<Point3> b, int shift)
    {
        var greatest = 0.0;
        for (var i = 0; i < a.Count; i++)
        {
            greatest = Math.Max(greatest, Distance(a[i], b[(i + shift) % b.Count]));
        }

        return greatest;
    }
}
