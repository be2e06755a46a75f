using System.Globalization;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Units;
using Registry.Web.Access;
using Registry.Web.Hosting;
using Registry.Web.Scenes;

namespace Registry.Web.Exploring;

/// <summary>The register as something to draw, in plan and in 3D.</summary>
internal static class ViewRoutes
{
    private const string TileType = "application/vnd.mapbox-vector-tile";

    public static void MapViews(this RouteGroupBuilder api)
    {
        var views = api.MapGroup("").WithTags("Views").For(Role.Viewer);
        views.MapGet("/register", OverviewAsync).WithSummary("The register's CRS, and its extent as west, south, east and north.");
        views.MapGet("/tiles/{zoom:int:range(0,24)}/{x:int}/{y:int}", TileAsync).Produces<Stream>(200, TileType)
            .WithSummary("A vector tile in the register's CRS, 2^(24 - zoom) metres wide. x counts east from its origin, and y north.");
        views.MapGet("/scene", SceneAsync).Produces<DrawnScene>()
            .WithSummary("The faces of a unit or a plan with its surroundings, or of all that lies in a bbox (west,south,east,north).");
    }

    /// <summary>The extent of a large register comes from its statistics, since measuring it would read every row.</summary>
    private static Task<Overview> OverviewAsync([AsParameters] Question question) => question.AskAsync(async session => new Overview(
        await session.SingleAsync<string>("select value from report.settings where name = 'crs'"),
        await session.SingleAsync<double[]>(
            """
            select array[st_xmin(box), st_ymin(box), st_xmax(box), st_ymax(box)]
            from coalesce(
                (select st_estimatedextent('ladm', 'la_spatial_unit', 'footprint')
                 from pg_class where oid = 'ladm.la_spatial_unit'::regclass and reltuples > 200000),
                (select st_extent(footprint) from ladm.la_spatial_unit where end_dealing is null)) box
            where box is not null
            """)));

    private static async Task<IResult> TileAsync(int zoom, int x, int y, [AsParameters] Question question) => Results.Bytes(
        await question.AskAsync(session =>
            session.SingleAsync<byte[]>(
                "select ladm.map_tile(@zoom, @x, @y, @Recorded)", new { zoom, x, y, question.AsOf.Recorded })) ?? [],
        TileType);

    private static Task<IResult> SceneAsync(string? unit, string? plan, string? bbox, [AsParameters] Question question) =>
        question.AskAsync(async session =>
        {
            var subjects = (unit, plan, bbox) switch
            {
                ({ }, null, null) => [UnitId.Parse(await session.SpellingAsync(UnitId.Parse(unit), question.AsOf).OrNotFoundAsync())],
                (null, { }, null) => await session.SelectUnitsAsync(plan, [], null, question.AsOf),
                (null, null, { }) => [],
                _ => throw new InputException("Give exactly one of unit, plan and bbox."),
            };
            var scene = await SceneBuilder.OfAsync(session, subjects, bbox is null ? null : Area(bbox), question.AsOf);
            return ApiJson.Answer(ApiJson.Of(scene));
        });

    private static Box Area(string bbox)
    {
        var numbers = Array.ConvertAll(
            bbox.Split(','), text => double.TryParse(text, CultureInfo.InvariantCulture, out var n) ? n : double.NaN);
        return numbers is [var west, var south, var east, var north] && numbers.All(double.IsFinite)
            ? Box.Around(new Point3(west, south, 0), new Point3(east, north, 0))
            : throw new InputException("A bbox is four numbers: west,south,east,north.");
    }

    private sealed record Overview(string? Crs, double[]? Extent);
}
