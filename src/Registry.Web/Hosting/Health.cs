using Registry.Dealings;

namespace Registry.Web.Hosting;

internal sealed record HealthAnswer(string Status);

/// <summary>For a supervisor, whether the process is alive; for a load balancer, whether it can reach the primary.</summary>
internal static class Health
{
    private static readonly TimeSpan ReadinessTimeout = TimeSpan.FromSeconds(3);
    private static readonly string[] Methods = [HttpMethods.Get, HttpMethods.Head];

    public static void MapHealth(this IEndpointRouteBuilder app)
    {
        var open = app.MapGroup("").AllowAnonymous().ExcludeFromDescription();
        open.ShortCircuit();
        open.MapMethods("/healthz", Methods, () => new HealthAnswer("alive"));
        open.MapMethods("/readyz", Methods, ReadyAsync);
    }

    private static async Task<HealthAnswer> ReadyAsync(LandRegister register)
    {
        using var timeout = new CancellationTokenSource(ReadinessTimeout);
        try
        {
            if (await register.Office.IsStandbyAsync(timeout.Token))
            {
                throw new ProblemException(503, "The database is a standby, so it takes no dealings.");
            }

            return new("ready");
        }
        catch (OperationCanceledException)
        {
            throw new ProblemException(503, "The database did not answer in time.");
        }
    }
}
