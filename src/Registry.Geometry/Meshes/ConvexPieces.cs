namespace Registry.Geometry.Meshes;

/// <summary>
/// Joins triangles into few convex polygons, by dropping each diagonal that no corner needs (Hertel and Mehlhorn). The triangles are
/// anticlockwise, in the XY plane. The longest diagonals are tried first, and the result need not be the fewest polygons.
/// </summary>
internal static class ConvexPieces
{
    public static List<int[]> Of(Point3[] points, List<int[]> triangles)
    {
        Dictionary<Edge, Edge> next = [], previous = [];
        void Link(Edge first, Edge second)
        {
            next[first] = second;
            previous[second] = first;
        }

        // Whether the path turns left, or runs straight on within rounding.
        bool IsConvex(Edge first, Edge second)
        {
            var arriving = points[first.To] - points[first.From];
            var leaving = points[second.To] - points[second.From];
            var turn = arriving.Cross(leaving).Z;
            return turn > 0 || (turn > -1e-12 && arriving.Dot(leaving) > 0);
        }

        foreach (var triangle in triangles)
        {
            for (var i = 0; i < 3; i++)
            {
                Link(new(triangle[i], triangle[(i + 1) % 3]), new(triangle[(i + 1) % 3], triangle[(i + 2) % 3]));
            }
        }

        var diagonals = next.Keys.Where(edge => edge.Direction > 0 && next.ContainsKey(edge.Reversed));
        foreach (var edge in diagonals.OrderBy(edge => (-points[edge.From].DistanceTo(points[edge.To]), edge.From, edge.To)))
        {
            var before = previous[edge];
            var after = next[edge];
            var twinBefore = previous[edge.Reversed];
            var twinAfter = next[edge.Reversed];
            if (IsConvex(before, twinAfter) && IsConvex(twinBefore, after))
            {
                Link(before, twinAfter);
                Link(twinBefore, after);
                next.Remove(edge);
                next.Remove(edge.Reversed);
            }
        }

        List<int[]> pieces = [];
        foreach (var start in next.Keys.OrderBy(edge => (edge.From, edge.To)).ToArray())
        {
            List<int> piece = [];
            for (var edge = start; next.Remove(edge, out var following); edge = following)
            {
                piece.Add(edge.From);
            }

            if (piece.Count > 0)
            {
                pieces.Add([.. piece]);
            }
        }

        return pieces;
    }
}
