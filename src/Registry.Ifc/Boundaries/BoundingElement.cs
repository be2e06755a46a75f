using NetTopologySuite.Geometries;
using Registry.Geometry;
using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;

namespace Registry.Ifc.Boundaries;

/// <summary>A wall, a column, a slab or a roof, as something that a lot can end in. Its doors and windows count as part of it.</summary>
/// <param name="stated">What the plan keeps of it.</param>
/// <param name="pieces">The closed bodies that make it up.</param>
/// <param name="position">Where boundaries lie in it, if the file chooses that for this element.</param>
internal sealed class BoundingElement(BuildingElement stated, IReadOnlyList<IReadOnlyList<Face>> pieces, BoundaryPosition? position)
{
    /// <summary>A face whose normal rises more than this is a top or a bottom, not a leaning side.</summary>
    private const double Leaning = 0.5;

    public BuildingElement Stated => stated;

    public BoundaryPosition? Position => position;

    public Box Box { get; } = stated.Body.Box;

    /// <summary>
    /// Whether it is a column that the file gives no position. A boundary ends in such a column only where there is no wall.
    /// </summary>
    public bool IsPlainColumn => stated.Kind == "IfcColumn" && position is null;

    /// <summary>Whether it is measured across the plan. Slabs, roofs and leaning walls are measured up and down.</summary>
    public bool IsUpright { get; } = stated.Kind is not ("IfcSlab" or "IfcRoof") && !Leans(pieces);

    public IReadOnlyList<NonVerticalFaces> Pieces => field ??= [.. pieces.Select(faces => new NonVerticalFaces(faces))];

    public MultiPolygon Footprint => field ??= Areas.Union(Pieces.SelectMany(piece => piece.All).Select(face => face.Area)).Tidied();

    public IReadOnlyList<Point3[]> Rings => field ??= [.. Footprint.Rings];

    /// <summary>Whether it reaches into the middle half of the heights from a floor to a ceiling.</summary>
    public bool StandsBetween(double floor, double ceiling) =>
        IsUpright && Box.Max.Z > double.Lerp(floor, ceiling, 0.25) && Box.Min.Z < double.Lerp(floor, ceiling, 0.75);

    /// <summary>The planes between which it lies over a point, from the bottom up. Pieces laid on each other count as one.</summary>
    public List<(LinearFunction Lower, LinearFunction Upper)> Over(Point3 point)
    {
        List<(LinearFunction Lower, LinearFunction Upper)> spans = [];
        foreach (var span in Pieces.SelectMany(piece => piece.Over(point)).OrderBy(span => span.Lower.At(point)))
        {
            if (spans.Count == 0 || (span.Lower - spans[^1].Upper).At(point) > Reach.Finish)
            {
                spans.Add(span);
            }
            else if ((span.Upper - spans[^1].Upper).At(point) > 0)
            {
                spans[^1] = (spans[^1].Lower, span.Upper);
            }
        }

        return spans;
    }

    public bool Contains(Point3 point) => Box.Intersects(new(point, point))
        && (IsUpright
            ? Footprint.Holds(point)
            : Over(point).Exists(span => span.Lower.At(point) < point.Z && point.Z < span.Upper.At(point)));

    private static bool Leans(IEnumerable<IReadOnlyList<Face>> pieces)
    {
        var normals = pieces.SelectMany(faces => faces).SelectMany(face => face.Rings.Take(1)).Select(Polygon3.AreaVector).ToList();
        var leaning = normals.Where(normal => Math.Abs(normal.Z) / normal.Length is > NonVerticalFaces.Upright and < Leaning);
        var upright = normals.Where(normal => Math.Abs(normal.Z) <= NonVerticalFaces.Upright * normal.Length);
        return leaning.Sum(normal => normal.Length) > upright.Sum(normal => normal.Length) / 2 || !upright.Any();
    }
}
