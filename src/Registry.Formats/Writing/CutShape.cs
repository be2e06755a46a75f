using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Polygonize;
using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Formats.Writing;

/// <summary>
/// Turns a sound shape into closed shells of flat faces. An arc becomes chords within <see cref="Side.ChordError"/> of it.
/// An end at an infinite height is moved to the cut, and closed there by level faces, called lids.
/// </summary>
public static class CutShape
{
    public static IReadOnlyList<IReadOnlyList<Face>> Shells(Shape shape, CutHeights cut) => shape is Polyhedron polyhedron
        ? [.. polyhedron.Shells.Select(shell => Closed(shell, cut))]
        : [Faces((Prism)shape, cut)];

    internal static bool HasArcs(Prism prism) => prism.Rings.Any(ring => ring.Corners.Any(corner => corner.Bulge != 0));

    internal static IEnumerable<string> ArcNotes(IEnumerable<Shape> shapes) => shapes.OfType<Prism>().Any(HasArcs)
        ? [$"Arcs are written as chords that stay within {Side.ChordError * 1000} mm of them."]
        : [];

    /// <summary>The outer ring anticlockwise and the holes clockwise.</summary>
    internal static IEnumerable<Ring> Wound(Prism prism) =>
        prism.Rings.Select((ring, index) => ring.SignedArea > 0 == (index == 0) ? ring : ring.Reversed());

    private static Face[] Faces(Prism prism, CutHeights cut)
    {
        var lower = cut.Clamp(prism.Lower);
        var upper = cut.Clamp(prism.Upper);
        var outline = new Face([.. Wound(prism).Select(ring => ring.Flattened())]);
        var walls = Edges(outline).Select(edge =>
            Face.Of(edge.From with { Z = lower }, edge.To with { Z = lower }, edge.To with { Z = upper }, edge.From with { Z = upper }));
        return [outline.Mapped(node => node with { Z = lower }).Reversed(), outline.Mapped(node => node with { Z = upper }), .. walls];
    }

    private static Face[] Closed(IReadOnlyList<Face> shell, CutHeights cut) =>
    [
        .. shell.Concat(Lids(shell, double.PositiveInfinity)).Concat(Lids(shell, double.NegativeInfinity).Select(lid => lid.Reversed()))
            .Select(face => face.Mapped(node => node with { Z = cut.Clamp(node.Z) })),
    ];

    /// <summary>The upward faces that the shell's edges at an infinite height enclose.</summary>
    private static IEnumerable<Face> Lids(IReadOnlyList<Face> shell, double height)
    {
        var rim = shell.SelectMany(Edges).Where(edge => edge.From.Z == height && edge.To.Z == height).ToArray();
        var polygonizer = new Polygonizer();
        foreach (var (from, to) in rim)
        {
            polygonizer.Add(new LineString([new(from.X, from.Y), new(to.X, to.Y)]));
        }

        bool IsEnclosed(Point point) => rim.Count(edge => edge.From.Y > point.Y != edge.To.Y > point.Y
            && point.X < edge.From.X + ((edge.To.X - edge.From.X) * (point.Y - edge.From.Y) / (edge.To.Y - edge.From.Y))) % 2 == 1;
        Point3[] Nodes(LinearRing ring, bool anticlockwise) =>
            [.. (ring.IsCCW == anticlockwise ? ring : ring.Reverse()).Coordinates.Skip(1).Select(at => new Point3(at.X, at.Y, height))];
        return polygonizer.GetPolygons().Cast<Polygon>().Where(polygon => IsEnclosed(polygon.InteriorPoint))
            .Select(polygon => new Face([Nodes(polygon.Shell, true), .. polygon.Holes.Select(hole => Nodes(hole, false))]));
    }

    private static IEnumerable<(Point3 From, Point3 To)> Edges(Face face) =>
        face.Rings.SelectMany(ring => ring.Select((node, i) => (node, ring[(i + 1) % ring.Count])));
}
