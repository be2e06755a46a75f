using Registry.Geometry.Convex;
using Registry.Geometry.Meshes;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Validity;

/// <summary>
/// Checks a polyhedron against the axioms that <see cref="ShapeCheck"/> describes: first its faces and edges, then what they enclose,
/// then how its pieces connect. A fault in one stage hides those of later stages. An open shape is closed with lids meanwhile.
/// </summary>
internal sealed class PolyhedronCheck
{
    private readonly Polyhedron _shape;
    private readonly Tolerances _tolerances;
    private readonly OptionalAxioms _optional;
    private readonly List<string> _mends = [];
    private readonly List<Face> _faces;
    private readonly LidHeights _lids;
    private readonly FaultWriter _writer;

    public PolyhedronCheck(Polyhedron shape, Tolerances tolerances, OptionalAxioms optional)
    {
        _shape = shape;
        _tolerances = tolerances;
        _optional = optional;
        _faces = [.. shape.Shells.SelectMany(shell => shell)];
        _lids = OpenEndLids.For(_faces);
        _writer = new(_lids, _faces.Count);
    }

    public ShapeVerdict Verdict()
    {
        var mesh = Prepared();
        var surface = MeshSurface.Of(mesh, _tolerances.Node);
        if (surface.Patches.Count == 0)
        {
            return Empty();
        }

        List<ShapeFault> faults = [.. FaceFaults.Of(surface, _tolerances, _writer), .. EdgeFaults.Of(mesh, _writer)];
        if (faults.Count > 0)
        {
            return new(null, [.. faults, .. FaceContacts.Faults(surface, _tolerances, _writer, crossings: true)]);
        }

        var turned = FaceOrientation.WrongWayOut(surface, _shape);
        if (turned.Count > 0)
        {
            surface = MeshSurface.Of(mesh.WithTurned(turned.Contains), _tolerances.Node);
        }

        var isConvex = IsConvex(surface);
        if (!isConvex)
        {
            faults.AddRange(EnclosureFaults.Of(surface, _tolerances, _writer));
        }

        faults.AddRange(OptionalFaults.Of(surface, _optional, _writer));
        if (faults.Count > 0)
        {
            return new(null, faults);
        }

        if (surface.Volume <= 0)
        {
            return Empty();
        }

        var pieces = isConvex ? [[surface]] : ShellFinder.Pieces(surface);
        var (connectivity, weakPoint) = ConnectivityCheck.Of(pieces, _tolerances.Node);
        var shells = pieces is [var only] ? only : [surface];
        var cleaned = new Polyhedron([.. shells.Select(shell => OpenEndLids.Remove(shell, _lids))]);
        return new(AsColumn(surface) ?? new MeshSolid(cleaned, surface, _lids), [])
        {
            Connectivity = connectivity,
            WeakPoint = weakPoint,
            Mends = _mends,
        };
    }

    private ShapeVerdict Empty() => new(null, [new(FaultKind.Degenerate, "S1", "its faces enclose nothing", _shape.Points.First())]);

    /// <summary>The faces on merged nodes, with lids, and with the mends that are allowed.</summary>
    private Mesh Prepared()
    {
        var mesh = Mesh.Of(_faces.ConvertAll(face => WithHolesWound(face.Mapped(_lids.Closed))), _tolerances.Node).Noded(_tolerances.Node);

        // Rounding a node and the ends of the edge that it rests on can part them by a grid cell's diagonal.
        mesh = OpenEndLids.Add(mesh, _lids).NodedWhereUnpaired(Math.Sqrt(3) * _tolerances.Node);
        if (!_shape.IsMesh && mesh.Faces.Take(_faces.Count).Count(face => face.Count == 0) is > 0 and var dropped)
        {
            _mends.Add($"{dropped} of its faces had no area and are dropped");
        }

        if (_shape.IsMesh && FaceOrientation.AgainstNeighbours(mesh) is { Count: > 0 } turned)
        {
            _mends.Add($"{turned.Count} of its faces were wound against their neighbours and are turned");
            return mesh.WithTurned(turned.Contains);
        }

        return mesh;
    }

    private Face WithHolesWound(Face face)
    {
        bool IsWoundAsOuter(IReadOnlyList<Point3> hole) => Polygon3.AreaVector([.. hole]).Dot(Polygon3.AreaVector([.. face.Rings[0]])) > 0;
        if (!face.Rings.Skip(1).Any(IsWoundAsOuter))
        {
            return face;
        }

        _mends.Add($"a hole at {Figures.Place(face.Rings.Skip(1).First(IsWoundAsOuter)[0])} was wound as its outer ring is, and is turned");
        return new([face.Rings[0], .. face.Rings.Skip(1).Select(hole => IsWoundAsOuter(hole) ? [.. hole.Reverse()] : hole)]);
    }

    /// <summary>A convex manifold with some thickness cannot meet itself, which spares most solids the costly checks.</summary>
    private bool IsConvex(MeshSurface surface)
    {
        const int MaxNodeFacePairs = 5000;
        var edges = surface.Patches.SelectMany(patch => patch.Edges).ToList();
        return (long)surface.Patches.Count * surface.Nodes.Length <= MaxNodeFacePairs
            && surface.Patches.All(patch => patch.Plane.OffsetsOf(surface.Nodes) is var (least, greatest)
                && greatest <= patch.Warp + (_tolerances.Node / 2) && -least > patch.Warp + _tolerances.Thickness)
            && edges.Distinct().Count() == edges.Count
            && surface.WindingAt(Polygon3.Mean(surface.Nodes)) == 1;
    }

    /// <summary>
    /// The shape as a 2D column, if its only faces that are not vertical are the two lids (Thompson and van Oosterom, Appendix I).
    /// </summary>
    private Solid? AsColumn(MeshSurface surface)
    {
        var notVertical = surface.Patches.Where(patch => Math.Abs(patch.Plane.Normal.Z) > 1e-9).ToList();
        return notVertical.Count == 2 && notVertical.TrueForAll(patch => OpenEndLids.IsLid(patch, _lids))
            ? Solid.Of(new Prism([.. notVertical.MaxBy(patch => patch.Plane.Normal.Z)!.Faces().Single().Rings
                .Select(ring => new Ring([.. ring.Select(node => new Corner(node.X, node.Y))]))]))
            : null;
    }
}
