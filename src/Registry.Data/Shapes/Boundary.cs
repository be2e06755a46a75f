using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Data.Shapes;

/// <summary>
/// A face or a face string in the one form that both of its sides give it: from its least node, toward the lesser of that node's
/// two neighbours. The part that it bounds is on the plus side if it already ran that way.
/// </summary>
internal sealed record Boundary(Guid Id, bool IsString, bool IsPlus, byte[] Geometry, Node[] Nodes)
{
    // A hundredth of a millimetre: far finer than a survey, and far coarser than the noise in a computed node.
    private const double StepsInMetre = 100_000;

    public string Side => IsPlus ? "plus" : "minus";

    /// <summary>A column has a face string for each side. So has any other part for each upright face without top or bottom.</summary>
    public static IEnumerable<Boundary> Around(Solid solid, int srid) => solid.Shape is Prism { IsColumn: true } column
        ? column.Rings.SelectMany(ring => ring.Sides).Select(side => Of(side, srid))
        : FacesOf(solid).Select(face => Of(face, srid));

    /// <summary>Outward, and for a polyhedron in the order of its shells.</summary>
    public static IReadOnlyList<Face> FacesOf(Solid solid) =>
        solid.Shape is Polyhedron polyhedron ? [.. polyhedron.Shells.SelectMany(shell => shell)] : solid.Faces;

    public static Boundary Of(Face face, int srid)
    {
        if (FootOfTall(face) is { } foot)
        {
            return Of(foot, srid);
        }

        var rounded = face.Mapped(Rounded);
        var (forward, backward) = (Canonical(rounded), Canonical(rounded.Reversed()));
        var isPlus = Compare(forward.Rings[0], backward.Rings[0]) <= 0;
        var stored = isPlus ? forward : backward;
        var geometry = Ewkb.Polygon(stored, srid);
        var nodes = stored.Rings.SelectMany(ring => ring).Where(node => double.IsFinite(node.Z)).Select(node => new Node(node));
        return new(Address.Of(stored.Rings[0][0], geometry), IsString: false, isPlus, geometry, [.. nodes]);
    }

    private static Boundary Of(Side side, int srid)
    {
        var rounded = side with { Start = Rounded(side.Start), End = Rounded(side.End) };
        var isPlus = rounded.Start < rounded.End;
        var stored = isPlus ? rounded : rounded.Reversed();
        var geometry = Ewkb.Curve(side.Bulge == 0 ? [stored.Start, stored.End] : [stored.Start, Rounded(stored.Middle), stored.End], srid);
        return new(
            Address.Of(stored.Start, geometry), IsString: true, isPlus, geometry, [Heightless(stored.Start), Heightless(stored.End)]);
    }

    private static Side? FootOfTall(Face face)
    {
        if (face.Rings is not [{ Count: 4 } ring] || !ring.All(node => double.IsInfinity(node.Z)))
        {
            return null;
        }

        return ring.Select((node, i) => (From: node, To: ring[(i + 1) % 4])).Where(edge => edge.From.Z < 0 && edge.To.Z < 0)
            .Select(edge => (Side?)new Side(edge.From with { Z = 0 }, edge.To with { Z = 0 }, 0)).FirstOrDefault();
    }

    private static Face Canonical(Face face)
    {
        var rings = face.Rings.Select(FromLeast).ToArray();
        rings.AsSpan(1).Sort(Compare);
        return new(rings);
    }

    // A ring that touches itself passes its least node twice.
    private static IReadOnlyList<Point3> FromLeast(IReadOnlyList<Point3> ring)
    {
        var least = ring.Min();
        return ring.Index().Where(node => node.Item == least)
            .Select(start => (IReadOnlyList<Point3>)[.. ring.Skip(start.Index), .. ring.Take(start.Index)])
            .Aggregate((best, other) => Compare(other, best) < 0 ? other : best);
    }

    private static int Compare(IReadOnlyList<Point3> a, IReadOnlyList<Point3> b) =>
        a.Zip(b, (first, second) => first.CompareTo(second)).FirstOrDefault(order => order != 0);

    private static Node Heightless(Point3 point) => new(point with { Z = double.NegativeInfinity });

    private static Point3 Rounded(Point3 point) => new(Rounded(point.X), Rounded(point.Y), Rounded(point.Z));

    // Adding zero turns a negative zero into the same bytes as a positive one.
    private static double Rounded(double value) => (Math.Round(value * StepsInMetre) / StepsInMetre) + 0.0;
}
