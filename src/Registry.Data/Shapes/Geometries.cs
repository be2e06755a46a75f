using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using Registry.Geometry;
using NtsGeometry = NetTopologySuite.Geometries.Geometry;

namespace Registry.Data.Shapes;

/// <summary>Converts to and from NetTopologySuite's geometries, which Npgsql sends to PostGIS and reads from it.</summary>
internal static class Geometries
{
    private static readonly PostGisWriter WriterInPlan = new() { HandleOrdinates = Ordinates.XY };
    private static readonly PostGisWriter WriterWithHeight = new() { HandleOrdinates = Ordinates.XYZ };

    /// <summary>A point with no finite height has two dimensions.</summary>
    public static Point Point(Point3 point, int srid) =>
        double.IsFinite(point.Z) ? new(point.X, point.Y, point.Z) { SRID = srid } : new(point.X, point.Y) { SRID = srid };

    /// <summary>A line in plan.</summary>
    public static LineString Line(Point3[] points, int srid) =>
        new(Array.ConvertAll(points, point => new Coordinate(point.X, point.Y))) { SRID = srid };

    /// <summary>A box's rectangle in plan, with no CRS, which the operator <c>&amp;&amp;</c> does not need. It may have no area.</summary>
    public static Polygon Rectangle(Box box)
    {
        var (min, max) = box;
        if (double.IsNaN(min.X) || double.IsNaN(min.Y))
        {
            // A ring could not close on such a corner.
            return Polygon.Empty;
        }

        return new(new LinearRing([new(min.X, min.Y), new(min.X, max.Y), new(max.X, max.Y), new(max.X, min.Y), new(min.X, min.Y)]));
    }

    /// <summary>A geometry's extent in plan, at height zero.</summary>
    public static Box BoxOf(NtsGeometry geometry)
    {
        var envelope = geometry.EnvelopeInternal;
        return new(new(envelope.MinX, envelope.MinY, 0), new(envelope.MaxX, envelope.MaxY, 0));
    }

    /// <summary>The points of a line, at height zero.</summary>
    public static Point3[] PointsOf(LineString line) => Array.ConvertAll(line.Coordinates, point => new Point3(point.X, point.Y, 0));

    /// <summary>The bytes that PostGIS takes in a COPY. Only a point keeps its height.</summary>
    public static byte[] ToEwkb(NtsGeometry geometry) =>
        geometry is Point { Z: not double.NaN } ? WriterWithHeight.Write(geometry) : WriterInPlan.Write(geometry);
}
