using Registry.Geometry.Convex;
using Registry.Geometry.Meshes;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Validity;

/// <summary>Takes a polyhedron through the axioms: its faces one by one, then their edges, then what they enclose.</summary>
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
        (_shape, _tolerances, _optional) = (shape, tolerances, optional);
        _faces = [.. shape.Shells.SelectMany(shell => shell)];
        _lids = Lids.For(_faces);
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

        var turned = Orienter.WrongWayOut(surface, _shape);
        surface = turned.Count == 0 ? surface : MeshSurface.Of(mesh.WithTurned(turned.Contains), _tolerances.Node);
        var isConvex = IsConvex(surface);
        faults = [.. isConvex ? [] : EnclosureFaults.Of(surface, _tolerances, _writer), .. OptionalFaults.Of(surface, _optional, _writer)];
        if (faults.Count > 0 || surface.Volume <= 0)
        {
            return faults.Count > 0 ? new(null, faults) : Empty();
        }

        var pieces = isConvex ? [[surface]] : ShellFinder.Pieces(surface);
        var (connectivity, weakPoint) = ConnectivityCheck.Of(pieces, _tolerances.Node);
        var shells = pieces is [var only] ? only : [surface];
        var cleaned = new Polyhedron([.. shells.Select(shell => Lids.Remove(shell, _lids))]);
        return new(AsColumn(surface) ?? new MeshSolid(cleaned, surface, _lids), [])
        {
            Connectivity = connectivity,
            WeakPoint = weakPoint,
            Mends = _mends,
        };
    }

    private ShapeVerdict Empty() => new(null, [new(FaultKind.Degenerate, "S1", "its faces enclose nothing", _shape.Points.First())]);

    private Mesh Prepared()
    {
        var mesh = Mesh.Of(_faces.ConvertAll(face => WithHolesWound(face.Mapped(_lids.Closed))), _tolerances.Node).Noded(_tolerances.Node);

        // Rounding a node and the ends of the edge that it rests on can part them by a grid cell's diagonal.
        mesh = Lids.Add(mesh, _lids).Sealed(Math.Sqrt(3) * _tolerances.Node);
        if (!_shape.IsMesh && mesh.Faces.Take(_faces.Count).Count(face => face.Count == 0) is > 0 and var dropped)
        {
            _mends.Add($"{dropped} of its faces had no area and are dropped");
        }

        if (_shape.IsMesh && Orienter.AgainstNeighbours(mesh) is { Count: > 0 } turned)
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
        const int MostWork = 5000;
        var edges = surface.Patches.SelectMany(patch => patch.Edges).ToList();
        return (long)surface.Patches.Count * surface.Nodes.Length <= MostWork
            && surface.Patches.All(patch => patch.Plane.OffsetsOf(surface.Nodes) is var (least, greatest)
                && greatest <= patch.Warp + (_tolerances.Node / 2) && -least > patch.Warp + _tolerances.Thickness)
            && edges.Distinct().Count() == edges.Count
            && surface.WindingAt(Polygon3.Mean(surface.Nodes)) == 1;
    }

    /// <summary>Faces that all dissolve into tall ones (the paper's Appendix I) bound a 2D shape.</summary>
    private Solid? AsColumn(MeshSurface surface)
    {
        var caps = surface.Patches.Where(patch => Math.Abs(patch.Plane.Normal.Z) > 1e-9).ToList();
        return caps.Count == 2 && caps.TrueForAll(cap => Lids.IsLid(cap, _lids))
            ? Solid.Of(new Prism([.. caps.MaxBy(cap => cap.Plane.Normal.Z)!.Faces().Single().Rings
                .Select(ring => new Ring([.. ring.Select(node => new Corner(node.X, node.Y))]))]))
            : null;
    }
}
