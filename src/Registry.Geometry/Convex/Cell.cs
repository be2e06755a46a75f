namespace Registry.Geometry.Convex;

/// <summary>A bounded convex piece of space.</summary>
internal sealed class Cell
{
    /// <summary>The label of the walls that a cell starts with.</summary>
    public const int Outermost = -1;

    private Cell(Wall[] walls, Point3[] corners) => (Walls, Corners) = (walls, corners);

    public Wall[] Walls { get; }

    public Point3[] Corners { get; }

    /// <summary>A point inside: the mean of the corners.</summary>
    public Point3 Centre => Polygon.Mean(Corners);

    public double Volume => Walls.Sum(wall => Polygon.AreaVector(wall.Corners).Dot(wall.Corners[0] - Corners[0])) / 3;

    public static Cell Of(Box box)
    {
        var corners = new Point3[8];
        for (var i = 0; i < 8; i++)
        {
            corners[i] = new(((i & 1) == 0 ? box.Min : box.Max).X, ((i & 2) == 0 ? box.Min : box.Max).Y, (i < 4 ? box.Min : box.Max).Z);
        }

        Wall Side(int a, int b, int c, int d) => new([corners[a], corners[b], corners[c], corners[d]], Outermost);
        return new([Side(0, 2, 3, 1), Side(4, 5, 7, 6), Side(0, 1, 5, 4), Side(2, 6, 7, 3), Side(0, 4, 6, 2), Side(1, 3, 7, 5)], corners);
    }

    /// <summary>The part behind the plane, if any. The wall that the cut makes gets the label.</summary>
    /// <param name="plane">Where to cut.</param>
    /// <param name="onPlane">Corners this near to the plane lie in it.</param>
    /// <param name="label">The caller's number for the new wall.</param>
    public Cell? Behind(in Plane plane, double onPlane, int label = Outermost)
    {
        var (least, greatest) = plane.OffsetsOf(Corners);
        if (greatest <= onPlane || least >= -onPlane)
        {
            return greatest <= onPlane ? this : null;
        }

        List<Wall> walls = new(Walls.Length + 1);
        List<Point3> cut = new(8);
        foreach (var wall in Walls)
        {
            var kept = Polygon.Behind(wall.Corners, plane, onPlane);
            var reachesBehind = false;
            foreach (var corner in kept)
            {
                var isBehind = plane.OffsetOf(corner) < -onPlane && Array.IndexOf(wall.Corners, corner) >= 0;
                reachesBehind |= isBehind;
                if (!isBehind && !cut.Contains(corner))
                {
                    cut.Add(corner);
                }
            }

            if (reachesBehind)
            {
                walls.Add(wall with { Corners = kept });
            }
        }

        if (cut.Count >= 3)
        {
            walls.Add(new(Anticlockwise([.. cut], plane), label));
        }

        foreach (var corner in Corners)
        {
            if (plane.OffsetOf(corner) < -onPlane)
            {
                cut.Add(corner);
            }
        }

        return new([.. walls], [.. cut]);
    }

    private static Point3[] Anticlockwise(Point3[] corners, in Plane plane)
    {
        var (centre, (across, along)) = (Polygon.Mean(corners), plane.Axes());
        var bearings = corners.Length <= 64 ? stackalloc double[corners.Length] : new double[corners.Length];
        for (var i = 0; i < corners.Length; i++)
        {
            // Rises with the angle, as the arctangent would, at a fraction of the cost.
            double x = (corners[i] - centre).Dot(across), y = (corners[i] - centre).Dot(along);
            var (corner, bearing, place) = (corners[i], Math.CopySign(1 - (x / (Math.Abs(x) + Math.Abs(y))), y), i);
            for (; place > 0 && bearings[place - 1] > bearing; place--)
            {
                (corners[place], bearings[place]) = (corners[place - 1], bearings[place - 1]);
            }

            (corners[place], bearings[place]) = (corner, bearing);
        }

        return corners;
    }

    /// <summary>A side of a cell, anticlockwise from outside.</summary>
    internal readonly record struct Wall(Point3[] Corners, int Label);
}
