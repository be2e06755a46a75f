using System.Security.Claims;
using Microsoft.AspNetCore.Mvc;
using Registry.Dealings.Json;
using Registry.Model;
using Registry.Web.Access;
using Registry.Web.Hosting;
using Registry.Web.Plans;
using Registry.Web.Scenes;

namespace Registry.Web.Queue;

/// <summary>Plans that are kept, examined in the background, and passed from a surveyor to a registrar.</summary>
internal static class LodgementRoutes
{
    public static void MapLodgements(this RouteGroupBuilder api)
    {
        var all = api.MapGroup("/lodgements").WithTags("Lodgements").For(Role.Surveyor);
        all.MapPost("", AddAsync).TakesPlan().Produces<Lodgement>(201).WithSummary("Keep a plan file as a draft, and start to check it.");
        all.MapGet("", ListAsync).WithSummary("Your lodgements and, for a registrar, all that others have lodged.");

        var one = all.MapGroup("/{id:long}").ProducesProblem(404);
        one.MapGet("", ([AsParameters] Asked it) => it.Book.FindAsync(it.User, it.Id)).WithSummary("Its state, and that of any job.");
        one.MapGet("/file", FileAsync).Produces<Stream>(200, "application/octet-stream").WithSummary("The file as it was uploaded.");
        one.MapGet("/inspection", ([AsParameters] Asked it) => it.JsonAsync("inspection", "convert_to(inspection, 'UTF8')"))
            .Produces<PlanInspection>().WithSummary("What the file holds.");
        one.MapGet("/report", ([AsParameters] Asked it) => it.JsonAsync("report", "report"))
            .Produces<PlanReport>().WithSummary("The last report.");
        one.MapGet("/scene", ([AsParameters] Asked it) => it.JsonAsync("scene", "scene"))
            .Produces<DrawnScene>().WithSummary("The plan, its neighbours and its faults, as faces to draw.");
        one.MapGet("/report.html", PageAsync).Produces<string>(200, "text/html").WithSummary("The report and its 3D view, as one file.");

        var steps = one.MapGroup("").ProducesProblem(409);
        steps.MapDelete("", ([AsParameters] Asked it) => it.Book.DiscardAsync(it.User, it.Id)).WithSummary("Discard a draft.");
        steps.MapPost("/check", CheckAsync).WithQuery(PlanOptions.Described).WithSummary("Start to check it again, with these options.");
        steps.MapPost("/cancel", ([AsParameters] Asked it) => it.Book.CancelAsync(it.User, it.Id)).WithSummary("Stop its job.");
        steps.MapPost("/lodge", ([AsParameters] Asked it) => it.Book.LodgeAsync(it.User, it.Id)).WithSummary("Put a draft in the queue.");
        steps.MapPost("/withdraw", ([AsParameters] Asked it) => it.Book.WithdrawAsync(it.User, it.Id))
            .WithSummary("Take it out of the queue for good.");
        steps.MapPost("/register", ([AsParameters] Asked it) => it.Book.RegisterAsync(it.User, it.Id)).For(Role.Registrar)
            .WithSummary("Start to examine it afresh, and to register it if it passes.");
        steps.MapPost("/return", ReturnAsync).For(Role.Registrar).WithSummary("Send it back with a requisition.");
    }

    private static Task<IResult> AddAsync(HttpContext http, PlanDesk desk, LodgementBook book) => desk.ReceiveAsync(http, async plan =>
    {
        var added = await book.AddAsync(http.User, plan.File, OptionsOf(http.Request));
        return Results.Created($"/api/v1/lodgements/{added.Id}", added);
    });

    private static Task<Page<Lodgement>> ListAsync(ClaimsPrincipal user, LodgementBook book, string? state, [AsParameters] Paging paging) =>
        state is null or "draft" or "lodged" or "withdrawn" or "returned" or "registered"
            ? book.ListAsync(user, state, paging)
            : throw new InputException($"There is no state '{state}', only draft, lodged, withdrawn, returned and registered.");

    private static Task<Lodgement> CheckAsync([AsParameters] Asked it, HttpRequest request)
    {
        PlanOptions.Apply(new(new("", [])), request.QueryString.Value);
        return it.Book.CheckAsync(it.User, it.Id, OptionsOf(request));
    }

    private static Task<Lodgement> ReturnAsync([AsParameters] Asked it, Return asked) => string.IsNullOrWhiteSpace(asked.Requisition)
        ? throw new InputException("Say in the requisition what the surveyor must mend.")
        : it.Book.ReturnAsync(it.User, it.Id, asked.Requisition.Trim());

    private static async Task<IResult> FileAsync([AsParameters] Asked it) =>
        Results.File(await it.BytesAsync("file", "content"), fileDownloadName: (await it.Book.FindAsync(it.User, it.Id)).File);

    private static async Task<IResult> PageAsync([AsParameters] Asked it) => Results.File(
        ReportPage.Of(await it.BytesAsync("report", "report"), await it.BytesAsync("scene", "scene")),
        "text/html", $"lodgement-{it.Id}.html");

    private static string OptionsOf(HttpRequest request) => PlanOptions.Canonical(request.QueryString.Value);

    private sealed record Return(string Requisition);

    /// <summary>The lodgement that a request names, and who asks.</summary>
    private sealed record Asked([FromRoute(Name = "id")] long Id, ClaimsPrincipal User, LodgementBook Book)
    {
        public async Task<byte[]> BytesAsync(string what, string column) =>
            await Book.ReadAsync<byte[]>(User, Id, column) ?? throw new ProblemException(404, $"You have no {what} of lodgement {Id}.");

        public async Task<IResult> JsonAsync(string what, string column) => ApiJson.Answer(await BytesAsync(what, column));
    }
}
