using System.Text.Json;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Json;
using Registry.Dealings.Plans;
using Registry.Formats.Writing;
using Registry.Model.Plans;
using Registry.Web.Access;
using Registry.Web.Hosting;
using Registry.Web.Plans;

namespace Registry.Web.Requests;

/// <summary>Makes a route of each request in the catalogue.</summary>
internal static class DealingRoutes
{
    private const string DryRun = "dry-run";

    public static void MapDealings(this RouteGroupBuilder api)
    {
        api.MapGet("/dealing-types", () => DealingForm.All).WithTags("Dealings").For(Role.Viewer)
            .WithSummary("Every kind of dealing with its route and its fields, from which a form can be made.");
        foreach (var type in RequestCatalogue.All)
        {
            Map(api, type).WithTags(type.Record == typeof(PlanRequest) ? "Plans" : "Dealings").For(type.LeastRole())
                .WithSummary(type.About.Summary);
        }

        api.MapPost("/batches", BatchRoute.LodgeAsync).TakesJson(RequestSchemas.OfBatch).Gives<PlanReport>().ProducesProblem(429)
            .WithTags("Dealings").For(Role.Registrar).WithSummary(DealingBatch.Summary);
    }

    private static RouteHandlerBuilder Map(RouteGroupBuilder api, RequestType type)
    {
        var path = $"/{type.About.Route}";
        if (type.MainFile is null)
        {
            return api.MapPost(path, (HttpRequest http, [AsParameters] DealingSubmitter submitter) => FromJsonAsync(type, http, submitter))
                .TakesJson(document => RequestSchemas.Of(type, document)).Gives<PlanReport>();
        }

        var query = new QueryFields(type);
        if (type.Record == typeof(LoadRequest))
        {
            return api
                .MapPost(path, (HttpContext http, Uploads uploads, [AsParameters] DealingSubmitter submitter) =>
                    uploads.ReceiveAsync(http, query, load => LoadAsync(load, http.Request, submitter), DryRun))
                .TakesFile(query).WithQuery([(DryRun, "true to give the rejects, but register nothing.")])
                .Gives<LoadReport<EmbeddedJson>>();
        }

        return api
            .MapPost(path, (HttpContext http, Uploads uploads, [AsParameters] DealingSubmitter submitter) =>
                uploads.ReceiveAsync(http, query, async request => DealingSubmitter.Answer(await submitter.LodgeAsync(request))))
            .TakesFile(query).Gives<PlanReport>();
    }

    private static async Task<IResult> FromJsonAsync(RequestType type, HttpRequest http, DealingSubmitter submitter)
    {
        var request = type.Create(JsonFields.Read(await JsonFields.BodyOfAsync(http), type.Fields));
        return DealingSubmitter.Answer(await submitter.LodgeAsync(request));
    }

    private static async Task<IResult> LoadAsync(DealingRequest load, HttpRequest http, DealingSubmitter submitter)
    {
        var isDryRun = QueryFields.IsSet(http, DryRun);
        var report = isDryRun ? await submitter.Register.CheckAsync(load, submitter.Cancel) : await submitter.LodgeAsync(load);
        var rejects = report.Rejects is { Units.Count: > 0 } plan ? new EmbeddedJson(json => WriteRejects(json, plan)) : null;
        var answer = new LoadReport<EmbeddedJson>(report, ApiWording.Instance, rejects);
        return ApiJson.Answer(ApiJson.Of(answer), isDryRun ? StatusCodes.Status200OK : DealingSubmitter.StatusOf(report));
    }

    private static void WriteRejects(Utf8JsonWriter json, Plan rejects)
    {
        using var geoJson = new MemoryStream();
        RejectsFile.Write(rejects, geoJson);
        json.WriteRawValue(geoJson.ToArray());
    }

    private static RouteHandlerBuilder Gives<T>(this RouteHandlerBuilder route) => route.Produces<T>().Produces<T>(422);
}
