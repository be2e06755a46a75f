using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Registry.Dealings.Json;

namespace Registry.Cli.Output;

/// <summary>Turns an answer's record into what <c>--json</c> prints.</summary>
internal static class CommandJson
{
    // Lazy, so that a command without --json never starts the serializer.
    private static readonly Lazy<JsonSerializerOptions> Options =
        new(() => AnswerJson.CommandLineOptions(JsonTypeInfoResolver.Combine(AnswerJsonContext.Default, CommandJsonContext.Default)));

    public static Action<Utf8JsonWriter> Of<T>(T answer) => json => JsonSerializer.Serialize(json, answer, Options.Value);
}

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(ErrorAnswer))]
[JsonSerializable(typeof(HelpAnswer))]
[JsonSerializable(typeof(VersionAnswer))]
[JsonSerializable(typeof(FileAnswer))]
[JsonSerializable(typeof(ExportAnswer))]
[JsonSerializable(typeof(RulesAnswer))]
[JsonSerializable(typeof(UrlAnswer))]
[JsonSerializable(typeof(StopAnswer))]
[JsonSerializable(typeof(ServeAnswer))]
[JsonSerializable(typeof(DemoAnswer))]
[JsonSerializable(typeof(AddedUserAnswer))]
[JsonSerializable(typeof(ChangedUserAnswer))]
[JsonSerializable(typeof(LinkAnswer))]
[JsonSerializable(typeof(TokenAnswer))]
[JsonSerializable(typeof(RevokeAnswer))]
[JsonSerializable(typeof(InspectAnswer))]
[JsonSerializable(typeof(LoadReport<string>))]
internal sealed partial class CommandJsonContext : JsonSerializerContext;
