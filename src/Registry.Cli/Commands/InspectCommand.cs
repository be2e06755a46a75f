using System.Globalization;
using Registry.Cli.Output;
using Registry.Cli.Parsing;
using Registry.Dealings;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Plans;
using Registry.Geometry;
using Registry.Ifc;

namespace Registry.Cli.Commands;

/// <summary>Says what a file holds, before anything is decided about it.</summary>
internal static class InspectCommand
{
    private const int MaxNames = 8;

    public static Verb Create() => new Verb("inspect", "Show what a plan file holds, and the command most likely to register it.")
        .Example("inspect apartments.ifc")
        .WithFields(RequestCatalogue.Of<PlanRequest>().Fields.Where(field => field.Option!.Group == PlanRequest.Reading))
        .Answers(call =>
        {
            var inspection = Inspection.Of(call.Request<PlanRequest>());
            var command = inspection.Plan is null ? null : CommandFor(call, inspection);
            return new Answer(page => Write(page, inspection, command), CommandJson.Of(new InspectAnswer(inspection, command)));
        });

    private static string CommandFor(Call call, Inspection inspection)
    {
        var given = call.Verb.Options.Where(option => call.Has(option.Name)).SelectMany(option => new[] { option.Name, call[option.Name] });
        var suggested = inspection.Suggestions.SelectMany(suggestion => new[] { suggestion.Option, suggestion.Value }).OfType<string>();
        return Quoting.ForShell(["registry", "register", call["FILE"], .. given, .. suggested]);
    }

    private static void Write(Page page, Inspection inspection, string? command)
    {
        var (plan, building) = inspection;
        page.Facts(
            ("Format", building?.Schema ?? inspection.Format.ToString()),
            ("Written by", building?.Exporter),
            ("Plan", plan?.Id),
            ("Type", plan?.Type),
            ("Surveyor", plan?.Surveyor),
            ("CRS", (plan?.Srid ?? building?.Srid) is { } srid ? $"EPSG:{srid}" : "none stated"),
            ("Origin", building?.Origin is { } origin ? $"{Position(origin)}, turned {building.Rotation:0.###}°" : null),
            ("Extent", inspection.Extent is { } box ? $"{Position(box.Min)} to {Position(box.Max)}" : null),
            ("Extinguishes", FirstNames(plan?.Extinguishes.Select(parent => parent.ToString()) ?? [])),
            ("Spaces", building?.Spaces.ToString(CultureInfo.InvariantCulture)),
            ("Elements", building?.Elements is > 0 and var count ? $"{count} walls, columns, slabs and roofs, for --boundary" : null));
        if (building is not null)
        {
            Write(page, building);
        }

        page.Table(
            plan?.Units.GroupBy(unit => unit.Class.Code, unit => unit.Name) ?? [],
            ("Class", names => names.Key), ("Units", names => names.Count()), ("Names", FirstNames));
        ReportText.WriteFindings(page, inspection.Findings);
        page.Line(command is null ? "The model has no spaces, so there is nothing to register." : "To register it:");
        if (command is not null)
        {
            page.Line($"  {command}", Colour.Bold);
            page.Gap();
            page.Facts([.. inspection.Suggestions.Select(suggestion => (suggestion.Option, suggestion.Reason))]);
        }
    }

    private static void Write(Page page, IfcContents building)
    {
        page.Table(building.Storeys, ("Storey", storey => storey.Name), ("Spaces", storey => storey.Spaces));
        page.Table(building.Zones, ("Zone", zone => zone.Name), ("Spaces", zone => zone.Spaces));
        page.Table(building.Rules, ("Likely --lots", choice => choice.Rule), ("Units", choice => choice.Lots));
    }

    private static string Position(Point3 point) =>
        $"{point.X:0.###}, {point.Y:0.###}" + (double.IsFinite(point.Z) ? $", {point.Z:0.###}" : "");

    private static string FirstNames(IEnumerable<string> names) =>
        string.Join(", ", names.Take(MaxNames + 1).Select((name, index) => index < MaxNames ? name : "..."));
}
