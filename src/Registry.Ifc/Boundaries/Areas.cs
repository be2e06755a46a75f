using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Buffer;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Operation.Polygonize;
using NetTopologySuite.Simplify;
using Registry.Geometry;

namespace Registry.Ifc.Boundaries;

/// <summary>Operations on areas in plan. Overlays round to a micron, which makes them robust whatever they are given.</summary>
internal static class Areas
{
    /// <summary>In metres: differences this small come from rounding, or from the chords that stand in for arcs.</summary>
    public const double Noise = 0.0003;

    /// <summary>In metres: nothing this narrow was drawn on purpose.</summary>
    public const double Sliver = 0.004;

    private static readonly PrecisionModel Micron = new(1e6);
    private static readonly BufferParameters Mitred = new() { JoinStyle = JoinStyle.Mitre, MitreLimit = 50 };

    public static MultiPolygon Of(IEnumerable<IReadOnlyList<Point3>> rings)
    {
        var loops = rings.Where(ring => ring.Count > 2)
            .Select(ring => new LinearRing([.. ring.Append(ring[0]).Select(point => new Coordinate(point.X, point.Y))])).ToArray();
        var polygon = loops.Length == 0 ? Polygon.Empty : new Polygon(loops[0], loops[1..]);
        return PolygonsOf(polygon.IsValid ? polygon : GeometryFixer.Fix(polygon));
    }

    public static MultiPolygon Union(IEnumerable<MultiPolygon> areas) => areas.Where(area => !area.IsEmpty).ToArray() switch
    {
        [] => MultiPolygon.Empty,
        [var only] => only,
        var all => PolygonsOf(UnaryUnionNG.Union(all, Micron)),
    };

    /// <summary>The faces into which the outlines of <paramref name="cutters"/> divide an area.</summary>
    public static List<MultiPolygon> Divide(MultiPolygon area, IEnumerable<MultiPolygon> cutters)
    {
        var lines = cutters.Prepend(area).SelectMany(LinearComponentExtracter.GetLines).Cast<LineString>()
            .Where(line => line.EnvelopeInternal.Intersects(area.EnvelopeInternal));
        var polygonizer = new Polygonizer();
        polygonizer.Add(OverlayNG.Overlay(new MultiLineString([.. lines]), LineString.Empty, SpatialFunction.Union, Micron));
        return [.. polygonizer.GetPolygons().Select(PolygonsOf).Where(face => area.Holds(face.Inside))];
    }

    /// <summary>The part of a box's plan where none of the functions is below zero.</summary>
    public static MultiPolygon Where(Box box, params LinearFunction[] kept)
    {
        List<Point3> corners = [box.Min, box.Min with { X = box.Max.X }, box.Max, box.Max with { X = box.Min.X }];
        return Of([kept.Aggregate(corners, Clip)]);
    }

    /// <summary>The part of a convex ring where <paramref name="keep"/> is not below zero.</summary>
    public static List<Point3> Clip(List<Point3> ring, LinearFunction keep)
    {
        List<Point3> kept = [];
        foreach (var (from, to) in ring.Zip(ring.Skip(1).Concat(ring.Take(1))))
        {
            var (start, end) = (keep.At(from), keep.At(to));
            if (start >= 0)
            {
                kept.Add(from);
            }

            if (start >= 0 != end >= 0)
            {
                kept.Add(from + ((to - from) * (start / (start - end))));
            }
        }

        return kept;
    }

    private static MultiPolygon PolygonsOf(NetTopologySuite.Geometries.Geometry mixed) =>
        new([.. PolygonExtracter.GetPolygons(mixed).Cast<Polygon>().Where(polygon => !polygon.IsEmpty)]);

    private static Point3[] Wound(LinearRing ring, bool anticlockwise) =>
        [.. (ring.IsCCW == anticlockwise ? ring : ring.Reverse()).Coordinates.Skip(1).Select(at => new Point3(at.X, at.Y, 0))];

    extension(MultiPolygon area)
    {
        public Point3 Inside => area.InteriorPoint is var point ? new(point.X, point.Y, 0) : default;

        public IEnumerable<Point3> Corners => area.Coordinates.Select(at => new Point3(at.X, at.Y, 0));

        public IEnumerable<MultiPolygon> Pieces => area.Geometries.Select(PolygonsOf);

        /// <summary>Each runs with the area on its left, and each piece's outer ring comes before its holes.</summary>
        public IEnumerable<Point3[]> Rings => area.Geometries.Cast<Polygon>()
            .SelectMany(piece => piece.Holes.Select(hole => Wound(hole, false)).Prepend(Wound(piece.Shell, true)));

        public IEnumerable<MultiPolygon> Holes =>
            area.Geometries.Cast<Polygon>().SelectMany(piece => piece.Holes).Select(hole => PolygonsOf(new Polygon(hole)));

        /// <summary>Twice the area over the perimeter: the width of a long strip.</summary>
        public double Breadth => area.IsEmpty ? 0 : 2 * area.Area / area.Length;

        public bool Holds(Point3 point) => SimplePointInAreaLocator.Locate(new(point.X, point.Y), area) != Location.Exterior;

        public MultiPolygon Without(MultiPolygon other) => PolygonsOf(OverlayNG.Overlay(area, other, SpatialFunction.Difference, Micron));

        public MultiPolygon Shared(MultiPolygon other) => area.EnvelopeInternal.Intersects(other.EnvelopeInternal)
            ? PolygonsOf(OverlayNG.Overlay(area, other, SpatialFunction.Intersection, Micron))
            : MultiPolygon.Empty;

        /// <summary>Whether the two have more than slivers in common.</summary>
        public bool Meets(MultiPolygon other) => area.Shared(other).Pieces.Any(piece => piece.Breadth > Sliver / 2);

        /// <summary>The same area without cracks, spikes and needless corners.</summary>
        public MultiPolygon Tidied() => PolygonsOf(DouglasPeuckerSimplifier.Simplify(
            area.Buffer(Sliver / 4, Mitred).Buffer(-Sliver / 2, Mitred).Buffer(Sliver / 4, Mitred), Noise));
    }
}
