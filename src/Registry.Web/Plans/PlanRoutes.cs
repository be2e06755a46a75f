using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Dealings.Plans;
using Registry.Web.Access;
using Registry.Web.Hosting;
using Registry.Web.Requests;

namespace Registry.Web.Plans;

/// <summary>The routes that examine a plan file, and keep nothing.</summary>
internal static class PlanRoutes
{
    private const string Alone = "alone";

    public static void MapPlans(this RouteGroupBuilder api)
    {
        var plans = api.MapGroup("").WithTags("Plans");
        plans.MapPost("/inspections", InspectAsync).For(Role.Surveyor).TakesFile(QueryFields.OfPlans).Produces<PlanInspection>()
            .WithSummary("Say what a plan file holds, and which options it is likely to need.");
        plans.MapPost("/checks", CheckAsync).For(Role.Surveyor).TakesFile(QueryFields.OfPlans).Produces<PlanReport>()
            .WithQuery([(Alone, "true to use no register: the parents are the file's outlines.")])
            .WithSummary("Examine a plan, and write nothing.");
        plans.MapGet("/samples", Samples).For(Role.Surveyor).ExcludeFromDescription();
        plans.MapGet("/samples/{name}", SampleFile).For(Role.Surveyor).ExcludeFromDescription();
    }

    private static Task<IResult> InspectAsync(HttpContext http, Uploads uploads) =>
        uploads.ReceivePlanAsync(http, plan => Task.FromResult(ApiJson.Answer(ApiJson.Of(Inspection.Of(plan)))));

    private static Task<IResult> CheckAsync(HttpContext http, Uploads uploads, LandRegister register, Telemetry telemetry)
    {
        return uploads.ReceivePlanAsync(http, CheckPlanAsync, Alone);

        async Task<IResult> CheckPlanAsync(PlanRequest plan)
        {
            var report = QueryFields.IsSet(http.Request, Alone)
                ? await LandRegister.CheckAloneAsync(plan, _ => Task.FromResult(register), http.RequestAborted)
                : await register.CheckAsync(plan, http.RequestAborted);
            return ApiJson.Answer(ApiJson.Of(telemetry.Counted(report)));
        }
    }

    private static IEnumerable<SampleEntry> Samples(BackOfficeOptions options) =>
        options.Samples.Select(sample => new SampleEntry(Path.GetFileName(sample.Path), sample.Story));

    private static IResult SampleFile(string name, BackOfficeOptions options) =>
        options.Samples.FirstOrDefault(sample => Path.GetFileName(sample.Path) == name) is { } sample
            ? Results.File(sample.Path, fileDownloadName: name)
            : Results.NotFound();
}
