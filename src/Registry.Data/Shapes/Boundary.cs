using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Data.Shapes;

/// <summary>
/// A face or a face string in its stored form, which is the same whichever of the two parts that share it is asked: it starts at its
/// least node, and runs toward the lesser of that node's two neighbours. A part is on the plus side if its own face runs that way too.
/// The geometry is EWKB, since the id is a hash of those bytes.
/// </summary>
internal sealed record Boundary(Guid Id, bool IsFaceString, bool IsPlus, byte[] Geometry, BoundaryPoint[] Points)
{
    // A hundredth of a millimetre: far finer than a survey, and far coarser than the noise in a computed node.
    private const double StepsInMetre = 100_000;

    /// <summary>A column has a face string for each side. Any other part has its faces, but see <see cref="AsFaceString"/>.</summary>
    public static IEnumerable<Boundary> Around(Solid solid, int srid) => solid.Shape is Prism { IsColumn: true } column
        ? column.Rings.SelectMany(ring => ring.Sides).Select(side => Of(side, srid))
        : FacesOf(solid).Select(face => Of(face, srid));

    /// <summary>Outward, and for a polyhedron in the order of its shells.</summary>
    public static IReadOnlyList<Face> FacesOf(Solid solid) =>
        solid.Shape is Polyhedron polyhedron ? [.. polyhedron.Shells.SelectMany(shell => shell)] : solid.Faces;

    /// <summary>An upright face with neither top nor bottom is stored as its lower edge in plan. Null for any other face.</summary>
    public static Side? AsFaceString(Face face)
    {
        if (face.Rings is not [{ Count: 4 } ring] || !ring.All(node => double.IsInfinity(node.Z)))
        {
            return null;
        }

        return ring.Select((node, i) => (From: node, To: ring[(i + 1) % 4])).Where(edge => edge.From.Z < 0 && edge.To.Z < 0)
            .Select(edge => (Side?)new Side(edge.From with { Z = 0 }, edge.To with { Z = 0 }, 0)).FirstOrDefault();
    }

    /// <summary>The two ends of a line, or the two ends of an arc with its middle between them.</summary>
    public static Point3[] PointsOf(Side side) => side.Bulge == 0 ? [side.Start, side.End] : [side.Start, side.Middle, side.End];

    private static Boundary Of(Face face, int srid)
    {
        if (AsFaceString(face) is { } foot)
        {
            return Of(foot, srid);
        }

        var rounded = face.Mapped(Rounded);
        var forward = Canonical(rounded);
        var backward = Canonical(rounded.Reversed());
        var isPlus = Compare(forward.Rings[0], backward.Rings[0]) <= 0;
        var stored = isPlus ? forward : backward;
        var geometry = Ewkb.Polygon(stored, srid);
        var points = stored.Rings.SelectMany(ring => ring).Where(node => double.IsFinite(node.Z)).Select(node => new BoundaryPoint(node));
        return new(GeometryHash.Of(stored.Rings[0][0], geometry), IsFaceString: false, isPlus, geometry, [.. points]);
    }

    private static Boundary Of(Side side, int srid)
    {
        var rounded = side with { Start = Rounded(side.Start), End = Rounded(side.End) };
        var isPlus = rounded.Start < rounded.End;
        var stored = isPlus ? rounded : rounded.Reversed();
        var geometry = side.Bulge == 0
            ? Geometries.ToEwkb(Geometries.Line([stored.Start, stored.End], srid))
            : Ewkb.Arc(stored.Start, Rounded(stored.Middle), stored.End, srid);
        BoundaryPoint[] ends = [new(BoundaryPoint.WithoutHeight(stored.Start)), new(BoundaryPoint.WithoutHeight(stored.End))];
        return new(GeometryHash.Of(stored.Start, geometry), IsFaceString: true, isPlus, geometry, ends);
    }

    private static Face Canonical(Face face)
    {
        var rings = face.Rings.Select(FromLeastNode).ToArray();
        rings.AsSpan(1).Sort(Compare);
        return new(rings);
    }

    // A ring that touches itself passes its least node twice.
    private static IReadOnlyList<Point3> FromLeastNode(IReadOnlyList<Point3> ring)
    {
        var least = ring.Min();
        return ring.Index().Where(node => node.Item == least)
            .Select(start => (IReadOnlyList<Point3>)[.. ring.Skip(start.Index), .. ring.Take(start.Index)])
            .Aggregate((best, other) => Compare(other, best) < 0 ? other : best);
    }

    private static int Compare(IReadOnlyList<Point3> a, IReadOnlyList<Point3> b) =>
        a.Zip(b, (first, second) => first.CompareTo(second)).FirstOrDefault(order => order != 0);

    private static Point3 Rounded(Point3 point) => new(Rounded(point.X), Rounded(point.Y), Rounded(point.Z));

    // Adding zero turns a negative zero into the same bytes as a positive one.
    private static double Rounded(double value) => (Math.Round(value * StepsInMetre) / StepsInMetre) + 0.0;
}
