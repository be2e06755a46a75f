using System.Net;
using System.Net.Http.Json;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using Registry.Register.Tests.Cli;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Server;

/// <summary>Two <c>serve</c> processes on a real primary and a synchronous standby.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class FailoverTests : IDisposable
{
    private const int Clients = 4;

    private readonly ReplicatedPair databases = new();
    private readonly Desk desk = new();
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
    private int acknowledged;

    public FailoverTests() => desk.Elsewhere = $"--db {databases.ConnectionString}";

    public void Dispose()
    {
        http.Dispose();
        desk.Dispose();
        databases.Dispose();
    }

    [Fact]
    public async Task Users_see_their_own_dealings_and_none_that_was_acknowledged_is_lost_with_the_primary()
    {
        await desk.AskAsync($"register {desk.Plan("PS1", [.. Enumerable.Range(0, Clients).Select(Lot)])} --owner Ada");
        var account = await desk.AskAsync("user add ada --role registrar");
        http.DefaultRequestHeaders.Authorization = new("Bearer", (string?)account.Json["token"]);
        using RunningCommand one = desk.Start("serve --urls http://127.0.0.1:0"), other = desk.Start("serve --urls http://127.0.0.1:0");
        await OnlyAStandbyThatIsUpToDateReportsAsync();

        string[] offices = [await UrlAsync(one), await UrlAsync(other)];
        using var stop = new CancellationTokenSource();
        var clients = Task.WhenAll(Enumerable.Range(1, Clients).Select(lot => SellAsync(offices, lot, stop.Token)));
        await MoreSalesAsync(clients);
        databases.KillPrimary();
        databases.OnStandby("SELECT pg_promote()");
        await MoreSalesAsync(clients);
        await stop.CancelAsync();

        var receipts = (await clients).SelectMany(hashes => hashes).Order();
        Assert.Equal(receipts, (await desk.RowsAsync("select hash from report.dealing where kind = 'transfer'")).Order());
        await desk.AskAsync("audit");
    }

    private static (double, double, double, double) Lot(int index) => (index * 5000, 0, (index * 5000) + 20, 30);

    private static async Task<string> UrlAsync(RunningCommand office) => (string)JsonNode.Parse(await office.FirstLine ?? "")!["url"]!;

    private async Task OnlyAStandbyThatIsUpToDateReportsAsync()
    {
        await Waiting.UntilAsync(async () => await desk.RowsAsync("select pg_is_in_recovery()") is ["true"], "the standby reports");
        databases.OnStandby("SELECT pg_wal_replay_pause()");
        await desk.AskAsync("mortgage 1/PS1 --to Bank");
        Assert.Equal(["false 1"], await desk.RowsAsync("select pg_is_in_recovery(), count(*) from report.encumbrance"));
        databases.OnStandby("SELECT pg_wal_replay_resume()");
    }

    private Task MoreSalesAsync(Task clients)
    {
        var enough = acknowledged + (5 * Clients);
        return Waiting.UntilAsync(() => Task.FromResult(acknowledged >= enough || clients.IsCompleted), "more sales are acknowledged");
    }

    /// <summary>Sells a lot back and forth through one office, and looks at it through the other. Gives each receipt's hash.</summary>
    private async Task<List<string>> SellAsync(string[] offices, int lot, CancellationToken stop)
    {
        string[] owners = ["Ada", "Bo"];
        var hashes = new List<string>();
        for (var sale = 0; !stop.IsCancellationRequested; sale++)
        {
            var (turn, next) = (sale % 2, (sale + 1) % 2);
            var report = await UntilAnsweredAsync(() => new(HttpMethod.Post, $"{offices[turn]}/api/v1/transfers")
            {
                Headers = { { "Idempotency-Key", $"{lot}-{sale}" } },
                Content = JsonContent.Create(new { unit = $"{lot}/PS1", from = owners[turn], to = owners[next] }),
            });
            hashes.Add((string)report["dealings"]![0]!["hash"]!);
            Interlocked.Increment(ref acknowledged);

            var unit = await UntilAnsweredAsync(() => new(HttpMethod.Get, $"{offices[next]}/api/v1/units/PS1/{lot}"));
            Assert.Equal(owners[next], (string?)unit["owners"]![0]!["party"]);
        }

        return hashes;
    }

    /// <summary>Sends a request again for as long as the office says that it has no database. Any other failure is a fault.</summary>
    private async Task<JsonNode> UntilAnsweredAsync(Func<HttpRequestMessage> request)
    {
        var body = "";
        await Waiting.UntilAsync(
            async () =>
            {
                using var response = await http.SendAsync(request());
                body = await response.Content.ReadAsStringAsync();
                Assert.True(response is { IsSuccessStatusCode: true } or { StatusCode: HttpStatusCode.ServiceUnavailable }, body);
                return response.IsSuccessStatusCode;
            },
            "the office answers");
        return JsonNode.Parse(body)!;
    }
}
