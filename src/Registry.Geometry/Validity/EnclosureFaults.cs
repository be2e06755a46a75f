using Registry.Geometry.Convex;
using Registry.Geometry.Meshes;

namespace Registry.Geometry.Validity;

/// <summary>
/// A closed boundary must enclose every point once or not at all. Any crossing, even one that runs exactly along edges, leaves space
/// enclosed twice or inside out, and so does a cavity that lies outside or inside another. The faces' planes cut the box into convex
/// cells, and the centre of each is tested, unless it is within the node tolerance of a face.
/// </summary>
internal static class EnclosureFaults
{
    public static List<ShapeFault> Of(MeshSurface surface, Tolerances tolerances, FaultWriter writer)
    {
        var wrong = WronglyEnclosed(surface, tolerances.Node);
        List<ShapeFault> faults = [.. FaceContacts.Faults(surface, tolerances, writer, crossings: wrong is not null)];
        if (faults.Count == 0 && wrong is { } at)
        {
            var face = writer.Face(surface.Patches[surface.Facets.Items.MinBy(facet => facet.DistanceTo(at))!.Face].Source);
            var space = $"the space at {writer.Place(at)}, by {face},";
            faults.Add(surface.WindingAt(at) < 0
                ? new(FaultKind.Orientation, "A6", $"{space} is enclosed inside out, as by a cavity outside", at)
                : new(FaultKind.SelfIntersection, "A10", $"{space} is enclosed twice", at));
        }

        return faults;
    }

    private static Point3? WronglyEnclosed(MeshSurface surface, double tolerance)
    {
        var facets = surface.Facets;
        var origin = surface.Facets.Box.Centre;
        var partition = new Partition(
            new Box(facets.Box.Min - origin, facets.Box.Max - origin).Grown(tolerance),
            surface.Patches.Select(patch => patch.Plane.Through(patch.Plane.Origin - origin)),
            facets.Items.OrderByDescending(facet => surface.Patches[facet.Face].Area)
                .Select(facet => new Partition.Fragment(Array.ConvertAll(facet.Corners, corner => corner - origin), facet.Face)));
        return partition.Cells.Select(cell => cell.Centre + origin)
            .Where(centre => surface.WindingAt(centre) is not (0 or 1)
                && facets.Near(Box.Around(centre).Grown(tolerance)).TrueForAll(facet => facet.DistanceTo(centre) > tolerance + facet.Warp))
            .Cast<Point3?>().FirstOrDefault();
    }
}
