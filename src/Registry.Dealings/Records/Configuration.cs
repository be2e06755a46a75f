using Registry.Data;
using Registry.Data.Rows;
using Registry.Dealings.Lodging;
using Registry.Dealings.Plans;
using Registry.Dealings.Requests;
using Registry.Geometry;
using Registry.Model;

namespace Registry.Dealings.Records;

internal static class Configuration
{
    private const double FinestNode = 0.0001, CoarsestTolerance = 1, WidestStrip = 10;

    public static async Task<PreparedDealing> PrepareAsync(Configure request, Setting setting, Func<Task<Session>> read)
    {
        if (request.Srid is { } srid && srid != setting.Srid)
        {
            if (setting.Srid is { } fixedSrid)
            {
                throw new InputException($"The register's CRS is EPSG:{fixedSrid}, and cannot be changed.");
            }

            if (!(await Crs.FindAsync(srid, read)).SuitsRegister)
            {
                throw new InputException($"EPSG:{srid} cannot be a register's CRS, which must be projected, in metres and true to scale.");
            }
        }

        var after = new Setting(request.Srid ?? setting.Srid, Amended(setting.Rules, request));
        return new("settings", _ => Task.FromResult(Summary(after))) { NewSetting = after };
    }

    private static string Summary(Setting setting)
    {
        var (rules, (node, flatness, thickness)) = (setting.Rules, setting.Rules.Tolerances);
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

    private static RegisterSettings Amended(RegisterSettings old, Configure request)
    {
        var (node, flatness, thickness) = old.Tolerances;
        node = Between(request.Node ?? node, FinestNode, CoarsestTolerance, "node tolerance");
        return new()
        {
            Tolerances = new(
                node,
                Between(request.Flatness ?? flatness, node, CoarsestTolerance, "flatness tolerance"),
                Between(request.Thickness ?? thickness, node, CoarsestTolerance, "thickness tolerance")),
            StripWidth = Between(request.StripWidth ?? old.StripWidth, 0, WidestStrip, "strip width"),
            RequireThreeFacesAtNodes = request.RequireThreeFacesAtNodes ?? old.RequireThreeFacesAtNodes,
            RequireOuterRingsAtHoles = request.RequireOuterRingsAtHoles ?? old.RequireOuterRingsAtHoles,
            RequireStrongConnection = request.RequireStrongConnection ?? old.RequireStrongConnection,
        };
    }

    private static double Between(double value, double least, double most, string what) => value >= least && value <= most
        ? value
        : throw new InputException($"The {what} cannot be {value} m: it must be from {least} m to {most} m.");
}
