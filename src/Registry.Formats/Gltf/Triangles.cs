using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;
using Registry.Geometry;
using Registry.Geometry.Convex;
using Registry.Geometry.Shapes;

namespace Registry.Formats.Gltf;

/// <summary>Cuts a flat face, which may have holes, into triangles with the same outward normal. No node is added.</summary>
internal static class Triangles
{
    /// <summary>Three nodes for each triangle.</summary>
    public static IEnumerable<Point3> Of(Face face)
    {
        var outer = face.Rings[0];
        var origin = face.Rings[0][0];
        if (face.Rings is [{ Count: 3 }])
        {
            return outer;
        }

        var normal = Polygon3.AreaVector(outer);
        var across = (Math.Abs(normal.Z) > normal.Length / 2 ? new Point3(0, 1, 0) : Point3.Up).Cross(normal).Normalized();
        var along = normal.Cross(across).Normalized();
        var nodes = new Dictionary<Coordinate, Point3>();
        Coordinate Flat(Point3 node)
        {
            var flat = new Coordinate((node - origin).Dot(across), (node - origin).Dot(along));
            nodes[flat] = node;
            return flat;
        }

        LinearRing[] rings = [.. face.Rings.Select(ring => new LinearRing([.. ring.Append(ring[0]).Select(Flat)]))];
        return new PolygonTriangulator(new Polygon(rings[0], rings[1..])).GetTriangles().SelectMany(triangle =>
        {
            var a = nodes[triangle.GetCoordinate(0)];
            var b = nodes[triangle.GetCoordinate(1)];
            var c = nodes[triangle.GetCoordinate(2)];
            return (b - a).Cross(c - a).Dot(normal) >= 0 ? new[] { a, b, c } : [a, c, b];
        });
    }
}
