using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Registry.Cli.Output;

/// <summary>Standard output and standard error, always in UTF-8.</summary>
internal sealed class Terminal(Stream output, Stream errors)
{
    /// <summary>Whether standard output goes to a person, rather than to a file or a program.</summary>
    public bool IsOutputWatched { get; init; }

    public bool IsErrorWatched { get; init; }

    public bool ShowsProgress { get; init; }

    public static bool IsDumb => Environment.GetEnvironmentVariable("TERM") == "dumb";

    public void Print(Answer answer, bool asJson)
    {
        if (asJson)
        {
            WriteJson(output, answer.AsJson, IsOutputWatched);
        }
        else
        {
            WriteText(output, IsOutputWatched, answer.ForPeople);
            WriteText(errors, IsErrorWatched, page => answer.Asides.ToList().ForEach(page.Line));
        }
    }

    public void PrintError(string message, bool asJson)
    {
        try
        {
            if (asJson)
            {
                WriteJson(output, CommandJson.Of(new ErrorAnswer(message)), IsOutputWatched);
                return;
            }
        }
        catch (IOException)
        {
            // Standard output is itself what failed, so standard error must tell.
        }

        WriteText(errors, IsErrorWatched, page => page.Line("registry: ", Colour.Red, message.ReplaceLineEndings(" ")));
    }

    public IDisposable? ShowProgress() => ShowsProgress ? new Progress(errors) : null;

    public static void WriteText(Stream stream, bool isWatched, Action<Page> write)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), bufferSize: 1 << 14, leaveOpen: true);
        write(new(text, isWatched && !IsDumb && Environment.GetEnvironmentVariable("NO_COLOR") is null or ""));
    }

    public static void WriteJson(Stream output, Action<Utf8JsonWriter> write, bool indented)
    {
        // Control characters are still escaped; only the escaping meant for HTML is relaxed.
        using (var json = new Utf8JsonWriter(output, new() { Indented = indented, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            write(json);
        }

        output.WriteByte((byte)'\n');
        output.Flush();
    }
}
