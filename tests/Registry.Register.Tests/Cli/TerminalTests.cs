using System.IO.Pipes;
using Registry.Cli;
using Registry.Cli.Output;
using Registry.Register.Tests.Support;

namespace Registry.Register.Tests.Cli;

public sealed class TerminalTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task A_long_command_shows_progress_on_a_terminal_and_wipes_it()
    {
        using var gate = new Gate(desk.Database, "ladm.dealing");
        using var errors = new AnonymousPipeServerStream(PipeDirection.Out);
        using var screen = new StreamReader(new AnonymousPipeClientStream(PipeDirection.In, errors.ClientSafePipeHandle));
        var terminal = new Terminal(Stream.Null, errors) { ShowsProgress = true };

        var command = CommandLine.RunAsync(desk.Words("party add Ada"), terminal);
        await Task.Run(screen.Peek).WaitAsync(TimeSpan.FromMinutes(3));
        gate.Open();

        Assert.Equal(ExitStatus.Done, await command);
        errors.SafePipeHandle.Close();
        Assert.Matches(@"^(\r\e\[K. Working, \d+ s\. Ctrl-C stops safely\.)+\r\e\[K$", await screen.ReadToEndAsync());
    }

    [Fact]
    public async Task A_users_text_cannot_control_the_terminal()
    {
        var outcome = await desk.RunAsync("query \"select chr(27) || '[2J' || chr(10) || 'forged' as name\"");

        Assert.DoesNotContain('\e', outcome.Expect(0).Output);
        Assert.DoesNotContain("\nforged", outcome.Output, StringComparison.Ordinal);
    }
}
