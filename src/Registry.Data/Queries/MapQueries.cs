using System.ComponentModel.DataAnnotations;
using NetTopologySuite.Geometries;
using Registry.Data.Shapes;
using Registry.Geometry;
using Registry.Model.Records;
using Registry.Model.Units;

namespace Registry.Data.Queries;

/// <summary>The register's CRS, and its extent as west, south, east and north.</summary>
internal sealed record RegisterOverview(string? Crs, [property: Length(4, 4)] double[]? Extent);

/// <summary>What a map or a 3D view needs to know about where units lie. They go by recorded time only.</summary>
internal static class MapQueries
{
    /// <summary>The extent of a large register comes from its statistics, since measuring it would read every row.</summary>
    public static async Task<RegisterOverview> OverviewAsync(this Session session)
    {
        var crs = await session.SingleAsync<string>("select value from report.settings where name = 'crs'");
        var extent = await session.SingleAsync<double[]>(
            """
            select array[st_xmin(box), st_ymin(box), st_xmax(box), st_ymax(box)]
            from coalesce(
                (select st_estimatedextent('ladm', 'la_spatial_unit', 'footprint')
                 from pg_class where oid = 'ladm.la_spatial_unit'::regclass and reltuples > 200000),
                (select st_extent(footprint) from ladm.la_spatial_unit where end_dealing is null)) box
            where box is not null
            """);
        return new(crs, extent);
    }

    /// <summary>A Mapbox vector tile.</summary>
    public static async Task<byte[]> TileAsync(this Session session, int zoom, int x, int y, AsOf asOf) =>
        await session.SingleAsync<byte[]>("select ladm.map_tile(@zoom, @x, @y, @Recorded)", new { zoom, x, y, asOf.Recorded }) ?? [];

    /// <summary>The units in a box at any height, with those nearest its middle first.</summary>
    public static async Task<List<UnitId>> UnitsNearAsync(this Session session, Box box, int maxUnits, AsOf asOf)
    {
        if (box.IsEmpty)
        {
            return [];
        }

        // The test of end_dealing is always true, but lets the planner use both partial indexes.
        var ids = await session.ListAsync<string>(
            """
            select unit_id from ladm.la_spatial_unit
            where footprint && @area and (end_dealing is null or end_dealing is not null)
                and ladm.in_force(begin_dealing, end_dealing, @Recorded, null)
            group by unit_id
            order by min(footprint <#> @middle), unit_id
            limit @maxUnits
            """,
            new { area = Geometries.Rectangle(box), middle = new Point(box.Centre.X, box.Centre.Y), maxUnits, asOf.Recorded });
        return ids.ConvertAll(UnitId.Parse);
    }
}
