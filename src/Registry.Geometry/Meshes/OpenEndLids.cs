using Registry.Geometry.Shapes;

namespace Registry.Geometry.Meshes;

/// <summary>
/// Adds and removes lids: the level faces, at <see cref="LidHeights"/>, that close a boundary which is open above or below. With its lids
/// on, an open shape can be checked and built like a bounded one.
/// </summary>
internal static class OpenEndLids
{
    private const double Margin = 10;

    public static LidHeights For(IEnumerable<Face> faces) =>
        LidHeights.Beyond(faces.SelectMany(face => face.Rings).SelectMany(ring => ring).Select(node => node.Z), Margin);

    /// <summary>The mesh with two more faces, either of which may be empty: the lid below and the lid above.</summary>
    public static Mesh Add(Mesh mesh, LidHeights heights)
    {
        List<Edge> Lid(double height) => Edge.Net(mesh.Edges
            .Where(edge => Math.Abs(mesh.Nodes.Points[edge.From].Z - height) + Math.Abs(mesh.Nodes.Points[edge.To].Z - height) < 1e-5)
            .Select(edge => edge.Reversed));

        return mesh with { Faces = [.. mesh.Faces, Lid(heights.Bottom), Lid(heights.Top)] };
    }

    public static bool IsLid(Patch patch, LidHeights heights) =>
        Math.Abs(patch.Plane.Normal.Z) > 0.5 && patch.Corners.All(heights.IsOnLid);

    /// <summary>The faces without the lids, reaching infinity again.</summary>
    public static Face[] Remove(MeshSurface surface, LidHeights heights) =>
        [.. surface.Patches.Where(patch => !IsLid(patch, heights))
            .SelectMany(patch => patch.Faces()).Select(face => face.Mapped(heights.Opened))];
}
