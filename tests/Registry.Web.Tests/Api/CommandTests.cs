using System.Diagnostics;
using Registry.Cli;

namespace Registry.Web.Tests.Api;

public sealed class CommandTests(Office office) : IClassFixture<Office>
{
    [Fact]
    public async Task The_user_commands_add_change_and_revoke()
    {
        var caller = office.Stranger();

        caller.Token = (await office.RunAsync("user", "add", "Ada", "--role", "Viewer")).Text("token");
        await caller.GetAsync("lodgements", 403);
        Assert.True((bool)(await office.RunAsync("user", "set", "ada", "--role", "surveyor"))["enabled"]!);
        await caller.GetAsync("lodgements");
        var spare = (await office.RunAsync("user", "token", "ada", "--label", "spare")).Text("token");
        var tokens = (await office.RunAsync("user", "list"))["rows"]!.AsArray().Single(row => row!.Text("name") == "ada")!.Text("tokens");
        await office.RunAsync("user", "revoke", tokens.Split(';')[0]);
        await caller.GetAsync("register", 401);

        caller.Token = spare;
        await caller.GetAsync("register");
        Assert.StartsWith("/sign-in#", (await office.RunAsync("user", "link", "ada")).Text("link"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("user add bo --role king", "one of viewer")]
    [InlineData("user link nobody", "no user nobody")]
    [InlineData("user revoke 999", "no token 999")]
    [InlineData("serve --oidc-authority https://127.0.0.1:1", "needs both")]
    [InlineData("serve --urls nonsense", "Cannot listen")]
    [InlineData("serve --urls BUSY", "Cannot listen")]
    public async Task A_mistake_on_the_line_is_named(string line, string cause)
    {
        var words = line.Replace("BUSY", office.Server.Urls[0], StringComparison.Ordinal).Split(' ');
        var answer = await office.RunAsync(words, ExitStatus.Unusable);

        Assert.Contains(cause, answer.Text("error"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Serve_says_where_it_listens_logs_lines_of_JSON_and_ends_cleanly()
    {
        var program = typeof(CommandLine).Assembly.Location;
        string[] line = [program, "serve", "--urls", "http://127.0.0.1:0", "--db", office.Database.ConnectionString, "--json"];
        using var server = Process.Start(
            new ProcessStartInfo("dotnet", line) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        try
        {
            var viewer = await office.AsAsync(Role.Viewer);
            using var client = new HttpClient { DefaultRequestHeaders = { Authorization = new("Bearer", viewer.Token) } };
            var url = JsonNode.Parse((await server.StandardOutput.ReadLineAsync())!)!.Text("url");

            await client.GetStringAsync($"{url}/api/v1/units/PS1/1");
            var logged = JsonNode.Parse((await server.StandardError.ReadLineAsync())!)!["State"]!;
            await Process.Start("sh", ["-c", "kill -TERM $0", $"{server.Id}"]).WaitForExitAsync();
            await server.WaitForExitAsync();

            Assert.Equal(("/api/v1/units/PS1/1", "200", viewer.Name), (logged.Text("Path"), logged.Text("Status"), logged.Text("User")));
            Assert.Equal((0, ""), (server.ExitCode, await server.StandardOutput.ReadToEndAsync()));
        }
        finally
        {
            server.Kill();
        }
    }
}
