using Registry.Geometry.Shapes;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Plans;
using Registry.Validation;

namespace Registry.Formats.Tests.Support;

internal static class PlanQuestions
{
    public static PlanUnit Unit(this Plan plan, string name) => plan.Units.Single(unit => unit.Name == name);

    public static Prism Prism(this PlanUnit unit) => (Prism)Assert.Single(unit.Parts).Shape;

    public static CheckedPlan Checked(this Plan plan) => PlanCheck.Alone(plan, RegisterSettings.Default);

    public static Extent[] Extents(this Plan plan) => [.. plan.Checked().Units.Select(unit => unit.Extent)];

    /// <summary>The errors of the plan as the child of these parents.</summary>
    public static string[] Errors(this Plan plan, params Extent[] parents) =>
    [
        .. PlanCheck.Against(plan.Checked(), new(parents, [], [])).Findings.Where(finding => finding.Severity == Severity.Error)
            .Select(finding => $"{finding.Rule}: {finding.Message}"),
    ];

    public static void Says(this Plan plan, Severity severity, string words) => Assert.Contains(
        plan.Findings, finding => finding.Severity == severity && finding.Message.Contains(words, StringComparison.Ordinal));

    /// <summary>A line for each unit, with its sizes and all that the plan states of it.</summary>
    public static string[] Described(this Plan plan) => [.. plan.Checked().Units.Select(Described)];

    private static string Described(CheckedUnit unit)
    {
        static double? Rounded(double? figure) => figure is { } value ? Math.Round(value, 1) + 0.0 : null;
        var (stated, box) = (unit.Stated, unit.Box);
        double?[] figures = [unit.Area, unit.Volume, box?.Min.X, box?.Min.Y, box?.Min.Z, box?.Max.X, box?.Max.Y, box?.Max.Z];
        return $"{unit.Id} {stated.Class} {stated.Level} sound={unit.IsSound} parts={unit.Parts.Count} "
            + string.Join(' ', figures.Select(Rounded))
            + $" {stated.Use}|{stated.Description}|{stated.Address}|{string.Join(',', stated.Titles)}|{string.Join(',', stated.Owners)}"
            + $"|{string.Join(',', stated.Benefits)}|{string.Join(',', stated.Burdens)}";
    }
}
