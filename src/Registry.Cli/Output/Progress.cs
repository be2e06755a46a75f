using System.Diagnostics;
using System.Text;

namespace Registry.Cli.Output;

/// <summary>A line that shows a long command to be alive. It appears after two seconds, and is wiped when the command ends.</summary>
internal sealed class Progress : IDisposable
{
    private const string WipeLine = "\r\e[K";
    private const string Spinner = @"|/-\";

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Lock drawing = new();
    private readonly Stream terminal;
    private readonly Timer timer;
    private int frames;
    private bool isOver;

    public Progress(Stream terminal)
    {
        this.terminal = terminal;
        timer = new(_ => Draw(), null, TimeSpan.FromSeconds(2), TimeSpan.FromMilliseconds(200));
    }

    public void Dispose()
    {
        timer.Dispose();
        lock (drawing)
        {
            isOver = true;
            terminal.Write(Encoding.UTF8.GetBytes(frames > 0 ? WipeLine : ""));
        }
    }

    private void Draw()
    {
        lock (drawing)
        {
            if (!isOver)
            {
                var spinner = Spinner[frames++ % Spinner.Length];
                var line = $"{WipeLine}{spinner} Working, {clock.Elapsed.TotalSeconds:0} s. Ctrl-C stops safely.";
                terminal.Write(Encoding.UTF8.GetBytes(line));
            }
        }
    }
}
