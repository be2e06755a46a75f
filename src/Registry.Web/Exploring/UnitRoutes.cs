using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Registry.Data.Queries;
using Registry.Dealings.Questions;
using Registry.Model;
using Registry.Model.Records;
using Registry.Model.Units;
using Registry.Web.Access;
using Registry.Web.Hosting;

namespace Registry.Web.Exploring;

/// <summary>What the register holds on one unit. A unit's name may hold slashes, so it ends each path.</summary>
internal static class UnitRoutes
{
    public static void MapUnits(this RouteGroupBuilder api)
    {
        var units = api.MapGroup("").WithTags("Units").For(Role.Viewer).ProducesProblem(404);
        units.MapGet("/units/{plan}/{**name}", ShowAsync).WithSummary("A unit, with its owners, encumbrances, parents and children.");
        units.MapGet("/histories/{plan}/{**name}", HistoryAsync).WithSummary("A unit's dealings and lineage.");
        units.MapGet("/neighbours/{plan}/{**name}", NeighboursAsync).WithSummary("The units above, below and beside one.");
        units.MapGet("/outlines/{plan}/{**name}", OutlinesAsync).WithSummary("The outline in plan of each part of a unit.");
        units.MapGet("/at", AtAsync).WithSummary("Whose space a point is or, without a height, a whole vertical line.");
    }

    private static Task<UnitRecord> ShowAsync([AsParameters] UnitPath unit, [AsParameters] ReadContext read) =>
        read.Register.ShowAsync(unit.Id, read.AsOf, read.Cancel).OrNotFoundAsync();

    private static Task<UnitHistory> HistoryAsync([AsParameters] UnitPath unit, [AsParameters] ReadContext read) =>
        read.Register.HistoryAsync(unit.Id, read.AsOf, read.Cancel).OrNotFoundAsync();

    private static async Task<ListPage<NeighbourEntry>> NeighboursAsync(
        [AsParameters] UnitPath unit, [AsParameters] ReadContext read, [AsParameters] Paging paging) =>
        paging.PageOf(await read.Register.NeighboursAsync(unit.Id, paging.Rows, read.AsOf, read.Cancel).OrNotFoundAsync());

    private static Task<PartOutline[]> OutlinesAsync([AsParameters] UnitPath unit, [AsParameters] ReadContext read) =>
        read.Register.OutlinesAsync(unit.Id, read.AsOf, read.Cancel).OrNotFoundAsync();

    private static Task<Location> AtAsync(double e, double n, double? h, [AsParameters] ReadContext read)
    {
        if (!double.IsFinite(e + n + (h ?? 0)))
        {
            throw new InputException("e, n and h must be finite numbers.");
        }

        return read.Register.AtAsync(e, n, h, read.AsOf, read.Cancel);
    }

    private sealed record UnitPath([FromRoute(Name = "plan")] string Plan, [FromRoute(Name = "name")] string Name, HttpContext Http)
    {
        // A path loses a name of "." or "..", so a client adds a space after it. No id begins or ends with a space.
        public UnitId Id => new(NameAsSent().Trim(), Plan.Trim());

        // ASP.NET Core decodes all of a path but its slashes, so only the path as it was sent tells a slash from the text %2F.
        private string NameAsSent()
        {
            var segments = Http.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget.Split('?')[0].Split('/');
            return Uri.UnescapeDataString(string.Join('/', segments.TakeLast(Name.Split('/').Length)));
        }
    }
}
