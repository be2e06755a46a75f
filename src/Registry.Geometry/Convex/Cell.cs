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
    public Point3 Centre => Polygon3.Mean(Corners);

    public double Volume => Walls.Sum(wall => Polygon3.AreaVector(wall.Corners).Dot(wall.Corners[0] - Corners[0])) / 3;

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

    /// <summary>The parts on each side of a plane. A cell that lies in the plane is behind it.</summary>
    /// <param name="plane">Where to cut.</param>
    /// <param name="onPlane">Corners this near to the plane lie in it.</param>
    /// <param name="label">The caller's number for the new wall of the part behind. That of the part in front gets the next.</param>
    public (Cell? InFront, Cell? Behind) Split(in Plane plane, double onPlane, int label = 0)
    {
        var (least, greatest) = plane.OffsetsOf(Corners);
        if (greatest <= onPlane || least >= -onPlane)
        {
            return greatest <= onPlane ? (null, this) : (this, null);
        }

        var walls = Walls.Length + 1;
        List<Wall> inFront = new(walls), behind = new(walls);
        List<Point3> cut = new(walls);
        foreach (var wall in Walls)
        {
            (least, greatest) = plane.OffsetsOf(wall.Corners);
            var back = greatest > onPlane ? Polygon3.Behind(wall.Corners, plane, onPlane) : wall.Corners;
            if (least < -onPlane)
            {
                behind.Add(wall with { Corners = back });
            }

            if (greatest > onPlane)
            {
                inFront.Add(wall with { Corners = Polygon3.Behind(wall.Corners, plane.Reversed(), onPlane) });
            }

            if (greatest >= -onPlane)
            {
                AddThoseOn(plane, onPlane, back, wall.Corners, cut);
            }
        }

        var lid = Anticlockwise([.. cut], plane);
        if (lid.Length >= 3)
        {
            Point3[] turned = [.. lid];
            Array.Reverse(turned);
            behind.Add(new(lid, label));
            inFront.Add(new(turned, label + 1));
        }

        return (new([.. inFront], CornersBehind(plane.Reversed(), onPlane, lid)), new([.. behind], CornersBehind(plane, onPlane, lid)));
    }

    /// <summary>The corners of a trimmed wall that lie in the plane: those that were there, and those that the cut made.</summary>
    private static void AddThoseOn(in Plane plane, double onPlane, Point3[] trimmed, Point3[] whole, List<Point3> found)
    {
        foreach (var corner in trimmed)
        {
            if ((plane.OffsetOf(corner) >= -onPlane || !whole.Contains(corner)) && !found.Contains(corner))
            {
                found.Add(corner);
            }
        }
    }

    private static Point3[] Anticlockwise(Point3[] corners, in Plane plane)
    {
        if (corners.Length < 3)
        {
            return corners;
        }

        var (centre, (across, along)) = (Polygon3.Mean(corners), plane.Axes());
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

    private Point3[] CornersBehind(in Plane plane, double onPlane, Point3[] lid)
    {
        var kept = Corners.Length <= 64 ? stackalloc Point3[Corners.Length] : new Point3[Corners.Length];
        var count = 0;
        foreach (var corner in Corners)
        {
            if (plane.OffsetOf(corner) < -onPlane)
            {
                kept[count++] = corner;
            }
        }

        return [.. lid, .. kept[..count]];
    }

    /// <summary>A side of a cell, anticlockwise from outside.</summary>
    internal readonly record struct Wall(Point3[] Corners, int Label);
}
