using Registry.Dealings;
using Registry.Dealings.Json;
using Registry.Model.Findings;

namespace Registry.Cli.Output;

/// <summary>A report for people: the units, the findings with the gravest last, and then the verdict on the last line.</summary>
internal static class ReportText
{
    private const int MaxListed = 200;

    /// <summary><paramref name="passed"/> and <paramref name="failed"/> are the verdicts when nothing was committed.</summary>
    public static Answer Answer(Report report, string passed = "Nothing needed changing.", string failed = "Nothing was changed.") => new(
        page =>
        {
            WriteUnits(page, report);
            WriteEffects(page, report);
            WriteFindings(page, report.Findings);
            WriteVerdict(page, report, passed, failed);
        },
        CommandJson.Of(PlanReport.Of(report, CommandLineWording.Instance)),
        report.Accepted ? ExitStatus.Done : ExitStatus.Refused);

    public static string Counted(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private static void WriteUnits(Page page, Report report)
    {
        if (report.Plan is not null)
        {
            var crs = report.Srid is null ? "local coordinates" : $"EPSG:{report.Srid}";
            page.Line($"Plan {report.Plan}", Colour.Bold, $", {Counted(report.Units.Count, "unit")} in {crs}");
        }

        page.Table(
            report.Units.Take(MaxListed),
            ("Unit", unit => unit.Id.ToString()),
            ("Class", unit => unit.Class.Code),
            ("Level", unit => unit.Level == Model.Units.Level.Stratum ? "stratum" : null),
            ("Area m²", unit => Page.Fixed(unit.Area)),
            ("Volume m³", unit => Page.Fixed(unit.Volume)),
            ("Lower m", unit => Page.Fixed(unit.Box?.Min.Z)),
            ("Upper m", unit => Page.Fixed(unit.Box?.Max.Z)));
        if (report.Units.Count > MaxListed)
        {
            page.Line($"... and {report.Units.Count - MaxListed} more, which --json lists.");
        }
    }

    private static void WriteEffects(Page page, Report report)
    {
        page.Gap();
        foreach (var effect in report.Effects.Take(MaxListed))
        {
            page.Line(report.Dealings.Count == 0 ? "would be:" : "effect:", Colour.Plain, $" {ReportEffect.Of(effect).Message}");
        }

        if (report.Effects.Count > MaxListed)
        {
            page.Line($"... and {report.Effects.Count - MaxListed} more effects, which --json lists.");
        }
    }

    public static void WriteFindings(Page page, IEnumerable<Finding> findings)
    {
        page.Gap();
        foreach (var finding in findings.OrderBy(finding => finding.Severity))
        {
            var (word, colour) = finding.Severity switch
            {
                Severity.Error => ("error", Colour.Red),
                Severity.Warning => ("warning", Colour.Yellow),
                _ => ("note", Colour.Plain),
            };
            page.Line($"{word} [{$"{finding.Rule} {finding.Clause}".TrimEnd()}]", colour, $" {finding.Message}");
        }

        page.Gap();
    }

    private static void WriteVerdict(Page page, Report report, string passed, string failed)
    {
        if (!report.Accepted)
        {
            var errors = report.Findings.Count(finding => finding.Severity == Severity.Error);
            page.Line($"{Counted(errors, "error")}.", Colour.Red, $" {failed}");
        }
        else if (report.Dealings.Count == 0)
        {
            page.Line(passed, Colour.Green);
        }

        foreach (var receipt in report.Dealings)
        {
            var verdict = report.Repeated ? "Already registered" : "Registered";
            page.Line($"{verdict} as dealing {receipt.Number}:", Colour.Green, $" {receipt.Summary}");
        }
    }
}
