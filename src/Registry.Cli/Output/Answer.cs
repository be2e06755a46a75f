using System.Text.Json;

namespace Registry.Cli.Output;

/// <summary>A command's result in both of its forms. Nothing is printed until there is one, so a failure prints no part.</summary>
internal sealed record Answer(Action<Page> ForPeople, Action<Utf8JsonWriter> AsJson, ExitStatus Status = ExitStatus.Done)
{
    /// <summary>What the command goes on to do once this is printed, as a server does.</summary>
    public Func<Task>? Afterwards { get; init; }

    /// <summary>Remarks for standard error, where standard output is a file's content.</summary>
    public IReadOnlyList<string> Asides { get; init; } = [];

    /// <summary>One line for people, and a record for scripts.</summary>
    public static Answer Saying<T>(string line, T answer) => new(page => page.Line(line), CommandJson.Of(answer));
}
