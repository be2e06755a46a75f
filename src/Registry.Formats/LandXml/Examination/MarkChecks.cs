using Registry.Formats.Reading;

namespace Registry.Formats.LandXml.Examination;

/// <summary>Survey marks, and points that nothing uses.</summary>
internal static class MarkChecks
{
    private const int MinControlMarks = 3;
    private const int MaxParcelsWithoutExtraMark = 10;

    public static void Run(PlanExamination exam)
    {
        if (exam.Plan.Survey is not { } survey)
        {
            return;
        }

        var file = exam.File;
        foreach (var point in survey.Points.Where(point => point is { Mark: null, Role: "control" or "reference" }))
        {
            var rule = point.Role == "control" ? "VR010" : "VR011";
            file.Report(rule, $"The {point.Role} mark at {Excerpt.Quoted(point.Name)} has no Monument.", at: point.At);
        }

        foreach (var point in survey.Points.Where(point => point.Mark is { Type: null } or { State: null }))
        {
            file.Report("VR135", $"The monument at {Excerpt.Quoted(point.Name)} needs a type and a state.", at: point.At);
        }

        foreach (var point in survey.Points.Where(point => point.Mark is { Condition: null }))
        {
            file.Report("VR110", $"The monument at {Excerpt.Quoted(point.Name)} states no condition.", at: point.At);
        }

        var connected = survey.Observations.SelectMany(observation => new[] { observation.From, observation.To }).ToHashSet();
        var marks = survey.Points.Count(point => point.Role == "control" && connected.Contains(point.Name));
        var needed = MinControlMarks + (exam.Units.Count(built => built.Parcel.IsPrimary) > MaxParcelsWithoutExtraMark ? 1 : 0);
        exam.Require(
            marks >= needed || file.Header?.Has("type", "surveyed") != true,
            "VR074",
            $"The survey connects to {marks} control marks, but needs at least {needed}.");

        var used = file.Root.Descendants().Select(element => element["pntRef"]).OfType<string>()
            .Concat(file.All("Chain").SelectMany(chain => chain.Text.Split())).ToHashSet(StringComparer.OrdinalIgnoreCase);
        string[] unused = [.. survey.Points.Select(point => point.Name).Where(name => !used.Contains(name))];
        exam.Require(unused.Length == 0, "VR016", $"Nothing uses the points {Excerpt.Listed(unused)}.");
    }
}
