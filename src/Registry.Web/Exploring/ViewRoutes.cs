using System.Globalization;
using Registry.Data.Queries;
using Registry.Dealings.Json;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Units;
using Registry.Web.Access;
using Registry.Web.Hosting;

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
        views.MapGet("/scene", SceneAsync).Produces<Scene>()
            .WithSummary("The faces of a unit or a plan with its surroundings, or of all that lies in a bbox (west,south,east,north).");
    }

    private static Task<RegisterOverview> OverviewAsync([AsParameters] ReadContext read) =>
        read.Register.OverviewAsync(read.AsOf, read.Cancel);

    private static async Task<IResult> TileAsync(int zoom, int x, int y, [AsParameters] ReadContext read) =>
        Results.Bytes(await read.Register.TileAsync(zoom, x, y, read.AsOf, read.Cancel), TileType);

    private static async Task<IResult> SceneAsync(string? unit, string? plan, string? bbox, [AsParameters] ReadContext read)
    {
        var scene = (unit, plan, bbox) switch
        {
            (not null, null, null) => await read.Register.SceneOfUnitAsync(UnitId.Parse(unit), read.AsOf, read.Cancel).OrNotFoundAsync(),
            (null, not null, null) => await read.Register.SceneOfPlanAsync(plan, read.AsOf, read.Cancel),
            (null, null, not null) => await read.Register.SceneOfAreaAsync(Area(bbox), read.AsOf, read.Cancel),
            _ => throw new InputException("Give exactly one of unit, plan and bbox."),
        };
        return ApiJson.Answer(ApiJson.Of(scene));
    }

    private static Box Area(string bbox)
    {
        var numbers = Array.ConvertAll(
            bbox.Split(','), text => double.TryParse(text, CultureInfo.InvariantCulture, out var n) ? n : double.NaN);
        return numbers is [var west, var south, var east, var north] && numbers.All(double.IsFinite)
            ? Box.Around(new Point3(west, south, 0), new Point3(east, north, 0))
            : throw new InputException("A bbox is four numbers: west,south,east,north.");
    }
}
