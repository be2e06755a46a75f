using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Meshes;

/// <summary>
/// A face of a mesh, laid out in its least-squares plane. Faces on the same nodes get the same plane and the same triangles, whichever
/// way they face and whichever corner they are listed from (axiom A0). The warp is the greatest distance of its nodes from that plane. A
/// face whose rings bound no area still gets a patch, with a <see cref="Fault"/>.
/// </summary>
internal sealed class Patch
{
    private readonly Point3[] _meshNodes;

    // The face's own nodes, numbered afresh: in the mesh, in space, and in the plane as seen from outside.
    private readonly int[] _numbers;
    private readonly Point3[] _corners;
    private readonly Point3[] _flat;
    private readonly List<Edge> _flatEdges;
    private readonly List<int[]> _triangles = [];
    private readonly List<int[]> _slivers = [];
    private readonly int[]? _convexRing;
    private readonly double _tolerance;

    /// <param name="meshNodes">Where the nodes are.</param>
    /// <param name="edges">At least three.</param>
    /// <param name="source">The number of the face that it comes from.</param>
    /// <param name="tolerance">Nodes that come this close in the plane, as at a small fold, are one there.</param>
    public Patch(Point3[] meshNodes, List<Edge> edges, int source, double tolerance)
    {
        _meshNodes = meshNodes;
        Edges = edges;
        Source = source;
        _tolerance = tolerance;
        _numbers = [.. edges.Select(edge => edge.From).Distinct()];
        Array.Sort(_numbers);
        _corners = Array.ConvertAll(_numbers, node => meshNodes[node]);
        _flatEdges = edges.ConvertAll(edge => new Edge(Array.BinarySearch(_numbers, edge.From), Array.BinarySearch(_numbers, edge.To)));

        var plane = PlaneFit.Of(_corners);
        var (across, along) = plane.Axes();
        var origin = plane.Origin;
        _flat = Array.ConvertAll(_corners, corner => new Point3((corner - origin).Dot(across), (corner - origin).Dot(along), 0));
        var area = _flatEdges.Sum(edge => _flat[edge.From].Cross(_flat[edge.To]).Z) / 2;
        Plane = area < 0 ? plane.Reversed() : plane;
        Area = Math.Abs(area);
        Warp = plane.MaxDistanceTo(_corners);

        // Triangulated as seen from the fitted plane's front, which does not depend on the way the face is wound.
        var forward = area < 0 ? _flatEdges.ConvertAll(edge => edge.Reversed) : _flatEdges;
        _convexRing = ConvexRing(forward);
        if (Triangulate(forward) is { } fault)
        {
            Fault = plane.Origin + (across * fault.X) + (along * fault.Y);
        }

        if (area < 0)
        {
            _flat = Array.ConvertAll(_flat, point => point with { Y = -point.Y });
            _triangles.ForEach(Array.Reverse);
            _slivers.ForEach(Array.Reverse);
            _convexRing.AsSpan().Reverse();
        }
    }

    public List<Edge> Edges { get; }

    public int Source { get; }

    /// <summary>Facing outward.</summary>
    public Plane Plane { get; }

    public double Area { get; }

    public double Warp { get; }

    /// <summary>Where the rings cross, or fail to bound an area.</summary>
    public Point3? Fault { get; }

    public Point3[] Corners => _corners;

    /// <summary>Triangles on the face's own nodes, which leave no crack between it and its neighbours.</summary>
    public IEnumerable<Point3[]> Triangles => _triangles.Concat(_slivers).Select(InSpace);

    /// <summary>Its share of the volume, measured from the given point, of a closed surface.</summary>
    public double VolumeFrom(Point3 apex) =>
        Edges.Sum(edge => (_meshNodes[edge.From] - Plane.Origin).Cross(_meshNodes[edge.To] - Plane.Origin).Dot(Plane.Origin - apex)) / 6;

    public IEnumerable<Facet> Facets(int face) => (_convexRing is null ? ConvexPieces.Of(_flat, _triangles) : [_convexRing])
        .SelectMany(piece => Polygon3.InSmallPieces(Array.ConvertAll(piece, node => Plane.Project(_corners[node]))))
        .Select(piece => new Facet(piece, Plane, Warp, face));

    /// <summary>The face as rings: several faces if it is in several pieces.</summary>
    public IEnumerable<Face> Faces() => Rings().Select(piece => new Face(piece.ConvertAll(InSpace)));

    /// <summary>One patch for each connected piece of the face. A face with a fault is left whole.</summary>
    public IEnumerable<Patch> Pieces()
    {
        if (_convexRing is not null || Fault is not null || Rings() is not { Count: > 1 } pieces)
        {
            return [this];
        }

        return pieces.Select(piece => new Patch(_meshNodes, [.. piece.SelectMany(InMesh)], Source, _tolerance));
    }

    public IEnumerable<Edge> HoleEdges() => Rings().SelectMany(piece => piece.Skip(1)).SelectMany(InMesh);

    private static IEnumerable<int[]> Fan(int[] ring) =>
        Enumerable.Range(2, ring.Length - 2).Select(i => new[] { ring[0], ring[i - 1], ring[i] });

    private List<List<int[]>> Rings() => _convexRing is null ? RingTracer.Pieces(_flat, _flatEdges) : [[_convexRing]];

    private Point3[] InSpace(int[] ring) => Array.ConvertAll(ring, node => _corners[node]);

    private IEnumerable<Edge> InMesh(int[] ring) => Edge.Around(Array.ConvertAll(ring, node => _numbers[node]));

    /// <summary>The nodes in order, if the edges form one convex ring.</summary>
    private int[]? ConvexRing(List<Edge> edges)
    {
        if (edges.Count != _flat.Length)
        {
            return null;
        }

        int[] next = new int[edges.Count], ring = new int[edges.Count];
        edges.ForEach(edge => next[edge.From] = edge.To);
        for (var i = 1; i < ring.Length; i++)
        {
            ring[i] = next[ring[i - 1]];
        }

        return Array.LastIndexOf(ring, 0) == 0 && Polygon3.IsConvexInPlan(Array.ConvertAll(ring, node => _flat[node])) ? ring : null;
    }

    /// <summary>Fills in the triangles, and returns the place of a fault if there is one.</summary>
    private Point3? Triangulate(List<Edge> edges)
    {
        if (_convexRing is not null)
        {
            _triangles.AddRange(Fan(_convexRing));
            return null;
        }

        var sweep = new SweepTriangulator(_flat, edges);
        if (sweep.Fault is not null)
        {
            // Nodes that are apart in space may meet in the plane. Merge them there, and fill what that uncovers with slivers.
            var nodes = new NodeSet(_flat, _tolerance);
            var original = Array.ConvertAll(nodes.Points, point => Array.IndexOf(_flat, point));
            var merged = edges.Select(edge => new Edge(nodes.NumberOf(_flat[edge.From]), nodes.NumberOf(_flat[edge.To])));
            var tidy = new Mesh(nodes, [Edge.Net(merged.Where(edge => edge.From != edge.To))]).Noded(_tolerance).Faces[0]
                .ConvertAll(edge => new Edge(original[edge.From], original[edge.To]));
            sweep = new(_flat, tidy);
            var uncovered = sweep.Fault is null ? Edge.Net(edges.Concat(tidy.Select(edge => edge.Reversed))) : edges;
            _slivers.AddRange(RingTracer.Rings(_flat, uncovered).SelectMany(Fan));
        }

        if (sweep.Fault is null)
        {
            _triangles.AddRange(sweep.Triangles);
        }

        return sweep.Fault;
    }
}
