using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;
using Registry.Geometry.Meshes;
using Registry.Geometry.Shapes;
using MultiPolygon = NetTopologySuite.Geometries.MultiPolygon;

namespace Registry.Geometry;

/// <summary>A sound polyhedron.</summary>
internal sealed class MeshSolid : Solid
{
    // A face whose normal rises less than this is so steep that its warp could make its outline cross itself in plan.
    private const double MinNormalRise = 0.05;

    private readonly Polyhedron _shape;
    private readonly MeshSurface _surface;
    private readonly LidHeights _lids;

    /// <param name="shape">Its faces.</param>
    /// <param name="surface">The same faces, closed by lids where they are open.</param>
    /// <param name="lids">The heights of those lids.</param>
    public MeshSolid(Polyhedron shape, MeshSurface surface, LidHeights lids)
    {
        _shape = shape;
        _surface = surface;
        _lids = lids;
        Box = shape.Box;
    }

    public override Shape Shape => _shape;

    public override double Area => Footprint.Area;

    public override double? Volume => IsBounded ? _surface.Volume : null;

    public override MultiPolygon Footprint => field ??= Footprints.Union(_surface.Patches.SelectMany(SeenFromAbove));

    public override IReadOnlyList<Face> Faces => field ??= [.. _shape.Shells.SelectMany(shell => shell)];

    internal override BoxTree<Facet> Facets => field ??= IsBounded ? _surface.Facets : CanonicalOrder.Facets(OpenFacets());

    internal override Point3[] Nodes => field ??= [.. _surface.Nodes.Select(ToHorizon)];

    internal override Point3[] Normals => field ??= [.. _surface.Patches.Select(patch => patch.Plane.Normal)];

    public static MeshSolid Of(Polyhedron sound)
    {
        var faces = sound.Shells.SelectMany(shell => shell).ToList();
        var lids = OpenEndLids.For(faces);
        var mesh = OpenEndLids.Add(Mesh.Of(faces.ConvertAll(face => face.Mapped(lids.Closed)), tolerance: 0), lids);
        return new(sound, MeshSurface.Of(mesh, Tolerances.Default.Node), lids);
    }

    public override bool Contains(Point3 point) =>
        _surface.WindingAt(point with { Z = Math.Clamp(point.Z, _lids.Bottom + 1, _lids.Top - 1) }) > 0;

    public override IReadOnlyList<(double Lower, double Upper)> SpansAt(double x, double y)
    {
        List<(double Lower, double Upper)> spans = [];
        var winding = 0;
        var upper = 0.0;
        foreach (var cap in _surface.CapsAt(new(x, y, 0)))
        {
            var height = _lids.Opened(new(x, y, cap.Height)).Z;
            if (winding <= 0)
            {
                upper = height;
            }

            winding += cap.Sign;
            if (winding == 0 && cap.Sign < 0 && height < upper)
            {
                spans.Add((height, upper));
            }
        }

        return spans;
    }

    private static IEnumerable<NetTopologySuite.Geometries.Polygon> SeenFromAbove(Patch patch)
    {
        var outlines = patch.Plane.Normal.Z > MinNormalRise ? patch.Faces().Select(Footprints.InPlan).ToList() : null;
        return outlines?.TrueForAll(outline => outline.IsValid) == true
            ? outlines
            : patch.Triangles.Where(corners => Polygon3.AreaVector(corners).Z > 1e-9)
                .Select(corners => Footprints.InPlan(Face.Of(corners)));
    }

    private Point3 ToHorizon(Point3 node) => LidHeights.Horizons.Closed(_lids.Opened(node));

    /// <summary>The facets without the lids, and an upright strip from each edge of a lid to the horizon.</summary>
    private IEnumerable<Facet> OpenFacets()
    {
        var isLid = _surface.Patches.Select(patch => OpenEndLids.IsLid(patch, _lids)).ToArray();
        var strips = _surface.Patches.SelectMany((patch, face) => patch.Edges
            .Select(edge => (From: _surface.Nodes[edge.From], To: _surface.Nodes[edge.To]))
            .Where(edge => !isLid[face] && _lids.IsOnLid(edge.From) && Math.Abs(edge.From.Z - edge.To.Z) < 1)
            .Select(edge => new[] { edge.To, edge.From, ToHorizon(edge.From), ToHorizon(edge.To) })
            .Select(corners => new Facet(corners, new(corners[0], Polygon3.AreaVector(corners) with { Z = 0 }), 0, face)));
        return _surface.Facets.Items.Where(facet => !isLid[facet.Face]).Concat(strips);
    }
}
