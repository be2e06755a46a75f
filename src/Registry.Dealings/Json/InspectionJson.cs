using System.Text.Json;
using Registry.Ifc;

namespace Registry.Dealings.Json;

/// <summary>The JSON of an inspection. The lists that only a building model has are empty for other files.</summary>
public static class InspectionJson
{
    /// <summary>Writes into an object that the caller has opened.</summary>
    public static void WriteMembers(Utf8JsonWriter json, Inspection inspection)
    {
        var (plan, building) = inspection;
        json.WriteString("format", inspection.Format.ToString().ToLowerInvariant());
        json.WriteString("plan", plan?.Id);
        json.WriteCrs(plan?.Srid ?? building?.Srid);
        json.WritePoints("bbox", inspection.Extent is { } box ? [box.Min, box.Max] : []);
        json.WriteArray("extinguishes", plan?.Extinguishes ?? [], parent => json.WriteStringValue(parent.ToString()));
        json.WriteObjects("units", plan?.Units ?? [], (_, unit) =>
        {
            json.WriteString("name", unit.Name);
            json.WriteString("class", unit.Class.Code);
            json.WriteNumber("parts", unit.Parts.Count);
        });
        json.WriteObjects("storeys", building?.Storeys ?? [], WriteGroup);
        json.WriteObjects("zones", building?.Zones ?? [], WriteGroup);
        json.WriteObjects("lots", building?.Rules ?? [], (_, choice) =>
        {
            json.WriteString("rule", choice.Rule);
            json.WriteNumber("units", choice.Lots);
        });
        json.WriteObjects("findings", inspection.Findings, ReportJson.WriteFinding);
        json.WriteObjects("suggestions", inspection.Suggestions, (_, suggestion) =>
        {
            json.WriteString("option", suggestion.Option);
            json.WriteString("value", suggestion.Value);
            json.WriteString("reason", suggestion.Reason);
        });
    }

    private static void WriteGroup(Utf8JsonWriter json, SpaceGroup group)
    {
        json.WriteString("name", group.Name);
        json.WriteNumber("spaces", group.Spaces);
    }
}
