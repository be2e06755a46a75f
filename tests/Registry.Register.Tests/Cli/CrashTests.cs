using System.Runtime.Versioning;
using Dapper;
using Registry.Cli;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Cli;

[UnsupportedOSPlatform("windows")]
public sealed class CrashTests : IDisposable
{
    private readonly Desk desk = new();
    private readonly Sales sales;

    public CrashTests() => sales = new(desk);

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task A_client_killed_at_any_moment_leaves_its_dealing_whole_or_absent()
    {
        using var watcher = desk.Database.Connect();
        const string IsWriting = "SELECT count(backend_xid) > 0 FROM pg_stat_activity WHERE datname = current_database()";
        foreach (var seed in Seeds.Or(3))
        {
            using var client = desk.Start(sales.Line(seed));
            await Waiting.UntilAsync(async () => client.HasEnded || await watcher.ExecuteScalarAsync<bool>(IsWriting), "the client writes");
            await Task.Delay(new Random(seed).Next(400));
            client.Kill();

            var wasAcknowledged = (await client.OutcomeAsync()).Output.Contains("\"accepted\":true", StringComparison.Ordinal);
            Assert.True((await sales.RegisteredAsync()).Contains(seed) || !wasAcknowledged);
            await desk.AskAsync(sales.Line(seed));
        }

        Assert.Equal(Seeds.Or(3), await sales.RegisteredAsync());
    }

    [Fact]
    public async Task When_a_commits_answer_is_lost_lodging_again_changes_nothing()
    {
        using var gate = new Gate(desk.Database, "ladm.dealing");
        using var client = desk.Start(sales.Line(1));
        await gate.WaitForAsync(1);
        client.Kill();
        await client.OutcomeAsync();
        gate.Open();

        var again = await desk.AskAsync(sales.Line(1));

        Assert.True((bool)again.Json["repeated"]!);
        Assert.Equal([1], await sales.RegisteredAsync());
    }

    [Fact]
    public async Task Ctrl_C_leaves_the_register_as_it_was()
    {
        using var gate = new Gate(desk.Database, "ladm.la_rrr");
        using var client = desk.Start(sales.Line(1));
        await gate.WaitForAsync(1);

        client.PressCtrlC();

        Assert.StartsWith("Interrupted", (string)(await client.OutcomeAsync()).Expect(130).Json["error"]!, StringComparison.Ordinal);
        gate.Open();
        Assert.Empty(await sales.RegisteredAsync());
    }

    [Fact]
    public async Task A_commit_that_Ctrl_C_comes_too_late_to_stop_is_acknowledged_however_long_it_takes()
    {
        using var gate = new Gate(desk.Database, "ladm.dealing");
        using var ctrlC = new CancellationTokenSource();
        var command = CommandLine.RunAsync(desk.Words(sales.Line(1)), new(Stream.Null, Stream.Null), ctrlC.Token);
        await gate.WaitForAsync(1);

        await ctrlC.CancelAsync();
        await Task.Delay(CommandLine.TimeToWindUp * 2);
        gate.Open();

        Assert.Equal(ExitStatus.Done, await command);
        Assert.Equal([1], await sales.RegisteredAsync());
    }

    [Fact]
    public async Task A_server_killed_at_any_moment_keeps_every_acknowledged_dealing_and_no_partial_one()
    {
        desk.Elsewhere = "--data ~/data";
        var lodged = 0;
        foreach (var seed in Seeds.Or(3))
        {
            await desk.AskAsync(sales.Line(++lodged));
            var crash = Task.Run(async () =>
            {
                await Task.Delay(new Random(seed).Next(500));
                ReplicatedPair.KillServer(desk.Files["data"]);
            });

            var last = 0;
            while (last == 0 && !crash.IsCompleted)
            {
                last = (await desk.RunAsync(sales.Line(++lodged))).Status;
            }

            await crash;
            var registered = await sales.RegisteredAsync();
            Assert.Contains(last, new[] { 0, 3 });
            Assert.Superset(Enumerable.Range(1, last == 0 ? lodged : lodged - 1).ToHashSet(), registered.ToHashSet());
            await desk.AskAsync(sales.Line(lodged));
        }

        Assert.Equal(Enumerable.Range(1, lodged), await sales.RegisteredAsync());
    }
}
