using Registry.Data;

namespace Registry.Web.Hosting;

/// <summary>For a supervisor, whether the process lives; for a load balancer, whether it can reach the primary.</summary>
internal static class Health
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);
    private static readonly string[] Probes = [HttpMethods.Get, HttpMethods.Head];

    public static void MapHealth(this IEndpointRouteBuilder app)
    {
        var open = app.MapGroup("").AllowAnonymous().ExcludeFromDescription();
        open.ShortCircuit();
        open.MapMethods("/healthz", Probes, () => new { status = "alive" });
        open.MapMethods("/readyz", Probes, async (Database database) =>
        {
            using var patience = new CancellationTokenSource(Patience);
            try
            {
                return await database.OneAsync<bool>("select pg_is_in_recovery()", null, patience.Token)
                    ? throw new ProblemException(503, "The database is a standby, so it takes no dealings.")
                    : new { status = "ready" };
            }
            catch (OperationCanceledException)
            {
                throw new ProblemException(503, "The database did not answer in time.");
            }
        });
    }
}
