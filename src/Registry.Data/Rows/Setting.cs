using System.Text.Json.Nodes;
using Registry.Model;

namespace Registry.Data.Rows;

/// <summary>The register's CRS, once it has one, and how strict it is.</summary>
internal sealed record Setting(int? Srid, RegisterSettings Rules)
{
    public static Setting Initial { get; } = new(null, RegisterSettings.Default);

    public static async Task<Setting> ReadAsync(Session session)
    {
        var current = await session.ListAsync(
            "select srid, settings from ladm.setting where end_dealing is null",
            parameters: null,
            row => new Setting(row.Get<int?>("srid"), Parse(row.Text("settings"))));
        return current.SingleOrDefault(Initial);
    }

    public static RegisterSettings Parse(string json)
    {
        var stored = JsonNode.Parse(json)!;
        return new()
        {
            Tolerances = new((double)stored["node"]!, (double)stored["flatness"]!, (double)stored["thickness"]!),
            StripWidth = (double)stored["stripWidth"]!,
            RequireThreeFacesAtNodes = (bool)stored["requireThreeFacesAtNodes"]!,
            RequireOuterRingsAtHoles = (bool)stored["requireOuterRingsAtHoles"]!,
            RequireStrongConnection = (bool)stored["requireStrongConnection"]!,
        };
    }

    public string RulesAsJson() => new JsonObject
    {
        ["node"] = Rules.Tolerances.Node,
        ["flatness"] = Rules.Tolerances.Flatness,
        ["thickness"] = Rules.Tolerances.Thickness,
        ["stripWidth"] = Rules.StripWidth,
        ["requireThreeFacesAtNodes"] = Rules.RequireThreeFacesAtNodes,
        ["requireOuterRingsAtHoles"] = Rules.RequireOuterRingsAtHoles,
        ["requireStrongConnection"] = Rules.RequireStrongConnection,
    }.ToJsonString();
}
