using Registry.Geometry.Indexes;
using Registry.Geometry.Meshes;

namespace Registry.Geometry.Validity;

/// <summary>Every point at which two edges of one face cross, as seen square to its plane.</summary>
internal static class EdgeCrossings
{
    public static IEnumerable<Point3> Of(Point3[] nodes, List<Edge> edges, Plane plane)
    {
        Box Extent(int i) => Box.Around(plane.Project(nodes[edges[i].From]), plane.Project(nodes[edges[i].To])).Grown(1e-6);
        double Turn(Edge edge, int node) => (nodes[edge.To] - nodes[edge.From]).Cross(nodes[node] - nodes[edge.From]).Dot(plane.Normal);
        bool Straddles(Edge edge, Edge other) => Turn(edge, other.From) * Turn(edge, other.To) < 0;

        var index = new BoxTree<int>(Enumerable.Range(0, edges.Count), Extent);
        return from i in Enumerable.Range(0, edges.Count)
               from j in index.Near(Extent(i))
               let first = edges[i]
               let second = edges[j]
               where i < j && Straddles(first, second) && Straddles(second, first)
               let fraction = Turn(second, first.From) / (Turn(second, first.From) - Turn(second, first.To))
               select nodes[first.From] + ((nodes[first.To] - nodes[first.From]) * fraction);
    }
}
