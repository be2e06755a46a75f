namespace Registry.Geometry.Convex;

/// <summary>A bounded convex piece of space.</summary>
internal sealed class Cell
{
    /// <summary>The label of the walls that a cell starts with.</summary>
    public const int Outermost = -1;

    private const int MaxCornersOnStack = 64;

    private Cell(Wall[] walls, Point3[] corners)
    {
        Walls = walls;
        Corners = corners;
    }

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
            // The bits of a corner's number say whether it is on the east, on the north and on top.
            var x = (i & 1) == 0 ? box.Min.X : box.Max.X;
            var y = (i & 2) == 0 ? box.Min.Y : box.Max.Y;
            var z = (i & 4) == 0 ? box.Min.Z : box.Max.Z;
            corners[i] = new(x, y, z);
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
                AddCornersOnPlane(plane, onPlane, back, wall.Corners, cut);
            }
        }

        var newWall = SortedAnticlockwise([.. cut], plane);
        if (newWall.Length >= 3)
        {
            Point3[] reversed = [.. newWall];
            Array.Reverse(reversed);
            behind.Add(new(newWall, label));
            inFront.Add(new(reversed, label + 1));
        }

        var cellInFront = new Cell([.. inFront], CornersBehind(plane.Reversed(), onPlane, newWall));
        var cellBehind = new Cell([.. behind], CornersBehind(plane, onPlane, newWall));
        return (cellInFront, cellBehind);
    }

    /// <summary>The corners of a trimmed wall that lie in the plane: those that were there, and those that the cut made.</summary>
    private static void AddCornersOnPlane(in Plane plane, double onPlane, Point3[] trimmed, Point3[] whole, List<Point3> found)
    {
        foreach (var corner in trimmed)
        {
            if ((plane.OffsetOf(corner) >= -onPlane || !whole.Contains(corner)) && !found.Contains(corner))
            {
                found.Add(corner);
            }
        }
    }

    private static Point3[] SortedAnticlockwise(Point3[] corners, in Plane plane)
    {
        if (corners.Length < 3)
        {
            return corners;
        }

        var centre = Polygon3.Mean(corners);
        var (across, along) = plane.Axes();
        var bearings = corners.Length <= MaxCornersOnStack ? stackalloc double[corners.Length] : new double[corners.Length];
        for (var i = 0; i < corners.Length; i++)
        {
            var corner = corners[i];
            var x = (corner - centre).Dot(across);
            var y = (corner - centre).Dot(along);

            // Rises with the angle, as the arctangent would, at a fraction of the cost.
            var bearing = Math.CopySign(1 - (x / (Math.Abs(x) + Math.Abs(y))), y);

            // An insertion sort by bearing.
            var place = i;
            while (place > 0 && bearings[place - 1] > bearing)
            {
                corners[place] = corners[place - 1];
                bearings[place] = bearings[place - 1];
                place--;
            }

            corners[place] = corner;
            bearings[place] = bearing;
        }

        return corners;
    }

    private Point3[] CornersBehind(in Plane plane, double onPlane, Point3[] newWall)
    {
        var kept = Corners.Length <= MaxCornersOnStack ? stackalloc Point3[Corners.Length] : new Point3[Corners.Length];
        var count = 0;
        foreach (var corner in Corners)
        {
            if (plane.OffsetOf(corner) < -onPlane)
            {
                kept[count++] = corner;
            }
        }

        return [.. newWall, .. kept[..count]];
    }

    /// <summary>A side of a cell, anticlockwise from outside.</summary>
    internal readonly record struct Wall(Point3[] Corners, int Label);
}
