using Registry.Geometry.Indexes;
using Registry.Geometry.Meshes;
using Registry.Geometry.Regions;
using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;

namespace Registry.Geometry.Construction;

/// <summary>Turns a region's cells back into polyhedra with whole faces, on the operands' own nodes where it can.</summary>
internal static class BoundaryBuilder
{
    // Far above the rounding error of a cut, and far below anything surveyed.
    private const double Coincident = 1e-6;

    public static List<Shape> Build(Region region, Snapping snapping)
    {
        var cells = new CellComplex(region, snapping.Distance);
        var (lids, tolerance) = (cells.Lids, region.Tolerances.Node);
        var exact = Mesh.Of(cells.Boundary(), Coincident).Noded(Coincident);
        exact = Lids.Add(exact, new(lids.Bottom - cells.Origin.Z, lids.Top - cells.Origin.Z)).WithoutIdleNodes();

        var anchors = new Anchors(snapping.KeepsNodes ? AnchorsOf(region, lids, snapping.Distance) : []);
        var places = Array.ConvertAll(exact.Nodes.Points, node => anchors.Pull(node + cells.Origin));
        foreach (var (foot, head) in exact.Edges.Where(edge => lids.IsOnLid(places[edge.To])))
        {
            // An open edge is vertical (axiom AE1): it rises from wherever its foot has gone.
            if (Math.Abs(places[head].Z - places[foot].Z) > 1 && (!lids.IsOnLid(places[foot]) || places[foot].Z < places[head].Z))
            {
                places[head] = places[foot] with { Z = places[head].Z };
            }
        }

        var surface = Unfolded(exact.Moved(node => places[node], tolerance).Noded(tolerance), region.Tolerances);
        return ShellFinder.Pieces(surface).ConvertAll(Shape (piece) => new Polyhedron(piece.ConvertAll(shell => Lids.Remove(shell, lids))));
    }

    /// <summary>Two faces that have come to lie back to back become one, in which the fin between them cancels.</summary>
    private static MeshSurface Unfolded(Mesh mesh, Tolerances tolerances)
    {
        var surface = MeshSurface.Of(mesh, tolerances.Node);
        var folds = FaceContacts.Find(surface, tolerances, crossings: false)
            .Where(fold => fold.Patch.Plane.Normal.Dot(fold.Other.Plane.Normal) < 0).ToList();
        if (folds.Count == 0)
        {
            return surface;
        }

        var numbers = surface.Patches.Index().ToDictionary(numbered => numbered.Item, numbered => numbered.Index);
        var joined = new DisjointSets(numbers.Count);
        folds.ForEach(fold => joined.Join(numbers[fold.Patch], numbers[fold.Other]));
        var faces = surface.Patches.GroupBy(patch => joined.GroupOf(numbers[patch]), patch => patch.Edges);
        return MeshSurface.Of(mesh with { Faces = [.. faces.Select(face => Edge.Net(face.SelectMany(edges => edges)))] }, tolerances.Node);
    }

    private static IEnumerable<(Point3 Node, double Reach)> AnchorsOf(Region region, LidHeights lids, double snap)
    {
        var box = region.Box.Grown(region.Tolerances.Thickness);
        foreach (var solid in region.Solids)
        {
            foreach (var node in solid.Nodes.Where(node => box.Intersects(new(node, node))))
            {
                var warp = solid.Facets.Near(Box.Around(node).Grown(Coincident)).Select(facet => facet.Warp).DefaultIfEmpty().Max();
                yield return (lids.Closed(node), 2 * (snap + warp));
            }
        }
    }
}
