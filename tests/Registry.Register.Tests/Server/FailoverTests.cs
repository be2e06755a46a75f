using System.Data.Common;
using System.Runtime.Versioning;
using Registry.Data.Server;
using Registry.Dealings;
using Registry.Dealings.Requests;
using Registry.Register.Tests.Cli;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Server;

[UnsupportedOSPlatform("windows")]
public sealed class FailoverTests : IDisposable
{
    private const int Clients = 4;

    private readonly ReplicatedPair servers = new();
    private readonly Desk desk = new();
    private int acknowledged;

    public FailoverTests() => desk.Elsewhere = $"--db {servers.ConnectionString}";

    public void Dispose()
    {
        desk.Dispose();
        servers.Dispose();
    }

    [Fact]
    public async Task Reports_come_from_a_standby_that_is_up_to_date_and_no_acknowledged_dealing_is_lost_with_the_primary()
    {
        await desk.AskAsync($"register {desk.Plan("PS1", [.. Enumerable.Range(0, Clients).Select(Lot)])} --owner Ada");
        await Waiting.UntilAsync(async () => await desk.RowsAsync("select pg_is_in_recovery()") is ["true"], "the standby reports");

        servers.OnStandby("SELECT pg_wal_replay_pause()");
        await desk.AskAsync("caveat 1/PS1 --by Cy");
        Assert.Equal(["false 1"], await desk.RowsAsync("select pg_is_in_recovery(), count(*) from report.encumbrance"));
        await desk.AskAsync("withdraw 1/PS1");
        servers.OnStandby("SELECT pg_wal_replay_resume()");

        await using var register = await LandRegister.OpenAsync(servers.ConnectionString);
        using var stop = new CancellationTokenSource();
        var clients = Task.WhenAll(Enumerable.Range(1, Clients).Select(lot => SellAsync(register, lot, stop.Token)));
        await MoreSalesAsync(clients);
        servers.KillPrimary();
        servers.OnStandby("SELECT pg_promote()");
        await MoreSalesAsync(clients);
        await stop.CancelAsync();

        var expected = (await clients).SelectMany(receipts => receipts).Select(receipt => receipt.Hash).Order();
        Assert.Equal(expected, (await desk.RowsAsync("select hash from report.dealing where kind = 'transfer'")).Order());
        await desk.AskAsync("audit");
    }

    private static (double, double, double, double) Lot(int index) => (index * 5000, 0, (index * 5000) + 20, 30);

    private Task MoreSalesAsync(Task clients)
    {
        var enough = acknowledged + (5 * Clients);
        return Waiting.UntilAsync(() => Task.FromResult(acknowledged >= enough || clients.IsCompleted), "more sales are acknowledged");
    }

    /// <summary>Sells a lot back and forth, lodging each sale again under its key until it is acknowledged.</summary>
    private async Task<List<Receipt>> SellAsync(LandRegister register, int lot, CancellationToken stop)
    {
        var receipts = new List<Receipt>();
        while (!stop.IsCancellationRequested)
        {
            var (from, to) = receipts.Count % 2 == 0 ? ("Ada", "Bo") : ("Bo", "Ada");
            var sale = new Transfer(new($"{lot}", "PS1"), from, to) { Key = $"{lot}/{receipts.Count}" };
            await Waiting.UntilAsync(() => TryLodgeAsync(register, sale, receipts), "a sale is acknowledged");
            Interlocked.Increment(ref acknowledged);
        }

        return receipts;
    }

    private static async Task<bool> TryLodgeAsync(LandRegister register, Transfer sale, List<Receipt> receipts)
    {
        try
        {
            receipts.Add(Assert.Single((await register.LodgeAsync(sale)).Dealings));
            return true;
        }
        catch (Exception error) when (error is DbException or DatabaseException)
        {
            return false;
        }
    }
}
