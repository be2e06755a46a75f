using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>Evaluates the faces of B-reps, surface models and tessellations, in the file's own units.</summary>
internal sealed class BrepReader(Curves curves, double surfaceError)
{
    public static List<Face> Tessellation(Entity set)
    {
        var isPolygonal = set.Type == "IFCPOLYGONALFACESET";

        // Early IFC4 files have normal indexes, a list of lists, where later ones have the point index.
        var points = Axes.Points(set[0].Entity);
        if (set[isPolygonal ? 3 : 4].Items is [{ Kind: StepKind.Number }, ..] indirect)
        {
            points = [.. indirect.Select(index => index.Pick(points))];
        }

        Point3[] Ring(StepValue indexes) => [.. indexes.Items.Select(index => index.Pick(points))];

        return isPolygonal
            ? [.. set[2].Entities.Select(face => FaceRings.Sorted([Ring(face[0]), .. face[1].Items.Select(Ring)]))]
            : [.. set[3].Items.Select(triangle => Face.Of(Ring(triangle)))];
    }

    /// <summary>The outer shell, then the cavities with their faces looking into them.</summary>
    public IEnumerable<IEnumerable<Face>> Brep(Entity brep) =>
    [
        Faces(brep[0].Entity),
        .. brep[1].Entities.Select(Faces).Select(cavity => Meshes.Volume(cavity) > 0 ? cavity.Select(face => face.Reversed()) : cavity),
    ];

    public List<Face> Faces(Entity shell) => [.. shell[0].Entities.SelectMany(Pieces)];

    private IEnumerable<Face> Pieces(Entity face)
    {
        Point3[][] rings = [.. face[0].Entities.Select(Bound).Where(ring => ring.Length > 0)];
        if (rings.Length == 0)
        {
            throw face.Fault("the face has no edges");
        }

        return face[1].OptionalEntity is { Type: not "IFCPLANE" } surface
            ? new CurvedFace(face, ParametricSurface.Of(surface, curves), surfaceError).Triangles(rings)
            : [FaceRings.Sorted(rings)];
    }

    private Point3[] Bound(Entity bound)
    {
        var loop = bound[0].Entity;
        Point3[] ring = loop.Type switch
        {
            "IFCPOLYLOOP" => [.. loop[0].Entities.Select(Axes.Point)],
            "IFCEDGELOOP" => [.. loop[0].Entities.SelectMany(edge => Oriented(edge).SkipLast(1))],
            "IFCVERTEXLOOP" => [],
            _ => throw loop.Fault("this kind of loop cannot be evaluated"),
        };
        return bound[1].IsFalse ? [.. ring.Reverse()] : ring;
    }

    // An edge is always sampled in its own direction, so the two faces that share it get the same nodes.
    private IEnumerable<Point3> Oriented(Entity use)
    {
        var edge = use[2].Entity;
        var start = Axes.Point(edge[0].Entity[0].Entity);
        var end = Axes.Point(edge[1].Entity[0].Entity);
        var path = edge[2].IsSet ? curves.Between(edge[2].Entity, start, end, !edge[3].IsFalse).Flattened(curves.ChordError) : [];
        use.File.Spend(use, path.Count);
        IEnumerable<Point3> points = [start, .. path.Skip(1).SkipLast(1), end];
        return use[3].IsFalse ? points.Reverse() : points;
    }
}
