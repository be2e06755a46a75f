using NetTopologySuite.Geometries;
using Registry.Data.Shapes;
using Registry.Geometry;

namespace Registry.Data.Reading;

/// <summary>Coordinate reference systems, through PostGIS, which takes and gives easting or longitude first whatever the CRS.</summary>
internal static class Projections
{
    private const int PointsAtOnce = 250_000;

    /// <summary>A CRS's well-known text, or null when PostGIS does not have it.</summary>
    public static Task<string?> CrsTextAsync(this Session session, int srid) =>
        session.SingleAsync<string>("select srtext from public.spatial_ref_sys where srid = @srid", new { srid });

    /// <summary>Transforms points in plan, and keeps their heights. Null if one of them has no place in either CRS.</summary>
    public static async Task<Point3[]?> TransformAsync(this Session session, IReadOnlyList<Point3> points, int from, int to)
    {
        var moved = new List<Point3>(points.Count);
        foreach (var chunk in points.Chunk(PointsAtOnce))
        {
            // A line is the most compact list of points, but needs two.
            var line = Geometries.Line([.. chunk, chunk[0]], from);
            var result = await session.SingleAsync<LineString>("select internal.transform(@line, @to)", new { line, to });
            if (result is null)
            {
                return null;
            }

            moved.AddRange(chunk.Zip(Geometries.PointsOf(result), (point, place) => place with { Z = point.Z }));
        }

        return moved.All(point => double.IsFinite(point.X + point.Y)) ? [.. moved] : null;
    }
}
