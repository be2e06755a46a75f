using System.Security.Claims;
using Microsoft.AspNetCore.Mvc;
using Registry.Data.Office;
using Registry.Dealings.Json;
using Registry.Model;
using Registry.Web.Access;
using Registry.Web.Hosting;
using Registry.Web.Plans;
using Registry.Web.Requests;

namespace Registry.Web.Queue;

/// <summary>Plans that are kept, examined in the background, and passed from a surveyor to a registrar.</summary>
internal static class LodgementRoutes
{
    public static void MapLodgements(this RouteGroupBuilder api)
    {
        var all = api.MapGroup("/lodgements").WithTags("Lodgements").For(Role.Surveyor);
        all.MapPost("", AddAsync).TakesFile(QueryFields.OfPlans).Produces<Lodgement>(201)
            .WithSummary("Keep a plan file as a draft, and start to check it.");
        all.MapGet("", ListAsync).WithSummary("Your lodgements and, for a registrar, all that others have lodged.");

        var one = all.MapGroup("/{id:long}").ProducesProblem(404);
        one.MapGet("", ([AsParameters] LodgementPath path) => path.Steps.FindAsync(path.User, path.Id))
            .WithSummary("Its state, and that of any job.");
        one.MapGet("/file", FileAsync).Produces<Stream>(200, "application/octet-stream").WithSummary("The file as it was uploaded.");
        one.MapGet("/inspection", ([AsParameters] LodgementPath path) => JsonAsync(path, LodgementContent.Inspection))
            .Produces<PlanInspection>().WithSummary("What the file holds.");
        one.MapGet("/report", ([AsParameters] LodgementPath path) => JsonAsync(path, LodgementContent.Report))
            .Produces<PlanReport>().WithSummary("The last report.");
        one.MapGet("/scene", ([AsParameters] LodgementPath path) => JsonAsync(path, LodgementContent.Scene))
            .Produces<Scene>().WithSummary("The plan, its neighbours and its faults, as faces to draw.");
        one.MapGet("/report.html", PageAsync).Produces<string>(200, "text/html").WithSummary("The report and its 3D view, as one file.");

        var steps = one.MapGroup("").ProducesProblem(409);
        steps.MapDelete("", ([AsParameters] LodgementPath path) => path.Steps.DiscardAsync(path.User, path.Id))
            .WithSummary("Discard a draft.");
        steps.MapPost("/check", CheckAsync).WithQuery(QueryFields.OfPlans.Described)
            .WithSummary("Start to check it again, with these options.");
        steps.MapPost("/cancel", ([AsParameters] LodgementPath path) => path.Steps.CancelAsync(path.User, path.Id))
            .WithSummary("Stop its job.");
        steps.MapPost("/lodge", ([AsParameters] LodgementPath path) => path.Steps.LodgeAsync(path.User, path.Id))
            .WithSummary("Put a draft in the queue.");
        steps.MapPost("/withdraw", ([AsParameters] LodgementPath path) => path.Steps.WithdrawAsync(path.User, path.Id))
            .WithSummary("Take it out of the queue for good.");
        steps.MapPost("/register", ([AsParameters] LodgementPath path) => path.Steps.RegisterAsync(path.User, path.Id)).For(Role.Registrar)
            .WithSummary("Start to examine it afresh, and to register it if it passes.");
        steps.MapPost("/return", ReturnAsync).For(Role.Registrar).WithSummary("Send it back with a requisition.");
    }

    private static Task<IResult> AddAsync(HttpContext http, Uploads uploads, LodgementSteps steps) =>
        uploads.ReceivePlanAsync(http, async plan =>
        {
            var added = await steps.AddAsync(UserOf(http.User), plan.File.Name, plan.File.Content, OptionsOf(http.Request));
            return Results.Created($"/api/v1/lodgements/{added.Id}", added);
        });

    private static Task<ListPage<Lodgement>> ListAsync(
        ClaimsPrincipal user, LodgementSteps steps, string? state, [AsParameters] Paging paging)
    {
        if (state is not (null or "draft" or "lodged" or "withdrawn" or "returned" or "registered"))
        {
            throw new InputException($"There is no state '{state}', only draft, lodged, withdrawn, returned and registered.");
        }

        return steps.ListAsync(UserOf(user), state, paging);
    }

    private static async Task<Lodgement> CheckAsync([AsParameters] LodgementPath path, HttpRequest request)
    {
        QueryFields.OfPlans.Validate(request.QueryString.Value);

        // A lodged plan's options must not change, and an earlier release may have stored the same ones in another order.
        var stored = (await path.Steps.FindAsync(path.User, path.Id)).Options;
        var options = OptionsOf(request);
        return await path.Steps.CheckAsync(path.User, path.Id, options == QueryFields.OfPlans.Canonical(stored) ? stored : options);
    }

    private static Task<Lodgement> ReturnAsync([AsParameters] LodgementPath path, ReturnRequest request)
    {
        if (string.IsNullOrWhiteSpace(request.Requisition))
        {
            throw new InputException("Say in the requisition what the surveyor must mend.");
        }

        return path.Steps.ReturnAsync(path.User, path.Id, request.Requisition.Trim());
    }

    private static async Task<IResult> FileAsync([AsParameters] LodgementPath path)
    {
        var content = await path.ContentAsync(LodgementContent.File);
        var lodgement = await path.Steps.FindAsync(path.User, path.Id);
        return Results.File(content, fileDownloadName: lodgement.File);
    }

    private static async Task<IResult> JsonAsync(LodgementPath path, LodgementContent content) =>
        ApiJson.Answer(await path.ContentAsync(content));

    private static async Task<IResult> PageAsync([AsParameters] LodgementPath path)
    {
        var report = await path.ContentAsync(LodgementContent.Report);
        var scene = await path.ContentAsync(LodgementContent.Scene);
        return Results.File(ReportPage.Of(report, scene), "text/html", $"lodgement-{path.Id}.html");
    }

    private static string OptionsOf(HttpRequest request) => QueryFields.OfPlans.Canonical(request.QueryString.Value);

    private static LodgementUser UserOf(ClaimsPrincipal user) => new(user.Name(), user.Role() >= Role.Registrar);

    /// <summary>The lodgement that a request's path names, and who asks.</summary>
    private sealed record LodgementPath([FromRoute(Name = "id")] long Id, ClaimsPrincipal Principal, LodgementSteps Steps)
    {
        public LodgementUser User => UserOf(Principal);

        public Task<byte[]> ContentAsync(LodgementContent content) => Steps.ContentAsync(User, Id, content);
    }
}

internal sealed record ReturnRequest(string Requisition);
