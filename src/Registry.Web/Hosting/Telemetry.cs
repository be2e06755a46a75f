using System.Diagnostics.Metrics;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using Registry.Dealings;

namespace Registry.Web.Hosting;

/// <summary>Logs as lines of JSON, and metrics for the collector that OpenTelemetry's own variables name, if they name one.</summary>
internal sealed class Telemetry(IMeterFactory meters)
{
    public const string MeterName = "Registry";

    private readonly Counter<long> reports =
        meters.Create(MeterName).CreateCounter<long>("registry.reports", "{report}", "Checks and dealings, by outcome.");

    public Report Counted(Report report)
    {
        var outcome = report switch
        {
            { Accepted: false } => "refused",
            { Repeated: true } => "repeated",
            { Dealings: [] } => "passed",
            _ => "committed",
        };
        reports.Add(1, new KeyValuePair<string, object?>("outcome", outcome));
        return report;
    }
}

internal static class TelemetrySetup
{
    public static void AddTelemetry(this WebApplicationBuilder builder, bool logsRequests)
    {
        builder.Services.AddSingleton<Telemetry>();
        builder.Logging.ClearProviders()
            .AddFilter("Microsoft", LogLevel.Warning)
            .AddFilter("Microsoft.AspNetCore.DataProtection", LogLevel.Error)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.Critical)
            .AddFilter("Registry.Web.Access", LogLevel.Warning)
            .SetMinimumLevel(logsRequests ? LogLevel.Information : LogLevel.Warning)
            .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            .AddJsonConsole(json =>
            {
                json.UseUtcTimestamp = true;
                json.TimestampFormat = "O";
            });

        var settings = builder.Configuration;
        if ((settings["OTEL_EXPORTER_OTLP_ENDPOINT"] ?? settings["OTEL_EXPORTER_OTLP_METRICS_ENDPOINT"]) is [_, ..])
        {
            builder.Services.AddOpenTelemetry().ConfigureResource(source => source.AddService("registry")).WithMetrics(metrics => metrics
                .AddMeter(Telemetry.MeterName, "Microsoft.AspNetCore.Hosting", "Npgsql", "System.Runtime")
                .AddOtlpExporter());
        }
    }
}
