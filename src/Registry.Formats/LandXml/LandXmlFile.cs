using System.Globalization;
using Registry.Formats.Crs;
using Registry.Formats.LandXml.Profiles;
using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Model;
using Registry.Model.Findings;
using Registry.Model.Messages;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.LandXml;

/// <summary>One file being read: its elements, its dialect, its units, its points, and the findings so far.</summary>
internal sealed class LandXmlFile
{
    private const int MaxFindingsOfARule = 50;

    private readonly ILookup<string, LandXmlElement> byName;
    private readonly Dictionary<string, int> reported = [];

    public LandXmlFile(LandXmlElement root, ReadOptions options)
    {
        Root = root;
        Options = options;
        byName = root.Descendants().ToLookup(element => element.Name, StringComparer.OrdinalIgnoreCase);
        Profile = ProfileLibrary.For(root, options.Profile);

        // A file may also hold the earlier surveys that it draws on. Its own comes first.
        Header = All("SurveyHeader").FirstOrDefault();
        Units = new((root.Child("Units") ?? Header?.Child("Units"))?.Children is [var units, ..] ? units : null, Fault);
        Srid = All("CoordinateSystem").Select(SridOf).FirstOrDefault(srid => srid is not null);
        Points = new(this);
    }

    public LandXmlElement Root { get; }

    public ReadOptions Options { get; }

    public Profile Profile { get; }

    public LandXmlElement? Header { get; }

    public LandXmlUnits Units { get; }

    public int? Srid { get; }

    public bool IsGeographic => Srid is { } srid && Profile.Geographic.Contains(srid);

    public PointReader Points { get; }

    public List<Finding> Findings { get; } = [];

    /// <summary>Every element of a name, wherever it is.</summary>
    public IEnumerable<LandXmlElement> All(string name) => byName[name];

    public IEnumerable<LandXmlElement> InHeader(string name) => Header?.All(name) ?? [];

    public InputException Fault(LandXmlElement place, Message cause) => InputException.At(Options.FileName, $"line {place.Line}", cause);

    /// <summary>A number that the plan can do without, so that a bad one is a warning.</summary>
    public double? OptionalNumber(LandXmlElement element, string attribute)
    {
        var number = LandXmlUnits.Number(element[attribute]);
        if (number is null && element[attribute] is { } text)
        {
            Report("VR001", $"Line {element.Line}: {attribute} {Excerpt.Quoted(text)} is not a number, so it is not read.");
        }

        return number;
    }

    /// <summary>
    /// Records the breach of an examiner's rule, if the profile has that rule. Its severity is the profile's, but no more than
    /// <paramref name="maxSeverity"/>. Every error is listed, and the first few warnings and notes of each rule.
    /// </summary>
    public void Report(string rule, string message, UnitId? unit = null, Point3? at = null, Severity maxSeverity = Severity.Error)
    {
        if (Profile.Rules.GetValueOrDefault(rule) is not { } severity)
        {
            return;
        }

        var finding = new Finding(RuleOf(rule).Name, severity < maxSeverity ? severity : maxSeverity, unit is null ? [] : [unit], message);
        if (finding.Severity == Severity.Error)
        {
            Findings.Add(finding with { Clause = rule, At = at });
            return;
        }

        var count = reported.GetValueOrDefault(rule) + 1;
        reported[rule] = count;
        if (count <= MaxFindingsOfARule)
        {
            Findings.Add(finding with { Clause = rule, At = at });
        }
        else if (count == MaxFindingsOfARule + 1)
        {
            var more = $"Only the first {MaxFindingsOfARule} of these are listed.";
            Findings.Add(finding with { Clause = rule, Units = [], Message = more });
        }
    }

    private static Rule RuleOf(string number) => number switch
    {
        "VR001" => Rules.Schema,
        "VR063" or "VR064" => Rules.StatedSize,
        "VR068" or "VR071" => Rules.Misclose,
        "VR069" => Rules.NotClosed,
        "VR072" or "VR501" or "VR502" or "VR509" => Rules.Observation,
        _ => Rules.PlanContent,
    };

    /// <summary><c>datum</c> is not looked at: it is the datum of the bearings, and says nothing of the coordinates.</summary>
    private int? SridOf(LandXmlElement system)
    {
        if (system["epsgCode"] is { } code && code != "0")
        {
            return int.TryParse(code, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number
                : Epsg.TryParse(code)?.Srid ?? throw Fault(system, $"epsgCode {Excerpt.Quoted(code)} is not an EPSG code.");
        }

        var zone = All("CgPoints").Select(points => points["zoneNumber"]).FirstOrDefault(number => number is not null);
        string?[] names = [system["horizontalDatum"], system["name"], system["horizontalCoordinateSystemName"]];
        return names.OfType<string>().SelectMany(name => new[] { $"{name} zone {zone}", name })
            .Select(name => Profile.Crs.TryGetValue(Profile.Folded(name), out var srid) ? srid : Epsg.TryParse(name)?.Srid)
            .FirstOrDefault(srid => srid is not null);
    }
}
