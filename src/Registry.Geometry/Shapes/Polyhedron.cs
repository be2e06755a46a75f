namespace Registry.Geometry.Shapes;

/// <summary>Space bounded by flat faces. Where it is open above or below, its nodes have infinite heights.</summary>
/// <param name="Shells">The outer shell's faces, then those of each cavity.</param>
public sealed record Polyhedron(IReadOnlyList<IReadOnlyList<Face>> Shells) : Shape
{
    /// <summary>Whether this is a program's by-product rather than a survey, so that faces wound the wrong way may be turned.</summary>
    public bool IsMesh { get; init; }

    public override Box Box => Box.Around(Nodes);

    public override IEnumerable<Point3> Points => Nodes.Select(AtFiniteHeight);

    private IEnumerable<Point3> Nodes => Shells.SelectMany(shell => shell).SelectMany(face => face.Rings).SelectMany(ring => ring);

    public override Shape Moved(Func<Point3, Point3> move) =>
        this with { Shells = [.. Shells.Select(shell => shell.Select(face => face.Mapped(node => Move(node, move))).ToArray())] };
}
