using Registry.Geometry.Indexes;
using Registry.Geometry.Meshes;

namespace Registry.Geometry.Validity;

/// <summary>
/// Finds how the strongly connected (C2) pieces of one shape touch: along edges (C1), somewhere only at a node (C0), or not at all. A
/// node or an edge that rests on another piece's face touches it. An edge is tested at its start and its middle.
/// </summary>
internal static class ConnectivityCheck
{
    public static (Connectivity Connectivity, Point3? WeakPoint) Of(List<List<MeshSurface>> pieces, double tolerance)
    {
        if (pieces.Count <= 1)
        {
            return (Connectivity.C2, null);
        }

        var facets = new BoxTree<(Convex.Facet Facet, int Piece)>(
            pieces.SelectMany((piece, i) => piece.SelectMany(shell => shell.Facets.Items).Select(facet => (facet, i))),
            near => near.Facet.Box);
        IEnumerable<int> PiecesAt(Point3 point) => facets.Near(Box.Around(point).Grown(tolerance))
            .Where(near => near.Facet.DistanceTo(point) <= tolerance + near.Facet.Warp).Select(near => near.Piece);

        DisjointSets byEdges = new(pieces.Count), byNodes = new(pieces.Count);
        Point3? edgeJoint = null, nodeJoint = null;
        var edges = (from piece in Enumerable.Range(0, pieces.Count)
                     from shell in pieces[piece]
                     from edge in shell.Patches.SelectMany(patch => patch.Edges)
                     select (Piece: piece, From: shell.Nodes[edge.From], To: shell.Nodes[edge.To])).ToList();
        foreach (var (piece, from, to) in edges)
        {
            foreach (var other in PiecesAt(from).Intersect(PiecesAt((from + to) / 2)).Where(other => other != piece))
            {
                byEdges.Join(piece, other);
                edgeJoint ??= (from + to) / 2;
            }
        }

        foreach (var (piece, from, _) in edges)
        {
            foreach (var other in PiecesAt(from))
            {
                byNodes.Join(piece, other);
                if (nodeJoint is null && byEdges.GroupOf(piece) != byEdges.GroupOf(other))
                {
                    nodeJoint = from;
                }
            }
        }

        var apart = edges.FindIndex(edge => byNodes.GroupOf(edge.Piece) != 0);
        if (apart >= 0)
        {
            return (Connectivity.Apart, edges[apart].From);
        }

        return nodeJoint is not null ? (Connectivity.C0, nodeJoint) : (Connectivity.C1, edgeJoint);
    }
}
