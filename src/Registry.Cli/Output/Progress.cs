using System.Diagnostics;
using System.Text;

namespace Registry.Cli.Output;

/// <summary>A line that shows a long command to be alive. It appears after two seconds, and is wiped when the command ends.</summary>
internal sealed class Progress : IDisposable
{
    private const string WipeLine = "\r\e[K";
    private const string Spinner = @"|/-\";

    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan Frame = TimeSpan.FromMilliseconds(200);

    private readonly ManualResetEventSlim ended = new();
    private readonly Thread drawing;

    public Progress(Stream terminal)
    {
        // A timer would wait for the thread pool, which validation keeps busy.
        drawing = new(() => Draw(terminal)) { IsBackground = true };
        drawing.Start();
    }

    public void Dispose()
    {
        ended.Set();
        drawing.Join();
        ended.Dispose();
    }

    private void Draw(Stream terminal)
    {
        var clock = Stopwatch.StartNew();
        if (ended.Wait(Delay))
        {
            return;
        }

        try
        {
            for (var frame = 0; !ended.IsSet; frame++)
            {
                var line = $"{Spinner[frame % Spinner.Length]} Working, {clock.Elapsed.TotalSeconds:0} s. Ctrl-C stops safely.";
                terminal.Write(Encoding.UTF8.GetBytes(WipeLine + line));
                ended.Wait(Frame);
            }

            terminal.Write(Encoding.UTF8.GetBytes(WipeLine));
        }
        catch (IOException)
        {
            // The terminal has gone, which is no reason to break off a dealing.
        }
    }
}
