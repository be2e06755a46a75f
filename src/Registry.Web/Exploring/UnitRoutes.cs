using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using NetTopologySuite.Geometries.Utilities;
using Registry.Data.Queries;
using Registry.Data.Reading;
using Registry.Dealings;
using Registry.Geometry.Shapes;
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

    private static Task<UnitRecord> ShowAsync([AsParameters] UnitPath unit, [AsParameters] Question question) =>
        question.AskAsync(session => session.ShowAsync(unit.Id, question.AsOf).OrNotFoundAsync());

    private static Task<UnitHistory> HistoryAsync([AsParameters] UnitPath unit, [AsParameters] Question question) =>
        question.AskAsync(session => session.HistoryAsync(unit.Id, question.AsOf).OrNotFoundAsync());

    /// <summary>A unit that touches this one lies on each side where it does so; any other, on each side where it has a part.</summary>
    private static async Task<Page<Neighbour>> NeighboursAsync(
        [AsParameters] UnitPath unit, [AsParameters] Question question, [AsParameters] Paging paging) =>
        await question.PageAsync<Neighbour>(
        """
        with touching as (select neighbour_id as id, direction from report.neighbour_as_of(@Recorded) where unit_id = @subject),
        stacked as (select unit_id as id, direction, lower, upper from report.above_and_below(@subject, @Recorded))
        select id, regexp_replace(sides, ', (\w+)$', ' and \1') as direction, touches, lower, upper,
            (select string_agg(o.party, '; ' order by o.party) from report.ownership_as_of(@Recorded) o where o.unit_id = near.id) as owners
        from (
            select id, string_agg(distinct side, ', ' order by side) as sides, count(t.id) > 0 as touches,
                case when every(s.lower is not null) then min(s.lower) end as lower,
                case when every(s.upper is not null) then max(s.upper) end as upper
            from touching t full join stacked s using (id), string_to_table(coalesce(t.direction, s.direction), ' and ') side
            group by id
        ) near
        order by touches desc, direction, lower desc, id
        """,
        paging,
        await question.AskAsync(session => session.SpellingAsync(unit.Id, question.AsOf).OrNotFoundAsync()));

    private static Task<Outline[]> OutlinesAsync([AsParameters] UnitPath unit, [AsParameters] Question question) =>
        question.AskAsync<Outline[]>(async session =>
        {
            var id = await session.SpellingAsync(unit.Id, question.AsOf).OrNotFoundAsync();
            var spaces = await session.SpacesAsync([UnitId.Parse(id)], question.AsOf);
            return [.. spaces.SelectMany(space => space.Parts).Select(part => new Outline([.. RingsOf(part.Solid)]))];
        });

    private static IEnumerable<IReadOnlyList<Corner>> RingsOf(Geometry.Solid solid) => solid.Shape is Prism prism
        ? prism.Rings.Select(ring => ring.Corners)
        : LinearComponentExtracter.GetLines(solid.Footprint)
            .Select(ring => ring.Coordinates.SkipLast(1).Select(corner => new Corner(corner.X, corner.Y)).ToList());

    private static Task<Location> AtAsync(double e, double n, double? h, [AsParameters] Question question, LandRegister register) =>
        double.IsFinite(e + n + (h ?? 0))
            ? register.AtAsync(e, n, h, question.AsOf, question.Cancel)
            : throw new InputException("e, n and h must be finite numbers.");

    private sealed record UnitPath([FromRoute(Name = "plan")] string Plan, [FromRoute(Name = "name")] string Name, HttpContext Http)
    {
        // No id begins or ends with a space, so one can follow a name of "." or "..", which a path would otherwise lose.
        public UnitId Id => new(NameAsSent().Trim(), Plan.Trim());

        // ASP.NET Core decodes all of a path but its slashes, so only the path as it was sent tells a slash from the text %2F.
        private string NameAsSent()
        {
            var segments = Http.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget.Split('?')[0].Split('/');
            return Uri.UnescapeDataString(string.Join('/', segments.TakeLast(Name.Split('/').Length)));
        }
    }

    private sealed record Neighbour(string Id, string Direction, bool Touches, double? Lower, double? Upper, string? Owners);

    /// <summary>A corner's bulge is the tangent of a quarter of the sweep of the side that leaves it.</summary>
    private sealed record Outline(IReadOnlyList<IReadOnlyList<Corner>> Rings);
}
