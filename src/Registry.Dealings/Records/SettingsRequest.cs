using Registry.Data;
using Registry.Data.Rows;
using Registry.Data.Shapes;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Lodging;
using Registry.Dealings.Plans;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Model;

namespace Registry.Dealings.Records;

[Request("init", Topic.Administration, "Settings", "Set the register's CRS and how strict it is. What is not given stays as it was.",
    Route = "settings", LeastRole = "admin",
    Examples = ["init --crs EPSG:7855", "init --thickness 0.02 --require-strong-connection yes", "report settings"])]
internal sealed record SettingsRequest : DealingRequest
{
    private const double MinNode = 0.0001, MaxTolerance = 1, MaxStripWidth = 10;

    [Option("crs", "CRS", "A projected CRS in metres. Default: that of the first plan.", Kind = ValueKind.Crs)]
    public int? Crs { get; init; }

    [Option("node", "Node tolerance", "Closer nodes are one node. Default: 0.001.")]
    public double? Node { get; init; }

    [Option("flatness", "Flatness tolerance", "How far a face's nodes may lie from its plane. Default: 0.01.")]
    public double? Flatness { get; init; }

    [Option("thickness", "Thickness tolerance", "An overlap or a gap counts when a wider ball fits inside it. Default: 0.01.")]
    public double? Thickness { get; init; }

    [Option("strip-width", "Strip width", "Warn of unowned space up to this wide beside a new plan. Default: 0.2.")]
    public double? StripWidth { get; init; }

    [Option("require-three-faces", "Require three faces", "Axiom A2: at min three faces meet at every node. Default: no.")]
    public bool? RequireThreeFaces { get; init; }

    [Option("require-outer-rings", "Require outer rings", "Axiom A7: a hole's edges lie on outer rings of other faces. Default: no.")]
    public bool? RequireOuterRings { get; init; }

    [Option("require-strong-connection", "Require strong connection",
        "Refuse a part that hangs together by an edge or a node. Default: no.")]
    public bool? RequireStrongConnection { get; init; }

    public override async Task<PreparedDealing> PrepareAsync(Preparation preparation)
    {
        var before = preparation.Setting;
        if (Crs is { } srid && srid != before.Srid)
        {
            if (before.Srid is { } fixedSrid)
            {
                throw new InputException($"The register's CRS is EPSG:{fixedSrid}, and cannot be changed.");
            }

            if (!(await Plans.Crs.FindAsync(srid, preparation.ReadAsync)).SuitsRegister)
            {
                throw new InputException($"EPSG:{srid} cannot be a register's CRS, which must be projected, in metres and true to scale.");
            }
        }

        var after = new Setting(Crs ?? before.Srid, Amended(before.Rules));
        return new("settings", _ => Task.FromResult(Summary(after))) { NewSetting = after };
    }

    private static string Summary(Setting setting)
    {
        var rules = setting.Rules;
        var (node, flatness, thickness) = rules.Tolerances;
        string?[] facts =
        [
            setting.Srid is null ? "no CRS yet" : $"EPSG:{setting.Srid}",
            $"node {Figures.Length(node)}",
            $"flatness {Figures.Length(flatness)}",
            $"thickness {Figures.Length(thickness)}",
            $"strip width {Figures.Length(rules.StripWidth)}",
            rules.RequireThreeFacesAtNodes ? "three faces required" : null,
            rules.RequireOuterRingsAtHoles ? "outer rings required" : null,
            rules.RequireStrongConnection ? "strong connection required" : null,
        ];
        return $"Settings: {string.Join(", ", facts.OfType<string>())}.";
    }

    private RegisterSettings Amended(RegisterSettings old)
    {
        var (node, flatness, thickness) = old.Tolerances;
        node = Between(Node ?? node, MinNode, MaxTolerance, "node tolerance");
        return new()
        {
            Tolerances = new(
                node,
                Between(Flatness ?? flatness, node, MaxTolerance, "flatness tolerance"),
                Between(Thickness ?? thickness, node, MaxTolerance, "thickness tolerance")),
            StripWidth = Between(StripWidth ?? old.StripWidth, 0, MaxStripWidth, "strip width"),
            RequireThreeFacesAtNodes = RequireThreeFaces ?? old.RequireThreeFacesAtNodes,
            RequireOuterRingsAtHoles = RequireOuterRings ?? old.RequireOuterRingsAtHoles,
            RequireStrongConnection = RequireStrongConnection ?? old.RequireStrongConnection,
        };
    }

    private static double Between(double value, double min, double max, string what) => value >= min && value <= max
        ? value
        : throw new InputException($"The {what} cannot be {value} m: it must be from {min} m to {max} m.");
}
