using System.Text.Json;

namespace Registry.Dealings.Json;

/// <summary>The JSON of an inspection. The lists that only a building model has are empty for other files.</summary>
public static class InspectionJson
{
    /// <summary>Writes into an object that the caller has opened.</summary>
    public static void WriteMembers(Utf8JsonWriter json, Inspection inspection) =>
        AnswerJson.WriteMembers(json, PlanInspection.Of(inspection, CommandLineWording.Instance));
}
