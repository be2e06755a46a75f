using NetTopologySuite.Geometries;
using Npgsql;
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
        await session.ExecuteAsync("savepoint transform");
        try
        {
            var moved = new List<Point3>(points.Count);
            foreach (var chunk in points.Chunk(PointsAtOnce))
            {
                var line = new LineString([.. chunk.Append(chunk[0]).Select(point => new Coordinate(point.X, point.Y))]);
                line.SRID = from;
                await using var command = new NpgsqlCommand("select st_transform($1, $2)", session.Connection)
                {
                    Parameters = { new() { Value = line }, new() { Value = to } },
                };
                var result = (LineString)(await command.ExecuteScalarAsync(session.Cancel))!;
                moved.AddRange(chunk.Zip(result.Coordinates, (point, place) => new Point3(place.X, place.Y, point.Z)));
            }

            return moved.All(point => double.IsFinite(point.X + point.Y)) ? [.. moved] : null;
        }
        catch (PostgresException error) when (error.SqlState == PostgresErrorCodes.InternalError)
        {
            await session.ExecuteAsync("rollback to savepoint transform");
            return null;
        }
    }

    /// <summary>The distance in metres over the ellipsoid between two points in WGS 84.</summary>
    public static Task<double> GroundDistanceAsync(this Session session, Point3 a, Point3 b) => session.SingleAsync<double>(
        "select st_distance(st_makepoint(@x1, @y1)::geography, st_makepoint(@x2, @y2)::geography)", new { x1 = a.X, y1 = a.Y, x2 = b.X, y2 = b.Y });
}
