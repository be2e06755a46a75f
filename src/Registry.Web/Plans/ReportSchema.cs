using System.Text.Json;

namespace Registry.Web.Plans;

/// <summary>Describes a report's JSON to OpenAPI. The report is written elsewhere, and a test keeps the two alike.</summary>
internal sealed record PlanReport(
    string? Plan, bool Accepted, string? Crs, ReportUnit[] Units, ReportFinding[] Findings, ReportReceipt[] Dealings, bool Repeated);

internal sealed record ReportUnit(
    string Id, string Name, string? Source, string Class, string Level, double? Area, double? Volume, double?[]? Bbox, ReportPart[] Parts);

internal sealed record ReportPart(string? Label, string Connectivity, double Area, double? Volume);

internal sealed record ReportFinding(
    string Rule, string? Clause, string Severity, string[] Units, string Message, double?[]? At, double? Area, double? Volume,
    double? Depth, JsonElement[] Region);

internal sealed record ReportReceipt(long Number, string Kind, string Summary, DateTimeOffset Recorded, string Hash);
