using Registry.Geometry.Convex;

namespace Registry.Geometry.Meshes;

/// <summary>
/// Orders the directed edges of a face into rings that visit no node twice. The face lies on their left. Points are in the XY plane.
/// Where several edges leave a node, the ring takes the sharpest left turn.
/// </summary>
internal static class RingTracer
{
    /// <summary>For each piece of the face, its outer ring and then its holes. Pieces that meet only at nodes are separate.</summary>
    public static List<List<int[]>> Pieces(Point3[] points, IEnumerable<Edge> edges)
    {
        var rings = Rings(points, edges);
        if (rings.Count == 1)
        {
            return [rings];
        }

        var measured = rings.Select(ring => (Nodes: ring, Corners: Array.ConvertAll(ring, node => points[node])))
            .Select(ring => (ring.Nodes, ring.Corners, Area: Polygon3.AreaVector(ring.Corners).Z))
            .OrderBy(ring => ring.Area).ToList();
        var holes = measured.Take(Math.Min(measured.Count(ring => ring.Area <= 0), measured.Count - 1)).ToList();
        var outers = measured[holes.Count..];
        var pieces = outers.ConvertAll(outer => new List<int[]> { outer.Nodes });
        foreach (var hole in holes)
        {
            var onHole = (hole.Corners[0] + hole.Corners[1]) / 2;
            var owner = outers.FindIndex(outer => Polygon3.WindingInPlan(outer.Corners, onHole) != 0);
            pieces[owner < 0 ? ^1 : owner].Add(hole.Nodes);
        }

        return pieces;
    }

    public static List<int[]> Rings(Point3[] points, IEnumerable<Edge> edges)
    {
        var leaving = edges.GroupBy(edge => edge.From).ToDictionary(group => group.Key, group => group.ToList());
        List<int[]> rings = [];
        foreach (var start in leaving.Keys.OrderBy(node => (leaving[node].Count, node)))
        {
            List<int> path = [start];
            Dictionary<int, int> places = new() { [start] = 0 };
            var from = -1;
            while (leaving[path[^1]] is { Count: > 0 } choices)
            {
                var edge = choices.Count == 1 || from < 0 ? choices[0] : choices.MaxBy(choice => LeftTurn(points, from, choice));
                choices.Remove(edge);
                from = edge.From;
                if (places.TryAdd(edge.To, path.Count))
                {
                    path.Add(edge.To);
                    continue;
                }

                // The path has come back to one of its own nodes, so the loop since then is a ring.
                var place = places[edge.To];
                rings.Add([.. path[place..]]);
                path[(place + 1)..].ForEach(node => places.Remove(node));
                path.RemoveRange(place + 1, path.Count - place - 1);
            }
        }

        return rings;
    }

    private static double LeftTurn(Point3[] points, int from, Edge edge)
    {
        var arriving = points[edge.From] - points[from];
        var leaving = points[edge.To] - points[edge.From];
        return Math.Atan2(arriving.Cross(leaving).Z, arriving.Dot(leaving));
    }
}
