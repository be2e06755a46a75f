using System.Text.Json;

namespace Registry.Dealings.Json;

/// <summary>The JSON of a report. Every member is always there, and is null where it has no value or no end.</summary>
public static class ReportJson
{
    /// <summary><paramref name="writeMore"/> adds the members that only one command has.</summary>
    public static void Write(Utf8JsonWriter json, Report report, Action? writeMore = null)
    {
        json.WriteStartObject();
        AnswerJson.WriteMembers(json, PlanReport.Of(report, CommandLineWording.Instance));
        writeMore?.Invoke();
        json.WriteEndObject();
    }
}
