using Registry.Geometry.Indexes;
using Registry.Geometry.Meshes;
using Registry.Geometry.Regions;
using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;

namespace Registry.Geometry.Construction;

/// <summary>
/// Turns the kept cells of a <see cref="CellComplex"/> into polyhedra. It merges the cells' walls into whole faces, moves nodes onto the
/// operands' own where it can, and splits the result into connected pieces. The pieces may be unsound: the caller checks them.
/// </summary>
internal static class BoundaryBuilder
{
    // Far above the rounding error of a cut, and far below anything surveyed.
    private const double Coincident = 1e-6;

    public static List<Shape> Build(Region region, Snapping snapping)
    {
        var cells = new CellComplex(region, snapping.Distance);
        var lids = cells.Lids;
        var tolerance = region.Tolerances.Node;
        var exact = Mesh.Of(cells.Boundary(), Coincident).Noded(Coincident);
        exact = OpenEndLids.Add(exact, new(lids.Bottom - cells.Origin.Z, lids.Top - cells.Origin.Z)).WithoutRedundantNodes();

        var snapper = new NodeSnapper(snapping.KeepsNodes ? SnapTargets(region, lids, snapping.Distance) : []);
        var places = Array.ConvertAll(exact.Nodes.Points, node => snapper.Snap(node + cells.Origin));
        foreach (var (foot, head) in exact.Edges.Where(edge => lids.IsOnLid(places[edge.To])))
        {
            // An edge that runs to an open end must be vertical (axiom AE1), so its head is put straight over or under its moved foot.
            if (Math.Abs(places[head].Z - places[foot].Z) > 1 && (!lids.IsOnLid(places[foot]) || places[foot].Z < places[head].Z))
            {
                places[head] = places[foot] with { Z = places[head].Z };
            }
        }

        var snapped = exact.Moved(node => places[node], tolerance).Noded(tolerance);
        var surface = WithoutFins(snapped, region.Tolerances);
        return ShellFinder.Pieces(surface)
            .ConvertAll(Shape (piece) => new Polyhedron(piece.ConvertAll(shell => OpenEndLids.Remove(shell, lids))));
    }

    /// <summary>
    /// A fin is two faces that snapping has laid back to back. They are merged into one face, where their overlap cancels.
    /// </summary>
    private static MeshSurface WithoutFins(Mesh mesh, Tolerances tolerances)
    {
        var surface = MeshSurface.Of(mesh, tolerances.Node);
        var fins = FaceContacts.Find(surface, tolerances, crossings: false)
            .Where(fin => fin.Patch.Plane.Normal.Dot(fin.Other.Plane.Normal) < 0).ToList();
        if (fins.Count == 0)
        {
            return surface;
        }

        var numbers = surface.Patches.Index().ToDictionary(numbered => numbered.Item, numbered => numbered.Index);
        var joined = new DisjointSets(numbers.Count);
        fins.ForEach(fin => joined.Join(numbers[fin.Patch], numbers[fin.Other]));
        var faces = surface.Patches.GroupBy(patch => joined.GroupOf(numbers[patch]), patch => patch.Edges);
        return MeshSurface.Of(mesh with { Faces = [.. faces.Select(face => Edge.Net(face.SelectMany(edges => edges)))] }, tolerances.Node);
    }

    /// <summary>The operands' nodes in or near the region, each with the distance from which it draws a constructed node.</summary>
    private static IEnumerable<(Point3 Node, double Reach)> SnapTargets(Region region, LidHeights lids, double snap)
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
