using System.Text.Json.Serialization;
using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Model.Findings;

namespace Registry.Cli.Output;

// The answers that only the command line gives. Each is listed in CommandJsonContext.

internal sealed record ErrorAnswer(string Error);

internal sealed record HelpAnswer(string Help);

internal sealed record VersionAnswer(string Version);

/// <summary>The file that a command wrote.</summary>
internal sealed record FileAnswer(string File);

internal sealed record ExportAnswer(string File, IReadOnlyList<string> Notes);

internal sealed record RulesAnswer(IEnumerable<Rule> Rules);

internal sealed record UrlAnswer(string Url);

internal sealed record StopAnswer(bool Stopped);

internal sealed record ServeAnswer(
    string Url, string? Link, [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] string? Warning);

internal sealed record DemoAnswer(string Data, IEnumerable<DemoStepAnswer> Steps);

internal sealed record DemoStepAnswer(string Command, EmbeddedJson Answer);

internal sealed record AddedUserAnswer(string Name, string Role, string Token, string Link);

internal sealed record ChangedUserAnswer(string Name, string Role, bool Enabled);

internal sealed record LinkAnswer(string Link);

internal sealed record TokenAnswer(string Token);

internal sealed record RevokeAnswer(long Revoked);

/// <summary>An inspection, with the command that is most likely to register the file.</summary>
internal sealed record InspectAnswer : PlanInspection
{
    public InspectAnswer(Inspection inspection, string? command)
        : base(Of(inspection, CommandLineWording.Instance)) => Command = command;

    [JsonPropertyOrder(1)]
    public string? Command { get; }
}
