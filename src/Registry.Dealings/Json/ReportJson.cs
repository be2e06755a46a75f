using System.Text.Json;
using Registry.Formats.JsonFg;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Dealings.Json;

/// <summary>The JSON of a report. Every member is always there, and is null where it has no value or no end.</summary>
public static class ReportJson
{
    /// <summary><paramref name="writeMore"/> adds the members that only one command has.</summary>
    public static void Write(Utf8JsonWriter json, Report report, Action? writeMore = null)
    {
        json.WriteStartObject();
        json.WriteString("plan", report.Plan);
        json.WriteBoolean("accepted", report.Accepted);
        json.WriteCrs(report.Srid);
        json.WriteObjects("units", report.Units, WriteUnit);
        json.WriteObjects("findings", report.Findings, WriteFinding);
        json.WriteObjects("dealings", report.Dealings, WriteReceipt);
        json.WriteBoolean("repeated", report.Repeated);
        writeMore?.Invoke();
        json.WriteEndObject();
    }

    private static void WriteUnit(Utf8JsonWriter json, ReportedUnit unit)
    {
        json.WriteString("id", unit.Id.ToString());
        json.WriteString("name", unit.Id.Name);
        json.WriteString("source", unit.Source);
        json.WriteString("class", unit.Class.Code);
        json.WriteString("level", unit.Level == Level.Stratum ? "stratum" : "base");
        json.WriteMeasure("area", unit.Area);
        json.WriteMeasure("volume", unit.Volume);
        json.WritePoints("bbox", unit.Box is { IsEmpty: false } box ? [box.Min, box.Max] : []);
        json.WriteObjects("parts", unit.Parts, WritePart);
    }

    private static void WritePart(Utf8JsonWriter json, ReportedPart part)
    {
        json.WriteString("label", part.Label);
        json.WriteString("connectivity", part.Connectivity);
        json.WriteMeasure("area", part.Area);
        json.WriteMeasure("volume", part.Volume);
    }

    internal static void WriteFinding(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("rule", finding.Rule);
        json.WriteString("clause", finding.Clause);
        json.WriteString("severity", finding.Severity.ToString().ToLowerInvariant());
        json.WriteArray("units", finding.Units, unit => json.WriteStringValue(unit.ToString()));
        json.WriteString("message", finding.Message);
        json.WritePoints("at", finding.At is { } at ? [at] : []);
        json.WriteMeasure("area", finding.Area);
        json.WriteMeasure("volume", finding.Volume);
        json.WriteMeasure("depth", finding.Depth);
        json.WriteArray("region", finding.Region, shape => JsonFgGeometry.Write(json, shape));
    }

    private static void WriteReceipt(Utf8JsonWriter json, Receipt receipt)
    {
        json.WriteNumber("number", receipt.Number);
        json.WriteString("kind", receipt.Kind);
        json.WriteString("summary", receipt.Summary);
        json.WriteString("recorded", receipt.Recorded);
        json.WriteString("hash", receipt.Hash);
    }
}
