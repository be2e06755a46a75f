using System.Globalization;
using Registry.Formats.LandXml.Profiles;
using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Model.Plans;

namespace Registry.Formats.LandXml;

/// <summary>Reads the field work. No boundary depends on it, so whatever cannot be read is a warning.</summary>
internal sealed class SurveyReader(LandXmlFile file)
{
    private readonly NameIndex<LandXmlElement> setups = new(file.All("InstrumentSetup"), setup => setup["id"]);

    public static LandXmlElement? Surveyor(LandXmlFile file) =>
        file.InHeader("Personnel").OrderBy(person => person["regNumber"] is null).FirstOrDefault();

    public static IEnumerable<string> SurveyDates(LandXmlFile file) =>
        file.InHeader("AdministrativeDate").Where(date => date.Has("adminDateType", "Date of Survey")).Select(date => date["adminDate"])
            .OfType<string>();

    /// <summary>Null for a drawing with no survey behind it, whose points are a design's or a terrain's.</summary>
    public Survey? Read()
    {
        if (file.Root.Child("Survey") is null && file.Root.Child("Monuments") is null)
        {
            return null;
        }

        var points = Points();
        var byName = new NameIndex<SurveyPoint>(points, point => point.Name);
        var date = SurveyDates(file).FirstOrDefault() ?? file.Header?.Child("SurveyorCertificate")?["surveyDate"]
            ?? file.Header?["endTime"];
        var observations = file.All("ReducedObservation").Concat(file.All("ReducedArcObservation")).OrderBy(element => element.Line);
        return new(points, [.. observations.Select(element => Observed(element, byName)).OfType<Observation>()])
        {
            Jurisdiction = file.Profile.Name == ProfileLibrary.Plain ? file.Header?["jurisdiction"] : file.Profile.Name,
            Date = date is null ? null : Date(date),
            Firm = file.Header?["surveyorFirm"],
            Licence = Surveyor(file)?["regNumber"] ?? file.Header?["surveyorRegistration"],
            Notations =
            [
                .. file.InHeader("HeadOfPower").Select(act => $"Head of power: {act["name"]}"),
                .. file.InHeader("AdministrativeArea").Select(area => $"{area["adminAreaType"] ?? "Area"}: {area["adminAreaName"]}"),
                .. file.InHeader("Annotation").Select(Notation),
            ],
        };
    }

    private static string Notation(LandXmlElement note) =>
        $"{note["type"] ?? "Note"}{(note["pclRef"] is { } parcel ? $" ({parcel})" : "")}{(note["desc"] is { } text ? $": {text}" : "")}";

    private DateOnly? Date(string text)
    {
        if (DateOnly.TryParseExact(text[..Math.Min(text.Length, 10)], "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out var date))
        {
            return date;
        }

        file.Report("VR001", $"The date of survey {Excerpt.Quoted(text)} is not written YYYY-MM-DD, so it is not read.");
        return null;
    }

    private List<SurveyPoint> Points()
    {
        var marks = new NameIndex<LandXmlElement>(file.All("Monument"), mark => mark["pntRef"]);
        var points = new List<SurveyPoint>();
        foreach (var element in file.All("CgPoint").Where(point => point["name"] is not null).DistinctBy(point => point["name"]))
        {
            if (file.Points.TryOf(element) is { } station)
            {
                var mark = marks[element["name"]].FirstOrDefault();
                points.Add(new(element["name"]!, station.At, station.HasHeight)
                {
                    Role = element["pntSurv"]?.ToLowerInvariant(),
                    Mark = mark is null ? null : new(mark["type"], mark["state"], mark["condition"], mark["desc"] ?? mark["name"]),
                });
            }
        }

        return points;
    }

    private Observation? Observed(LandXmlElement element, NameIndex<SurveyPoint> points)
    {
        string? SetUpOver(string attribute) => setups[element[attribute]].FirstOrDefault()?.Child("InstrumentPoint")?["pntRef"];
        var target = element.Child("TargetPoint")?["pntRef"] ?? SetUpOver("targetSetupID");
        if (points[SetUpOver("setupID")] is not [var from, ..] || points[target] is not [var to, ..])
        {
            file.Report("VR015", $"Line {element.Line}: an observation's setups do not lead to two named points, so it is not read.");
            return null;
        }

        var isArc = element.Is("ReducedArcObservation");
        var written = element[isArc ? "chordAzimuth" : "azimuth"];
        var bearing = written is null ? null : file.Units.Degrees(written);
        if (written is not null && bearing is null)
        {
            file.Report("VR001", $"Line {element.Line}: {Excerpt.Quoted(written)} is not a bearing in the file's unit, so it is not read.");
        }

        double? Length(string attribute) =>
            file.OptionalNumber(element, attribute) * file.Units.Length is { } length and > 0 ? length : null;
        return new(from.Name, to.Name, ((bearing % 360) + 360) % 360, Length(isArc ? "length" : "horizDistance"))
        {
            Name = element["name"],
            Purpose = element["purpose"] ?? element["desc"],
            Radius = isArc ? Length("radius") * (element.Has("rot", "cw") ? -1 : 1) : null,
        };
    }
}
