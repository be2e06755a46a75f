using Registry.Geometry.Convex;

namespace Registry.Geometry.Contacts;

/// <summary>
/// The boundary that two solids share: where their faces lie on each other within the thickness tolerance, on the same
/// nodes or not. A face steeper than 45 degrees puts the other solid beside; a flatter one puts it above or below.
/// </summary>
/// <param name="BesideArea">Null where the shared wall has no top or no bottom.</param>
/// <param name="BesideLength">That wall's length in plan.</param>
/// <param name="AboveArea">The area over which the second solid lies on the first.</param>
/// <param name="BelowArea">The area over which it lies under the first.</param>
public sealed record Contact(double? BesideArea, double BesideLength, double AboveArea, double BelowArea)
{
    // The side of the first solid that a shared face is on: the sign of the face's normal, or zero if it is steep.
    private const int Beside = 0;
    private const int Above = 1;
    private const int Below = -1;

    /// <summary>Null if they share no more than an edge.</summary>
    public static Contact? Between(Solid solid, Solid other, Tolerances tolerances)
    {
        var contact = solid is PrismSolid { IsColumn: true } first && other is PrismSolid { IsColumn: true } second
            ? new(null, SharedLength(first.Outline, second.Outline, solid.Box.Intersection(other.Box), tolerances), 0, 0)
            : OfFacets(solid, other, tolerances);
        return contact.BesideLength + contact.AboveArea + contact.BelowArea > 0 ? contact : null;
    }

    private static Contact OfFacets(Solid solid, Solid other, Tolerances tolerances)
    {
        var shared = Facing.Between(solid, other, -tolerances.Thickness, tolerances.Thickness)
            .Where(facing => Polygon3.Breadth(facing.Seen) > 2 * tolerances.Node)
            .ToLookup(facing => SideOf(facing.Facet.Plane.Normal));
        double Area(int side) => shared[side].Sum(facing => Polygon3.Area(facing.Seen));
        var isEndless = shared[Beside].Any(facing => facing.Seen.Any(corner => Math.Abs(corner.Z) > Shapes.Shape.GreatestHeight));
        return new(isEndless ? null : Area(Beside), LengthInPlan(shared[Beside]), Area(Above), Area(Below));
    }

    private static int SideOf(Point3 normal) => Math.Abs(normal.Z) < Math.Sqrt(0.5) ? Beside : Math.Sign(normal.Z);

    /// <summary>The length of the walls in plan. Walls that stand one above another count once.</summary>
    private static double LengthInPlan(IEnumerable<Facing> walls)
    {
        const double InLine = 0.05;
        const double SameDirection = 0.9999;
        List<(Plane Wall, List<(double Least, double Greatest)> Runs)> lines = [];
        foreach (var (facet, _, seen) in walls)
        {
            var line = lines.Find(line =>
                line.Wall.Normal.Dot(facet.Plane.Normal) > SameDirection && line.Wall.MaxDistanceTo(seen) < InLine);
            if (line.Runs is null)
            {
                line = (facet.Plane, []);
                lines.Add(line);
            }

            line.Runs.Add(new Plane(line.Wall.Origin, line.Wall.Axes().Across).OffsetsOf(seen));
        }

        return lines.Sum(line => CoveredLength(line.Runs));
    }

    /// <summary>The length of the union of intervals on one line.</summary>
    private static double CoveredLength(List<(double Least, double Greatest)> runs)
    {
        var length = 0.0;
        var end = double.NegativeInfinity;
        foreach (var run in runs.Order())
        {
            length += Math.Max(0, run.Greatest - Math.Max(run.Least, end));
            end = Math.Max(end, run.Greatest);
        }

        return length;
    }

    /// <summary>The length of boundary that two columns share, found from their outlines without building facets.</summary>
    private static double SharedLength(PrismOutline first, PrismOutline second, Box common, Tolerances tolerances)
    {
        var length = 0.0;
        foreach (var (side, _) in first.SidesNear(common.Grown(tolerances.Thickness)))
        {
            var (start, end) = side;
            var along = (end - start).Normalized();
            foreach (var (other, _) in second.SidesNear(side.Box.Grown(tolerances.Thickness)))
            {
                var (near, far) = (other.End - start, other.Start - start);
                if (along.Dot(far - near) < Plane.NearlyParallel * far.DistanceTo(near))
                {
                    continue;
                }

                // The stretch of the side beside which the other runs, cut down to where the two are within the tolerance.
                var from = near.Dot(along);
                var offset = along.Cross(near).Z;
                var slope = along.Cross(far - near).Z / along.Dot(far - near);
                var left = from + ((-tolerances.Thickness - offset) / slope);
                var right = from + ((tolerances.Thickness - offset) / slope);
                var runStart = Math.Max(Math.Max(from, 0), Math.Min(left, right));
                var runEnd = Math.Min(Math.Min(far.Dot(along), start.DistanceTo(end)), Math.Max(left, right));
                if (runEnd - runStart > 2 * tolerances.Node)
                {
                    length += runEnd - runStart;
                }
            }
        }

        return length;
    }
}
