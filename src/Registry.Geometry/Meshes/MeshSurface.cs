using Registry.Geometry.Convex;
using Registry.Geometry.Indexes;
using Registry.Geometry.Shapes;

namespace Registry.Geometry.Meshes;

/// <summary>
/// A bounded boundary, seen as a set of vertical columns. A triangle that is not vertical is a cap, counting 1 if it faces up
/// and -1 if down, and a point is inside when the caps above it sum to 1. That needs no manifold, and holds for cavities.
/// </summary>
internal sealed class MeshSurface(Point3[] nodes, IReadOnlyList<Patch> patches)
{
    public Point3[] Nodes => nodes;

    public IReadOnlyList<Patch> Patches => patches;

    /// <summary>Negative if the surface is inside out.</summary>
    public double Volume => patches.Sum(patch => patch.VolumeFrom(patches[0].Plane.Origin));

    public IEnumerable<Face> Faces => patches.SelectMany(patch => patch.Faces());

    public BoxTree<Facet> Facets => field ??= CanonicalOrder.Facets(patches.SelectMany((patch, face) => patch.Facets(face)));

    private BoxTree<Point3[]> Caps => field ??= new(
        patches.SelectMany(patch => patch.Triangles).Where(triangle => Polygon3.AreaVector(triangle).Z != 0),
        triangle => Box.Around(triangle));

    public static MeshSurface Of(Mesh mesh, double tolerance) => new(
        mesh.Nodes.Points,
        [.. mesh.Faces.SelectMany((edges, face) => edges.Count == 0 ? [] : new Patch(mesh.Nodes.Points, edges, face, tolerance).Pieces())]);

    /// <summary>How many times the point is enclosed: 1 inside a sound solid, and 0 outside.</summary>
    public int WindingAt(Point3 point)
    {
        var winding = 0;
        foreach (var cap in Caps.Near(new(point, point with { Z = double.PositiveInfinity })))
        {
            var sign = Polygon3.WindingInPlan(cap, point);
            if (sign != 0 && HeightOf(cap, point) > point.Z)
            {
                winding += sign;
            }
        }

        return winding;
    }

    /// <summary>The caps that a vertical line passes through, from the top down.</summary>
    public IEnumerable<(double Height, int Sign)> CapsAt(Point3 point) => Caps
        .Near(new Box(point, point).WithHeights(double.NegativeInfinity, double.PositiveInfinity))
        .Select(cap => (Height: HeightOf(cap, point), Sign: Polygon3.WindingInPlan(cap, point)))
        .Where(cap => cap.Sign != 0)
        .OrderByDescending(cap => cap.Height);

    private static double HeightOf(Point3[] cap, Point3 point)
    {
        var normal = Polygon3.AreaVector(cap);
        var offset = point - cap[0];
        var height = cap[0].Z - (((normal.X * offset.X) + (normal.Y * offset.Y)) / normal.Z);
        var lowest = Math.Min(cap[0].Z, Math.Min(cap[1].Z, cap[2].Z));
        var highest = Math.Max(cap[0].Z, Math.Max(cap[1].Z, cap[2].Z));
        return Math.Clamp(height, lowest, highest);
    }
}
