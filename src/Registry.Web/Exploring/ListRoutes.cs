using System.ComponentModel;
using Registry.Data.Queries;
using Registry.Model;
using Registry.Web.Access;
using Registry.Web.Hosting;

namespace Registry.Web.Exploring;

/// <summary>Search, and the lists that lead from one record to another.</summary>
internal static class ListRoutes
{
    public static void MapLists(this RouteGroupBuilder api)
    {
        var lists = api.MapGroup("").WithTags("Lists").For(Role.Viewer);
        lists.MapGet("/search", SearchAsync).WithSummary("Plans, units and parties, by id, name, title or address.");
        lists.MapGet("/plans/{plan}/units", UnitsAsync).WithSummary("The units that a plan made, extinguished ones too.");
        lists.MapGet("/parties/{id:long}", PartyAsync).ProducesProblem(404).WithSummary("A party.");
        lists.MapGet("/parties/{id:long}/holdings", HoldingsAsync).WithSummary("All that a party holds, itself or through a group.");
        lists.MapGet("/dealings", DealingsAsync).WithSummary("The dealings, newest first.");
    }

    private static async Task<ListPage<SearchMatch>> SearchAsync(
        string q,
        [Description("true to look inside every text, even if some begin with this one.")] bool? anywhere,
        [AsParameters] ReadContext read,
        [AsParameters] Paging paging)
    {
        if (string.IsNullOrWhiteSpace(q))
        {
            throw new InputException("Give some text to search for.");
        }

        return paging.PageOf(await read.Register.SearchAsync(q.Trim(), anywhere == true, paging.Rows, read.AsOf, read.Cancel));
    }

    private static async Task<ListPage<PlanUnitEntry>> UnitsAsync(
        string plan, [AsParameters] ReadContext read, [AsParameters] Paging paging) =>
        paging.PageOf(await read.Register.PlanUnitsAsync(plan.Trim(), paging.Rows, read.AsOf, read.Cancel));

    private static async Task<PartyDetails> PartyAsync(long id, [AsParameters] ReadContext read) =>
        await read.Register.PartyAsync(id, read.AsOf, read.Cancel) ?? throw new ProblemException(404, $"The register has no party #{id}.");

    private static async Task<ListPage<PortfolioEntry>> HoldingsAsync(
        long id, [AsParameters] ReadContext read, [AsParameters] Paging paging) =>
        paging.PageOf(await read.Register.PortfolioAsync(id, paging.Rows, read.AsOf, read.Cancel));

    private static async Task<ListPage<DealingEntry>> DealingsAsync([AsParameters] ReadContext read, [AsParameters] Paging paging) =>
        paging.PageOf(await read.Register.DealingsAsync(paging.Rows, read.AsOf, read.Cancel));
}
