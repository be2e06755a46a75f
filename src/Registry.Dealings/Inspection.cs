using Registry.Dealings.Plans;
using Registry.Dealings.Requests;
using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Ifc;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;

namespace Registry.Dealings;

/// <summary>What a plan file holds, and what registering it is likely to need. No register is asked and no shape is judged.</summary>
/// <param name="Plan">The file as read. Null for a building model that gives no lots.</param>
/// <param name="Building">Null unless the file is IFC.</param>
public sealed record Inspection(Plan? Plan, IfcContents? Building)
{
    /// <summary>False eastings and northings put nearly every place further than this from its map's origin.</summary>
    private const double LocalReach = 50_000;

    public PlanFormat Format => Plan?.Format ?? PlanFormat.Ifc;

    /// <summary>In the file's own coordinates. Null if no unit has a shape.</summary>
    public Box? Extent { get; } =
        Plan?.Units.SelectMany(unit => unit.Parts).Select(part => part.Shape.Box).ToList() is [_, ..] boxes ? Box.Around(boxes) : null;

    public IEnumerable<Finding> Findings { get; init; } = Plan?.Findings ?? Building!.Findings;

    /// <summary>The options to register it with. A value that only the user knows is a placeholder, which is refused.</summary>
    public IReadOnlyList<Suggestion> Suggestions
    {
        get => field ?? (Plan is { } plan ? [.. OnLots(), .. OnPosition(plan), .. OnParents(plan)] : []);
        init;
    }

    public static Inspection Of(PlanDealing request)
    {
        var source = new PlanSource(request.File.Name, request.File.Content);
        if (PlanFormats.Readers.All.OfType<IBuildingModelReader>().FirstOrDefault(each => each.Recognises(source)) is not { } reader)
        {
            return new(PlanReading.Read(request, RegisterSettings.Default), null);
        }

        var building = reader.Inspect(source);
        return building.Rules is [var likeliest, ..]
            ? new(PlanReading.Read(request with { Lots = likeliest.Rule }, RegisterSettings.Default), building)
            : new(null, building);
    }

    private IEnumerable<Suggestion> OnLots()
    {
        if (Building?.Rules is [{ Rule: not "auto" } likeliest, ..])
        {
            yield return new("--lots", likeliest.Rule, "The file does not say what its lots are, so check this guess.");
        }
    }

    private IEnumerable<Suggestion> OnPosition(Plan plan)
    {
        if (plan.Srid is not null || Extent is not { } extent)
        {
            yield break;
        }

        var isLocal = Math.Abs(extent.Min.X) < LocalReach && Math.Abs(extent.Min.Y) < LocalReach;
        if (isLocal && plan.ParentOutlines.Count > 0)
        {
            yield return new("--fit", null, "The coordinates are local, so the plan is placed on its registered parents.");
            yield break;
        }

        yield return new("--crs", "EPSG:n", "The file names no CRS: put its code in place of n.");
        if (isLocal)
        {
            yield return new("--origin", "E,N,H", "")
            {
                Wording = $"The coordinates are local: say where their origin lies, and any {Mention.Option("rotation")}.",
            };
        }
    }

    private static IEnumerable<Suggestion> OnParents(Plan plan)
    {
        if (plan is { ParentOutlines.Count: > 0, Srid: not null })
        {
            yield return new("--adopt-parents", null, "For a first registration. Leave it out if the parents are registered.");
        }
    }
}

/// <summary>An option of <c>register</c>, its value if it takes one, and why it is suggested.</summary>
public sealed record Suggestion(string Option, string? Value, string Reason)
{
    public string Reason { get => Wording.ToString(); init => Wording = value; }

    /// <summary>The reason, with the options that it names as data.</summary>
    internal Message Wording { get; init; } = Reason;

    internal string OptionName => Option.TrimStart('-');
}
