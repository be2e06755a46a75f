using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Hosting;
using Registry.Dealings;
using Registry.Web.Access;
using Registry.Web.Plans;
using Registry.Web.Queue;
using Registry.Web.Requests;

namespace Registry.Web.Hosting;

/// <summary>Puts the application together.</summary>
internal static class Services
{
    /// <summary>Room for a deed inside a dealing's JSON. Only a plan file may be larger.</summary>
    private const int MaxBodyBytes = 30_000_000;

    public static WebApplication Build(BackOfficeOptions options, LandRegister register)
    {
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(Services).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
            EnvironmentName = "Production",
            Args = ["--hostBuilder:reloadConfigOnChange=false"],
        });
        builder.WebHost.UseKestrelHttpsConfiguration().UseUrls(options.Urls).ConfigureKestrel(server =>
        {
            server.AddServerHeader = false;
            server.Limits.MaxRequestBodySize = MaxBodyBytes;
        });
        builder.AddTelemetry(options.LogsRequests);
        builder.Services
            .AddSingleton(options).AddSingleton(register).AddSingleton(register.Office)
            .AddSingleton<CheckSlots>().AddSingleton<Uploads>()
            .AddSingleton<LodgementSteps>().AddSingleton<JobSignal>().AddHostedService<LodgementWorker>()
            .AddAccess(options)
            .AddProblemDetails()
            .AddResponseCompression(compression => compression.MimeTypes = ["text/css", "text/javascript", "application/json"])
            .AddOpenApi(ApiDescription.Complete)
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json => ConfigureJson(json.SerializerOptions));
        return builder.Build();
    }

    /// <summary>A misspelt member must not be taken for an absent one: a transfer without its share moves everything.</summary>
    private static void ConfigureJson(JsonSerializerOptions json)
    {
        json.TypeInfoResolverChain.Insert(0, ApiJson.Types);
        json.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        json.AllowDuplicateProperties = false;
        json.RespectNullableAnnotations = true;
        json.RespectRequiredConstructorParameters = true;
        json.NumberHandling = JsonNumberHandling.Strict;
        json.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));
    }
}
