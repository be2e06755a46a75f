using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;

namespace Registry.Ifc.Shapes;

/// <summary>Makes polyhedra of an exporter's faces.</summary>
internal static class Meshes
{
    public static Polyhedron Of(IEnumerable<Face> faces) => new([[.. faces]]) { IsMesh = true };

    public static Polyhedron Placed(IEnumerable<IEnumerable<Face>> shells, Frame frame) =>
        new([.. shells.Select(shell => shell.Select(face => (frame.IsMirrored ? face.Reversed() : face).Mapped(frame.Place)).ToArray())])
        {
            IsMesh = true,
        };

    /// <summary>The faces of a bounded shape that has not been checked, with chords for arcs.</summary>
    public static IReadOnlyList<Face> FacesOf(Shape shape)
    {
        if (shape is not Prism prism)
        {
            return [.. ((Polyhedron)shape).Shells.SelectMany(shell => shell).Where(face => face.Rings.All(ring => ring.Count > 2))];
        }

        var outline = FaceRings.Sorted([.. prism.Rings.Select(ring => ring.Flattened()).Where(ring => ring.Length > 2)]);
        Face At(double height) => outline.Mapped(corner => corner with { Z = height });
        return outline.Rings.Count > 0 ? Loft([At(prism.Lower), At(prism.Upper)]) : [];
    }

    /// <summary>Positive when the faces look outward.</summary>
    public static double Volume(IReadOnlyList<Face> shell)
    {
        var rings = shell.SelectMany(face => face.Rings).Where(ring => ring.Count > 0).ToArray();
        return rings.Sum(ring => Polygon3.AreaVector(ring).Dot(ring[0] - rings[0][0])) / 3;
    }

    /// <summary>Whether some edge has a face on one side only.</summary>
    public static bool IsOpen(Polyhedron mesh) => mesh.Shells is [var faces]
        && faces.SelectMany(face => face.Rings)
            .SelectMany(ring => ring.Select((node, i) => (From: node, To: ring[(i + 1) % ring.Count])))
            .Where(edge => edge.From != edge.To)
            .CountBy(edge => edge.From < edge.To ? edge : (edge.To, edge.From))
            .Any(uses => uses.Value % 2 == 1);

    /// <summary>The faces that a section sweeps out as it passes through a series of positions.</summary>
    public static List<Face> Loft(IReadOnlyList<Face> sections, bool isLoop = false)
    {
        List<Face> faces = isLoop ? [] : [sections[0].Reversed(), sections[^1]];
        foreach (var (lower, upper) in sections.Zip(sections.Skip(1)).SelectMany(pair => pair.First.Rings.Zip(pair.Second.Rings)))
        {
            for (var i = 0; i < lower.Count; i++)
            {
                var next = (i + 1) % lower.Count;
                Point3[] side = [.. new[] { lower[i], lower[next], upper[next], upper[i] }.Distinct()];
                var normal = Polygon3.AreaVector(side);
                if (side is [var a, var b, var c, var d] && Math.Abs(normal.Dot(b - a)) > 1e-6 * normal.Length)
                {
                    faces.AddRange([new([[a, b, c]]), new([[a, c, d]])]);
                }
                else if (side.Length > 2)
                {
                    faces.Add(new([side]));
                }
            }
        }

        return Volume(faces) < 0 ? [.. faces.Select(face => face.Reversed())] : faces;
    }
}
