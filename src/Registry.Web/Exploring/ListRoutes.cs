using System.ComponentModel;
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

    private static Task<Page<Match>> SearchAsync(
        string q,
        [Description("true to look inside every text, even if some begin with this one.")] bool? anywhere,
        [AsParameters] Question question,
        [AsParameters] Paging paging) =>
        string.IsNullOrWhiteSpace(q) ? throw new InputException("Give some text to search for.") : question.PageAsync<Match>(
            $"select kind, id, label, detail from ladm.search(@subject, {anywhere == true}, @Offset + @Rows, @Recorded)", paging, q.Trim());

    private static Task<Page<PlanUnit>> UnitsAsync(string plan, [AsParameters] Question question, [AsParameters] Paging paging) =>
        question.PageAsync<PlanUnit>(
            """
            select u.id, u.class, u.area, u.volume, ladm.in_force(u.begin_dealing, u.end_dealing, @Recorded, null) as iscurrent,
                (select string_agg(o.party, '; ' order by o.party) from report.ownership_as_of(@Recorded) o
                where o.unit_id = u.id) as owners
            from (
                select distinct on (length(name), name) * from ladm.la_baunit
                where plan_id in (@subject, (select id from ladm.plan where lookup_key = upper(@subject) and end_dealing is null))
                    and (@Recorded is null or ladm.had_happened(begin_dealing, @Recorded, null))
                order by length(name), name, begin_dealing desc
            ) u
            order by length(u.name), u.name
            """,
            paging,
            plan.Trim());

    private static async Task<Party> PartyAsync(long id, [AsParameters] Question question) =>
        await question.AskAsync(session => session.SingleAsync<Party>(
            """
            select party_id as id, party as name, type, external_id as externalid, members
            from report.party_as_of(@Recorded) where party_id = @id
            """,
            new { id, question.AsOf.Recorded }))
        ?? throw new ProblemException(404, $"The register has no party #{id}.");

    private static Task<Page<Holding>> HoldingsAsync(long id, [AsParameters] Question question, [AsParameters] Paging paging) =>
        question.PageAsync<Holding>(
            """
            select unit_id as unit, interest, share, through, class, area, volume
            from report.portfolio(@subject, @Recorded) order by 1, 2, 4
            """,
            paging,
            $"#{id}");

    private static Task<Page<DealingEntry>> DealingsAsync([AsParameters] Question question, [AsParameters] Paging paging) =>
        question.PageAsync<DealingEntry>(
            """
            select number, kind, summary, recorded_at as recorded, effective_at as effective, lodged_by as lodgedby, reason,
                corrected_by as correctedby, hash
            from report.dealing_as_of(@Recorded) order by number desc
            """,
            paging);

    private sealed record Match(string Kind, string Id, string Label, string? Detail);

    private sealed record PlanUnit(string Id, string Class, double? Area, double? Volume, bool IsCurrent, string? Owners);

    private sealed record Party(long Id, string Name, string Type, string? ExternalId, string? Members);

    private sealed record Holding(string Unit, string Interest, string? Share, string? Through, string Class, double? Area, double? Volume);

    private sealed record DealingEntry(
        long Number, string Kind, string Summary, DateTime Recorded, DateTime Effective, string LodgedBy, string? Reason, long? CorrectedBy,
        string Hash);
}
