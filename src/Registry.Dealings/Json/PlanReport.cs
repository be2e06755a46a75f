using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Registry.Data.Rows;
using Registry.Dealings.Effects;
using Registry.Dealings.Plans;
using Registry.Formats.JsonFg;
using Registry.Geometry;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Dealings.Json;

/// <summary>
/// The answer that a <see cref="Report"/> is given as. Units and findings are made one at a time, while they are written.
/// To add members for one request, derive from it as <see cref="LoadReport{TRejects}"/> does.
/// </summary>
internal record PlanReport(
    string? Plan, bool Accepted, string? Crs, IEnumerable<ReportUnit> Units, IEnumerable<ReportFinding> Findings,
    IReadOnlyList<Receipt> Dealings, bool Repeated)
{
    /// <summary>Not required, since a lodgement may keep a report from a release that lacked it.</summary>
    public IEnumerable<ReportEffect> Effects { get; init; } = [];

    public static PlanReport Of(Report report, IWording wording) => new(
        report.Plan,
        report.Accepted,
        AnswerValues.Crs(report.Srid),
        report.Units.Select(ReportUnit.Of),
        report.Findings.Select(finding => ReportFinding.Of(finding, wording)),
        report.Dealings,
        report.Repeated)
    {
        Effects = report.Effects.Select(ReportEffect.Of),
    };
}

/// <summary>The report of a first load. Each front end hands over the rejects in its own way.</summary>
internal sealed record LoadReport<TRejects> : PlanReport
    where TRejects : class
{
    public LoadReport(Report report, IWording wording, TRejects? rejects)
        : base(Of(report, wording))
    {
        Rejected = report.Repeated ? null : report.Rejects?.Units.Count ?? 0;
        Rejects = rejects;
    }

    /// <summary>How many parcels were set aside. Null for a repeated load, since only the first run judged them.</summary>
    [JsonPropertyOrder(1)]
    public int? Rejected { get; }

    [JsonPropertyOrder(1)]
    public TRejects? Rejects { get; }
}

internal sealed record ReportUnit(
    string Id, string Name, string? Source, string Class, string Level, double? Area, double? Volume,
    [property: Length(6, 6)] double?[]? Bbox, IReadOnlyList<ReportedPart> Parts)
{
    public static ReportUnit Of(ReportedUnit unit) => new(
        unit.Id.ToString(),
        unit.Id.Name,
        unit.Source,
        unit.Class.Code,
        unit.Level == Model.Units.Level.Stratum ? "stratum" : "base",
        unit.Area,
        unit.Volume,
        unit.Box is { IsEmpty: false } box ? AnswerValues.Bbox(box) : null,
        unit.Parts);
}

internal sealed record ReportFinding(
    string Rule, string? Clause, [property: AllowedValues("error", "warning", "note")] string Severity, IEnumerable<string> Units,
    string Message, [property: Length(3, 3)] double?[]? At, double? Area, double? Volume, double? Depth, IEnumerable<EmbeddedJson> Region)
{
    /// <summary>Not required, since a lodgement may keep a report from a release that lacked it.</summary>
    public IReadOnlyList<MessagePart>? MessageParts { get; init; }

    public static ReportFinding Of(Finding finding, IWording wording) => new(
        finding.Rule,
        finding.Clause,
        finding.Severity.ToString().ToLowerInvariant(),
        finding.Units.Select(unit => unit.ToString()),
        wording.Text(finding.Wording),
        finding.At is { } at ? AnswerValues.Position(at) : null,
        finding.Area,
        finding.Volume,
        finding.Depth,
        finding.Region.Select(shape => new EmbeddedJson(json => JsonFgGeometry.Write(json, shape))))
    {
        MessageParts = Json.MessageParts.Of(finding.Wording),
    };
}

internal sealed record ReportEffect(
    string? Party, [property: AllowedValues("gains", "loses")] string Change, string Right, string Unit, string Share, double? Area,
    double? Volume, string? Detail, string Message)
{
    public static ReportEffect Of(Effect effect) => new(
        effect.Party?.Name, effect.Change, effect.Right, effect.Unit.ToString(), effect.Share.ToString(), effect.Area, effect.Volume,
        effect.Detail, effect.InWords());
}

/// <summary>Values that several answers spell alike.</summary>
internal static class AnswerValues
{
    public static string? Crs(int? srid) => srid is null ? null : $"EPSG:{srid}";

    public static double?[] Position(Point3 point) => [point.X, point.Y, point.Z];

    public static double?[] Bbox(Box box) => [.. Position(box.Min), .. Position(box.Max)];
}
