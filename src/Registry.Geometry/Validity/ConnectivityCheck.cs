using Registry.Geometry.Indexes;
using Registry.Geometry.Meshes;

namespace Registry.Geometry.Validity;

/// <summary>How the strongly connected pieces of one shape hang together. A node or an edge may rest on a face.</summary>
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
                nodeJoint ??= byEdges.GroupOf(piece) != byEdges.GroupOf(other) ? from : null;
            }
        }

        return edges.FindIndex(edge => byNodes.GroupOf(edge.Piece) != 0) is >= 0 and var apart ? (Connectivity.Apart, edges[apart].From)
            : nodeJoint is not null ? (Connectivity.C0, nodeJoint)
            : (Connectivity.C1, edgeJoint);
    }
}
