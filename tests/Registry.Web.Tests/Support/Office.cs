using Dapper;
using Registry.Cli;
using Registry.Cli.Output;
using Registry.Dealings;

namespace Registry.Web.Tests.Support;

/// <summary>A back office on a register of its own, which starts with plan PS1: Ada's lot 1 and Bo's lot 2, each 20 m by 30 m.</summary>
public sealed class Office : IAsyncLifetime
{
    private readonly List<BackOffice> servers = [];
    private readonly List<Caller> callers = [];

    internal TestDatabase Database { get; } = TestDatabase.CopyOf(Prepare);

    internal BackOffice Server => servers[0];

    public async ValueTask InitializeAsync() => await StartAsync();

    public async ValueTask DisposeAsync()
    {
        callers.ForEach(caller => caller.Dispose());
        await StopAllAsync();
        Database.Dispose();
    }

    /// <summary>Starts another server on the same register.</summary>
    internal async Task<BackOffice> StartAsync(Func<BackOfficeOptions, BackOfficeOptions>? change = null)
    {
        var options = new BackOfficeOptions(Database.ConnectionString) { Urls = "http://127.0.0.1:0", LogsRequests = false };
        servers.Add(await BackOffice.StartAsync(change?.Invoke(options) ?? options));
        return servers[^1];
    }

    internal async Task StopAllAsync()
    {
        foreach (var server in servers)
        {
            await server.DisposeAsync();
        }

        servers.Clear();
    }

    /// <summary>Somebody with a new account, who sends its token.</summary>
    internal async Task<Caller> AsAsync(Role role, string? name = null)
    {
        name = (await Server.Accounts.AddAsync(name ?? $"{role}-{callers.Count}", role)).Name;
        var caller = Stranger();
        (caller.Name, caller.Token) = (name, await Server.Accounts.IssueTokenAsync(name));
        return caller;
    }

    internal Caller Stranger()
    {
        callers.Add(new(Server));
        return callers[^1];
    }

    internal Task<JsonNode> RunAsync(params string[] words) => RunAsync(words, ExitStatus.Done);

    /// <summary>Runs a command line on this register, and gives its JSON.</summary>
    internal async Task<JsonNode> RunAsync(string[] words, ExitStatus expected)
    {
        using var output = new MemoryStream();
        var status = await CommandLine.RunAsync([.. words, "--db", Database.ConnectionString, "--json"], new Terminal(output, Stream.Null));
        var answer = JsonNode.Parse(output.ToArray())!;
        Assert.True(status == expected, $"{string.Join(' ', words)} ended as {status}: {answer}");
        return answer;
    }

    internal async Task<T?> SqlAsync<T>(string sql)
    {
        await using var connection = Database.Connect();
        return await connection.ExecuteScalarAsync<T>(sql);
    }

    private static void Prepare(string connectionString) => Task.Run(async () =>
    {
        await using var register = await LandRegister.OpenAsync(connectionString);
        Assert.True((await register.LodgeAsync(Sketch.Plan("PS1", Sketch.Lot("1", 0, 20, "Ada"), Sketch.Lot("2", 20, 40, "Bo")))).Accepted);
    }).GetAwaiter().GetResult();
}
