using Registry.Dealings.Json;
using Registry.Web.Access;

namespace Registry.Web.Plans;

internal static class DealingRoutes
{
    public static void MapDealings(this RouteGroupBuilder api)
    {
        var dealings = api.MapGroup("").WithTags("Dealings").For(Role.Registrar);
        dealings.Map<TransferRequest>("/transfers", "Move a share of a unit from one party to another.");
        dealings.Map<EncumbranceRequest>("/encumbrances", "Lay a mortgage, caveat, lease, easement, covenant or responsibility on a unit.");
        dealings.Map<ReleaseRequest>("/releases", "Discharge, withdraw or end an encumbrance.");
        dealings.Map<DescriptionRequest>("/descriptions", "Change a unit's address, titles, use or description.");
        dealings.Map<SplitRequest>("/splits", "Cut a unit in two, at a height or along a line.");
        dealings.Map<MergeRequest>("/merges", "Consolidate units into one.");
        dealings.Map<CorrectionRequest>("/corrections", "Undo a mistaken dealing on which no other has built.");
    }

    private static void Map<T>(this RouteGroupBuilder dealings, string path, string summary)
        where T : DealingRequest =>
        dealings.MapPost(path, (T request, [AsParameters] Clerk clerk) => clerk.LodgeAsync(request.ToDealing()))
            .WithSummary(summary).Produces<PlanReport>().Produces<PlanReport>(422);
}
