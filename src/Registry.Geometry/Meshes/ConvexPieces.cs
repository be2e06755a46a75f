namespace Registry.Geometry.Meshes;

/// <summary>Joins triangles into few convex polygons, by dropping each diagonal that no corner needs (Hertel and Mehlhorn).</summary>
internal static class ConvexPieces
{
    public static List<int[]> Of(Point3[] points, List<int[]> triangles)
    {
        Dictionary<Edge, Edge> next = [], previous = [];
        void Link(Edge first, Edge second) => (next[first], previous[second]) = (second, first);
        bool IsConvex(Edge first, Edge second) =>
            (points[first.To] - points[first.From]).Cross(points[second.To] - points[second.From]).Z is var turn
            && (turn > 0 || (turn > -1e-12 && (points[first.To] - points[first.From]).Dot(points[second.To] - points[second.From]) > 0));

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
            var (before, after, twinBefore, twinAfter) = (previous[edge], next[edge], previous[edge.Reversed], next[edge.Reversed]);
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
