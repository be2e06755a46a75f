using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Formats.Reading;

/// <summary>The heights at which a file cuts a shape that really has no bottom, or no top.</summary>
internal readonly record struct OpenEnds(double? Below, double? Above)
{
    private const double SameHeight = 1e-6;

    public bool IsClosed => Below is null && Above is null;

    /// <summary>Undoes the cut: nodes at its heights go back to infinity, and the faces that closed it go.</summary>
    public Shape Reopened(Shape shape)
    {
        var ends = this;
        switch (shape)
        {
            case Prism prism when !IsClosed:
                return prism with { Lower = Restored(prism.Lower), Upper = Restored(prism.Upper) };
            case Polyhedron polyhedron when !IsClosed:
                return AsPrism(polyhedron) is { } upright ? Reopened(upright) : new Polyhedron(
                [
                    .. polyhedron.Shells.Select(shell => shell
                        .Select(face => face.Mapped(node => node with { Z = ends.Restored(node.Z) }))
                        .Where(face => !IsAt(face, double.PositiveInfinity) && !IsAt(face, double.NegativeInfinity))
                        .ToArray()),
                ]);
            default:
                return shape;
        }
    }

    private static bool IsAt(Face face, double height) => face.Rings.All(ring => ring.All(node => node.Z == height));

    /// <summary>The prism that has exactly these faces, if there is one: a lid, a floor, and an upright wall under each edge.</summary>
    private static Prism? AsPrism(Polyhedron polyhedron)
    {
        var lower = polyhedron.Box.Min.Z;
        var upper = polyhedron.Box.Max.Z;
        if (polyhedron.Shells is not [var faces] || faces.Where(face => IsAt(face, upper)).ToArray() is not [var lid])
        {
            return null;
        }

        static Point3[] Wall(Point3 a, Point3 b, double floor) => [a, b, a with { Z = floor }, b with { Z = floor }];
        static string Key(IEnumerable<Point3> nodes) => string.Join(' ', nodes.Distinct().Order());
        var walls = lid.Rings.SelectMany(ring => ring.Select((node, i) => Key(Wall(node, ring[(i + 1) % ring.Count], lower))));
        var lidNodes = lid.Rings.SelectMany(ring => ring).ToArray();
        var expected = walls.Append(Key(lidNodes)).Append(Key(lidNodes.Select(node => node with { Z = lower })));
        var actual = faces.Select(face => Key(face.Rings.SelectMany(ring => ring)));
        return expected.Order(StringComparer.Ordinal).SequenceEqual(actual.Order(StringComparer.Ordinal))
            ? new([.. lid.Rings.Select(ring => new Ring([.. ring.Select(node => new Corner(node.X, node.Y))]))], lower, upper)
            : null;
    }

    private double Restored(double height) =>
        Below is { } below && Math.Abs(height - below) < SameHeight ? double.NegativeInfinity
        : Above is { } above && Math.Abs(height - above) < SameHeight ? double.PositiveInfinity
        : height;
}
