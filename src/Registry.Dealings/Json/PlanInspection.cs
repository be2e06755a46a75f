using System.ComponentModel.DataAnnotations;
using Registry.Data.Queries;
using Registry.Dealings.Catalogue;
using Registry.Dealings.Plans;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;

namespace Registry.Dealings.Json;

/// <summary>The answer that an <see cref="Inspection"/> is given as. Storeys, zones and lots are empty unless the file is IFC.</summary>
internal record PlanInspection(
    string Format, string? Plan, string? Crs, [property: Length(6, 6)] double?[]? Bbox, IEnumerable<string> Extinguishes,
    IEnumerable<InspectedUnit> Units, IEnumerable<InspectedGroup> Storeys, IEnumerable<InspectedGroup> Zones,
    IEnumerable<InspectedLotRule> Lots, IEnumerable<ReportFinding> Findings, IEnumerable<SuggestedOption> Suggestions)
{
    /// <summary>The options that the file's format has no use for. A lodgement may keep an inspection that lacks it.</summary>
    public IReadOnlyList<string>? IdleOptions { get; init; }

    public static PlanInspection Of(Inspection inspection, IWording wording)
    {
        var plan = inspection.Plan;
        var building = inspection.Building;
        return new(
            Format: inspection.Format.ToString().ToLowerInvariant(),
            Plan: plan?.Id,
            Crs: AnswerValues.Crs(plan?.Srid ?? building?.Srid),
            Bbox: inspection.Extent is { } box ? AnswerValues.Bbox(box) : null,
            Extinguishes: plan?.Extinguishes.Select(parent => parent.ToString()) ?? [],
            Units: plan?.Units.Select(unit => new InspectedUnit(unit.Name, unit.Class.Code, unit.Parts.Count)) ?? [],
            Storeys: building?.Storeys.Select(storey => new InspectedGroup(storey.Name, storey.Spaces)) ?? [],
            Zones: building?.Zones.Select(zone => new InspectedGroup(zone.Name, zone.Spaces)) ?? [],
            Lots: building?.Rules.Select(choice => new InspectedLotRule(choice.Rule, choice.Lots)) ?? [],
            Findings: inspection.Findings.Select(finding => ReportFinding.Of(finding, wording)),
            Suggestions: inspection.Suggestions.Select(suggestion => SuggestedOption.Of(suggestion, wording)))
        {
            IdleOptions = inspection.IdleOptions,
        };
    }
}

internal sealed record InspectedUnit(string Name, string Class, int Parts);

/// <summary>A storey or a zone.</summary>
internal sealed record InspectedGroup(string Name, int Spaces);

/// <summary>A value for the option <c>lots</c>, and how many units it gives.</summary>
internal sealed record InspectedLotRule(string Rule, int Units);

internal sealed record SuggestedOption(string Option, string? Value, string Reason)
{
    /// <summary>Not required, since a lodgement may keep an inspection from a release that lacked it.</summary>
    public IReadOnlyList<MessagePart>? ReasonParts { get; init; }

    public static SuggestedOption Of(Suggestion suggestion, IWording wording) =>
        new(wording.Option(suggestion.OptionName), suggestion.Value, wording.Text(suggestion.Wording))
        {
            ReasonParts = MessageParts.Of(suggestion.Wording),
        };
}
