using Registry.Dealings.Catalogue;
using Registry.Dealings.Json;
using Registry.Dealings.Plans;
using Registry.Dealings.Released;
using Registry.Dealings.Requests;
using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Ifc;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Validation;

namespace Registry.Dealings;

/// <summary>What a plan file holds, and what registering it is likely to need. No register is asked and no shape is judged.</summary>
/// <param name="Plan">The file as read. Null for a building model that gives no lots.</param>
/// <param name="Building">Null unless the file is IFC.</param>
public sealed record Inspection(Plan? Plan, IfcContents? Building)
{
    /// <summary>False eastings and northings put nearly every place further than this from its map's origin.</summary>
    private const double MaxLocalCoordinate = 50_000;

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

    /// <summary>The options that the file's format has no use for.</summary>
    internal IReadOnlyList<string> IdleOptions { get; init; } = [];

    public static Inspection Of(PlanDealing request) => Of(request.ToPlanRequest());

    internal static Inspection Of(PlanRequest request)
    {
        var source = new PlanSource(request.File.Name, request.File.Content);
        var reader = PlanFormats.Readers.All.FirstOrDefault(each => each.Recognises(source));
        var building = (reader as IBuildingModelReader)?.Inspect(source);
        var plan = building switch
        {
            null => PlanReading.Read(request, RegisterSettings.Default),
            { Rules: [var likeliest, ..] } => PlanReading.Read(request with { Lots = likeliest.Rule }, RegisterSettings.Default),
            _ => null,
        };
        return new(plan, building) { IdleOptions = [.. FormatOption.All.Except(reader!.Options).SelectMany(option => option.Names)] };
    }

    private IEnumerable<Suggestion> OnLots()
    {
        if (Building?.Rules is [{ Rule: not "auto" } likeliest, ..])
        {
            yield return Suggestion.Of("lots", likeliest.Rule, "The file does not say what its lots are, so check this guess.");
        }
    }

    private IEnumerable<Suggestion> OnPosition(Plan plan)
    {
        if (plan.Srid is not null || Extent is not { } extent)
        {
            yield break;
        }

        var isLocal = Math.Abs(extent.Min.X) < MaxLocalCoordinate && Math.Abs(extent.Min.Y) < MaxLocalCoordinate;
        if (isLocal && plan.ParentOutlines.Count > 0)
        {
            yield return Suggestion.Of("fit", null, "The coordinates are local, so the plan is placed on its registered parents.");
            yield break;
        }

        yield return Suggestion.Of("crs", "EPSG:n", "The file names no CRS: put its code in place of n.");
        if (isLocal)
        {
            yield return Suggestion.Of(
                "origin", "E,N,H", $"The coordinates are local: say where their origin lies, and any {Mention.Option("rotation")}.");
        }
    }

    private static IEnumerable<Suggestion> OnParents(Plan plan)
    {
        if (plan is { ParentOutlines.Count: > 0, Srid: not null })
        {
            yield return Suggestion.Of(
                "adopt-parents", null, "For a first registration. Leave it out if the parents are registered.");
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

    internal static Suggestion Of(string option, string? value, Message reason) =>
        new(CommandLineWording.Instance.Option(option), value, "") { Wording = reason };
}
