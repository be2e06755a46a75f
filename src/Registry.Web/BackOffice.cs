using System.Net.Sockets;
using Microsoft.Extensions.Hosting;
using Npgsql;
using Registry.Dealings;
using Registry.Model;
using Registry.Web.Access;
using Registry.Web.Exploring;
using Registry.Web.Hosting;
using Registry.Web.Plans;
using Registry.Web.Queue;
using Registry.Web.Requests;

namespace Registry.Web;

/// <summary>The pages and the HTTP API of one register. Any number of these may serve it at once.</summary>
public sealed class BackOffice : IAsyncDisposable
{
    /// <summary>A process has three pools (questions, dealings and the office), and PostgreSQL allows 100 connections by default.</summary>
    private const int ConnectionsInPool = 12;

    private readonly LandRegister register;
    private readonly WebApplication app;

    private BackOffice(BackOfficeOptions options, LandRegister register)
    {
        this.register = register;
        app = Services.Build(options, register);
        app.UseSecurityHeaders().UseProblems().UseResponseCompression().UseRouting().UseUnrouted();
        app.UseAuthentication().UseAuthorization();
        app.MapOpenApi().AllowAnonymous();
        app.MapHealth();
        app.MapSession();

        var api = app.MapGroup("/api/v1").AddEndpointFilter<ForgeryGuard>().AddEndpointFilter<QueryGuard>()
            .ProducesProblem(400).ProducesProblem(401).ProducesProblem(403);
        api.MapPlans();
        api.MapLodgements();
        api.MapDealings();
        api.MapUnits();
        api.MapLists();
        api.MapSources();
        api.MapViews();
        api.MapAccounts();
        app.MapAssets();
    }

    /// <summary>What to tell the user if the program was built without its pages, or else null. The API does not need them.</summary>
    public static string? LackOfPages => Pages.AreBundled ? null : Pages.NotBundled;

    public IReadOnlyList<string> Urls => [.. app.Urls];

    public AccountBook Accounts => app.Services.GetRequiredService<AccountBook>();

    internal IServiceProvider Parts => app.Services;

    public static async Task<BackOffice> StartAsync(BackOfficeOptions options, CancellationToken cancel = default)
    {
        var connection = new NpgsqlConnectionStringBuilder(options.ConnectionString);
        if (!connection.ShouldSerialize("Maximum Pool Size"))
        {
            connection.MaxPoolSize = Math.Max(ConnectionsInPool, 2 * options.MostChecks);
        }

        var office = new BackOffice(options, await LandRegister.OpenAsync(connection.ConnectionString, cancel));
        try
        {
            await office.app.StartAsync(cancel);
            return office;
        }
        catch (Exception error)
            when (error is IOException or SocketException or InvalidOperationException or FormatException or ArgumentException)
        {
            await office.DisposeAsync();
            throw new InputException($"Cannot listen on {options.Urls}: {error.GetBaseException().Message}", error);
        }
    }

    /// <summary>Serves until it is cancelled or the process is told to end, and lets the requests in progress finish.</summary>
    public Task RunAsync(CancellationToken cancel) => app.WaitForShutdownAsync(cancel);

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
        await register.DisposeAsync();
    }
}
