namespace Registry.Geometry.Convex;

/// <summary>Operations on a loop of corners in space. Those that cut need it flat and convex.</summary>
internal static class Polygon3
{
    public static Point3 Mean(ReadOnlySpan<Point3> corners)
    {
        Point3 sum = default;
        foreach (var corner in corners)
        {
            sum += corner - corners[0];
        }

        return corners[0] + (sum / corners.Length);
    }

    /// <summary>The ring's area vector: its length is the area, and the ring runs anticlockwise as seen from its tip.</summary>
    public static Point3 AreaVector(ReadOnlySpan<Point3> corners)
    {
        Point3 sum = default;
        for (var i = 2; i < corners.Length; i++)
        {
            sum += (corners[i - 1] - corners[0]).Cross(corners[i] - corners[0]);
        }

        return sum / 2;
    }

    /// <summary>The same for a ring of a face.</summary>
    public static Point3 AreaVector(IReadOnlyList<Point3> ring) => AreaVector((ring as Point3[] ?? [.. ring]).AsSpan());

    public static double Area(ReadOnlySpan<Point3> corners) => AreaVector(corners).Length;

    /// <summary>Twice the area over the perimeter: the width of a long strip.</summary>
    public static double Breadth(ReadOnlySpan<Point3> corners)
    {
        var perimeter = 0.0;
        for (var i = 0; i < corners.Length; i++)
        {
            perimeter += corners[i].DistanceTo(corners[(i + 1) % corners.Length]);
        }

        return perimeter > 0 ? 2 * Area(corners) / perimeter : 0;
    }

    /// <summary>In pieces of few corners each, since most work on a polygon grows with the square of its corners.</summary>
    public static IEnumerable<Point3[]> InSmallPieces(Point3[] corners)
    {
        const int FewCorners = 12;
        if (corners.Length <= FewCorners)
        {
            return [corners];
        }

        // A quadrilateral in the middle, and the four pieces between its sides and the outline.
        int[] stops = [0, corners.Length / 4, corners.Length / 2, 3 * corners.Length / 4];
        Point3[] closed = [.. corners, corners[0]];
        return stops.Zip([.. stops[1..], corners.Length], (from, to) => closed[from..(to + 1)]).SelectMany(InSmallPieces)
            .Prepend(Array.ConvertAll(stops, stop => corners[stop])).Where(piece => Breadth(piece) > 1e-7);
    }

    /// <summary>The part behind the plane, or no corners. A polygon that lies in the plane is kept.</summary>
    public static Point3[] Behind(Point3[] corners, in Plane plane, double onPlane = 1e-9)
    {
        var (least, greatest) = plane.OffsetsOf(corners);
        if (greatest <= onPlane)
        {
            return corners;
        }

        if (least >= -onPlane)
        {
            return [];
        }

        var kept = corners.Length <= 32 ? stackalloc Point3[2 * corners.Length] : new Point3[2 * corners.Length];
        var count = 0;
        var previous = corners[^1];
        var previousOffset = plane.OffsetOf(previous);
        foreach (var corner in corners)
        {
            var offset = plane.OffsetOf(corner);
            if (previousOffset < -onPlane && offset > onPlane)
            {
                kept[count++] = previous + ((corner - previous) * (previousOffset / (previousOffset - offset)));
            }
            else if (previousOffset > onPlane && offset < -onPlane)
            {
                // Also measured from the end behind, so that two polygons which share the edge get the very same point.
                kept[count++] = corner + ((previous - corner) * (offset / (offset - previousOffset)));
            }

            if (offset <= onPlane)
            {
                kept[count++] = corner;
            }

            previous = corner;
            previousOffset = offset;
        }

        return kept[..count].ToArray();
    }

    /// <summary>Whether the point lies inside a loop of any shape in plan: 1 if that runs anticlockwise, -1 if clockwise, else 0.</summary>
    public static int WindingInPlan(ReadOnlySpan<Point3> corners, Point3 point)
    {
        var winding = 0;
        var previous = corners[^1];
        foreach (var corner in corners)
        {
            winding += WindingInPlan(previous, corner, point);
            previous = corner;
        }

        return winding;
    }

    /// <summary>One edge's part in a winding number: 1 if it passes east of the point going north, -1 going south, else 0.</summary>
    public static int WindingInPlan(in Point3 from, in Point3 to, in Point3 point)
    {
        if (from.Y <= point.Y == to.Y <= point.Y)
        {
            return 0;
        }

        // Each edge is judged from its southern end, so the loops on its two sides never both claim a point.
        var (south, north, direction) = from.Y < to.Y ? (from, to, 1) : (to, from, -1);
        return (north.X - south.X) * (point.Y - south.Y) > (north.Y - south.Y) * (point.X - south.X) ? direction : 0;
    }

    /// <summary>Whether the loop turns left at every corner, in plan, and goes round only once.</summary>
    public static bool IsConvexInPlan(ReadOnlySpan<Point3> corners)
    {
        var rounds = 0;
        var arriving = corners[0] - corners[^1];
        for (var i = 0; i < corners.Length; i++)
        {
            var leaving = corners[(i + 1) % corners.Length] - corners[i];
            if (arriving.Cross(leaving).Z <= 0)
            {
                return false;
            }

            if (arriving.Y < 0 && leaving.Y >= 0)
            {
                rounds++;
            }

            arriving = leaving;
        }

        return rounds == 1;
    }
}
