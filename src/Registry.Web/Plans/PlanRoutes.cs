using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Web.Access;
using Registry.Web.Hosting;

namespace Registry.Web.Plans;

/// <summary>The routes that take a plan file and answer at once.</summary>
internal static class PlanRoutes
{
    public static void MapPlans(this RouteGroupBuilder api)
    {
        var plans = api.MapGroup("").WithTags("Plans");
        plans.MapPost("/inspections", InspectAsync).For(Role.Surveyor).TakesPlan().Produces<PlanInspection>()
            .WithSummary("Say what a plan file holds, and which options it is likely to need.");
        plans.MapPost("/checks", CheckAsync).For(Role.Surveyor).TakesPlan().Produces<PlanReport>()
            .WithQuery([(PlanOptions.Alone, "true to use no register: the parents are the file's outlines.")])
            .WithSummary("Examine a plan, and write nothing.");
        plans.MapPost("/registrations", RegisterAsync).For(Role.Registrar).TakesPlan().Produces<PlanReport>().Produces<PlanReport>(422)
            .WithSummary("Examine a plan, and register it if it passes.");
        plans.MapGet("/samples", Samples).For(Role.Surveyor).ExcludeFromDescription();
        plans.MapGet("/samples/{name}", SampleFile).For(Role.Surveyor).ExcludeFromDescription();
    }

    public static RouteHandlerBuilder TakesPlan(this RouteHandlerBuilder route) =>
        route.Accepts<Stream>("*/*").WithQuery(PlanOptions.Described).ProducesProblem(413).ProducesProblem(429);

    private static Task<IResult> InspectAsync(HttpContext http, PlanDesk desk) =>
        desk.ReceiveAsync(http, plan => Task.FromResult(ApiJson.Answer(ApiJson.Of(Inspection.Of(plan)))));

    private static Task<IResult> CheckAsync(HttpContext http, PlanDesk desk, LandRegister register, Telemetry tally) => desk.ReceiveAsync(
        http,
        async plan =>
        {
            var report = PlanOptions.IsSet(http.Request, PlanOptions.Alone)
                ? await LandRegister.CheckAloneAsync(plan, _ => Task.FromResult(register), http.RequestAborted)
                : await register.CheckAsync(plan, http.RequestAborted);
            return ApiJson.Answer(ApiJson.Of(tally.Counted(report)));
        },
        PlanOptions.Alone);

    private static Task<IResult> RegisterAsync(HttpContext http, PlanDesk desk, [AsParameters] Clerk clerk) =>
        desk.ReceiveAsync(http, clerk.LodgeAsync);

    private static IEnumerable<SampleEntry> Samples(BackOfficeOptions options) =>
        options.Samples.Select(sample => new SampleEntry(Path.GetFileName(sample.Path), sample.Story));

    private static IResult SampleFile(string name, BackOfficeOptions options) =>
        options.Samples.FirstOrDefault(sample => Path.GetFileName(sample.Path) == name) is { } sample
            ? Results.File(sample.Path, fileDownloadName: name)
            : Results.NotFound();
}
