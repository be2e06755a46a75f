namespace Registry.Geometry;

/// <summary>
/// Least-squares planes. The same points in the same order give the same plane, to the last bit. Distances are measured square to the
/// plane. Points in one line give one of the planes through it.
/// </summary>
internal static class PlaneFit
{
    private const int MaxSweeps = 12;

    public static Plane Of(ReadOnlySpan<Point3> points)
    {
        var (centre, spread) = Spread(points);
        return new(centre, LeastAxis(spread));
    }

    /// <summary>The best plane among those that are exactly vertical.</summary>
    public static Plane Upright(ReadOnlySpan<Point3> points)
    {
        var (centre, spread) = Spread(points);
        var (sin, cos) = Math.SinCos(Math.Atan2(2 * spread[1], spread[0] - spread[4]) / 2);
        return new(centre, new(-sin, cos, 0));
    }

    /// <summary>The mean, and the three-by-three scatter matrix about it, row by row.</summary>
    private static (Point3 Centre, double[] Spread) Spread(ReadOnlySpan<Point3> points)
    {
        var centre = Convex.Polygon3.Mean(points);
        double xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0;
        foreach (var point in points)
        {
            var (x, y, z) = point - centre;
            xx += x * x;
            xy += x * y;
            xz += x * z;
            yy += y * y;
            yz += y * z;
            zz += z * z;
        }

        return (centre, [xx, xy, xz, xy, yy, yz, xz, yz, zz]);
    }

    /// <summary>The eigenvector of the least eigenvalue, by Jacobi's rotations.</summary>
    private static Point3 LeastAxis(Span<double> matrix)
    {
        Span<Point3> axes = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        var negligible = 1e-18 * (matrix[0] + matrix[4] + matrix[8]);
        for (var turn = 0; turn < 3 * MaxSweeps; turn++)
        {
            int p = turn % 3, q = (turn + 1) % 3, r = (turn + 2) % 3;
            var coupling = matrix[(3 * p) + q];
            if (Math.Abs(coupling) <= negligible)
            {
                continue;
            }

            var ratio = (matrix[4 * q] - matrix[4 * p]) / (2 * coupling);
            var tan = (ratio < 0 ? -1 : 1) / (Math.Abs(ratio) + Math.Sqrt((ratio * ratio) + 1));
            var cos = 1 / Math.Sqrt((tan * tan) + 1);
            var sin = tan * cos;
            var rp = matrix[(3 * r) + p];
            var rq = matrix[(3 * r) + q];
            matrix[4 * p] -= tan * coupling;
            matrix[4 * q] += tan * coupling;
            matrix[(3 * p) + q] = matrix[(3 * q) + p] = 0;
            matrix[(3 * r) + p] = matrix[(3 * p) + r] = (cos * rp) - (sin * rq);
            matrix[(3 * r) + q] = matrix[(3 * q) + r] = (sin * rp) + (cos * rq);
            (axes[p], axes[q]) = ((axes[p] * cos) - (axes[q] * sin), (axes[p] * sin) + (axes[q] * cos));
        }

        // The diagonal now holds the eigenvalues.
        if (matrix[8] <= matrix[0] && matrix[8] <= matrix[4])
        {
            return axes[2];
        }

        return matrix[4] <= matrix[0] ? axes[1] : axes[0];
    }
}
