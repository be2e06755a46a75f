using Registry.Geometry.Shapes;

namespace Registry.Geometry.Tests.Support;

/// <summary>A triangulated surface across a square block, as where a title ends at a depth below the natural ground.</summary>
internal sealed record Ground(int Cells, Func<double, double, double> Height)
{
    private const double Spacing = 2;
    private const double Ceiling = 30;

    public Polyhedron Below => Make.Shell(ClosedAt(0));

    public Polyhedron Above => Make.Shell(ClosedAt(Ceiling).Select(face => face.Reversed()));

    public static Polyhedron Block(int cells) => Make.Block(0, 0, 0, cells * Spacing, cells * Spacing, Ceiling);

    private Point3 Node(int i, int j) => new(i * Spacing, j * Spacing, Height(i * Spacing, j * Spacing));

    private IEnumerable<Face> ClosedAt(double level)
    {
        var steps = Enumerable.Range(0, Cells + 1).ToArray();
        foreach (var (i, j) in steps[..^1].SelectMany(_ => steps[..^1], (i, j) => (i, j)))
        {
            yield return Face.Of(Node(i, j), Node(i + 1, j), Node(i + 1, j + 1));
            yield return Face.Of(Node(i, j), Node(i + 1, j + 1), Node(i, j + 1));
        }

        Func<int, Point3>[] sides = [k => Node(Cells - k, 0), k => Node(Cells, Cells - k), k => Node(k, Cells), k => Node(0, k)];
        foreach (var side in sides)
        {
            yield return Face.Of([side(Cells) with { Z = level }, side(0) with { Z = level }, .. steps.Select(side)]);
        }

        yield return Face.Of([.. sides.Reverse().Select(side => side(0) with { Z = level })]);
    }
}
