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
            .ToLookup(facing => Math.Abs(facing.Facet.Plane.Normal.Z) < Math.Sqrt(0.5) ? 0 : Math.Sign(facing.Facet.Plane.Normal.Z));
        double Area(int side) => shared[side].Sum(facing => Polygon3.Area(facing.Seen));
        var isEndless = shared[0].Any(facing => facing.Seen.Any(corner => Math.Abs(corner.Z) > Shapes.Shape.GreatestHeight));
        return new(isEndless ? null : Area(0), LengthInPlan(shared[0]), Area(1), Area(-1));
    }

    /// <summary>Walls that stand one above another count once.</summary>
    private static double LengthInPlan(IEnumerable<Facing> walls)
    {
        const double InLine = 0.05;
        List<(Plane Wall, List<(double Least, double Greatest)> Runs)> lines = [];
        foreach (var (facet, _, seen) in walls)
        {
            var line = lines.Find(line => line.Wall.Normal.Dot(facet.Plane.Normal) > 0.9999 && line.Wall.FurthestOf(seen) < InLine);
            if (line.Runs is null)
            {
                lines.Add(line = (facet.Plane, []));
            }

            line.Runs.Add(new Plane(line.Wall.Origin, line.Wall.Axes().Across).OffsetsOf(seen));
        }

        return lines.Sum(line => line.Runs.Order().Aggregate(
            (Length: 0.0, End: double.NegativeInfinity),
            (sum, run) => (sum.Length + Math.Max(0, run.Greatest - Math.Max(run.Least, sum.End)), Math.Max(sum.End, run.Greatest))).Length);
    }

    /// <summary>The same answer for two columns, without building their facets.</summary>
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
                if (along.Dot(far - near) < 0.99 * far.DistanceTo(near))
                {
                    continue;
                }

                // The stretch of the side beside which the other runs, cut down to where the two are within the tolerance.
                double from = near.Dot(along), offset = along.Cross(near).Z, slope = along.Cross(far - near).Z / along.Dot(far - near);
                double left = from + ((-tolerances.Thickness - offset) / slope), right = from + ((tolerances.Thickness - offset) / slope);
                var run = Math.Min(Math.Min(far.Dot(along), start.DistanceTo(end)), Math.Max(left, right))
                    - Math.Max(Math.Max(from, 0), Math.Min(left, right));
                length += run > 2 * tolerances.Node ? run : 0;
            }
        }

        return length;
    }
}
