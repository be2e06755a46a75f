using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using Registry.Geometry.Shapes;
using PlanShape = NetTopologySuite.Geometries.Geometry;

namespace Registry.Geometry.Meshes;

/// <summary>Faces as seen from above, to and from NetTopologySuite's polygons.</summary>
internal static class Footprints
{
    private static readonly GeometryFactory Factory = new();

    public static Polygon InPlan(Face face) => Factory.CreatePolygon(InPlan(face.Rings[0]), [.. face.Rings.Skip(1).Select(InPlan)]);

    public static MultiPolygon Together(IEnumerable<Polygon> polygons) => Factory.CreateMultiPolygon([.. polygons]);

    /// <summary>The polygons of an overlay's result, without its stray lines and points.</summary>
    public static MultiPolygon Areas(PlanShape shape) =>
        Together(Enumerable.Range(0, shape.NumGeometries).Select(shape.GetGeometryN).OfType<Polygon>().Where(polygon => !polygon.IsEmpty));

    public static MultiPolygon Union(IEnumerable<PlanShape> shapes) => shapes.ToList() switch
    {
        [] => Together([]),
        [var only] => Areas(only),
        var several => Areas(OverlayNGRobust.Union(several)),
    };

    /// <summary>Every ring at height zero, with the area on its left.</summary>
    public static IEnumerable<Point3[]> Rings(MultiPolygon area) => area.Geometries.Cast<Polygon>()
        .SelectMany(polygon => polygon.Holes.Select(hole => Wound(hole, false)).Prepend(Wound(polygon.Shell, true)));

    private static Point3[] Wound(LinearRing ring, bool anticlockwise)
    {
        var corners = ring.Coordinates.Skip(1).Select(corner => new Point3(corner.X, corner.Y, 0));
        return [.. ring.IsCCW == anticlockwise ? corners : corners.Reverse()];
    }

    private static LinearRing InPlan(IReadOnlyList<Point3> ring) =>
        Factory.CreateLinearRing([.. ring.Append(ring[0]).Select(corner => new Coordinate(corner.X, corner.Y))]);
}
