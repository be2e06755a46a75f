using Registry.Formats.LandXml.Parcels;
using Registry.Formats.LandXml.Profiles;
using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;

namespace Registry.Formats.LandXml.Examination;

/// <summary>The parts of the LandXML schema that bear on a cadastral plan: required attributes, unique names and references.</summary>
internal static class StructureChecks
{
    private static readonly (string Element, string[] Attributes)[] Required =
    [
        ("Metric", ["linearUnit", "areaUnit", "volumeUnit"]),
        ("Imperial", ["linearUnit", "areaUnit", "volumeUnit"]),
        ("Parcel", ["name"]),
        ("VolumeGeom", ["name"]),
        ("Title", ["name"]),
        ("SurveyHeader", ["name"]),
        ("Monument", ["name"]),
        ("Curve", ["rot"]),
        ("InstrumentSetup", ["id", "stationName", "instrumentHeight"]),
        ("ReducedArcObservation", ["chordAzimuth", "radius", "length", "rot"]),
    ];

    public static void Run(PlanExamination exam)
    {
        var file = exam.File;
        exam.Require(file.All("Units").Any(), "VR001", "The file states no Units, so it is read as metres and radians.");
        foreach (var attribute in new[] { "date", "time", "version" })
        {
            exam.Require(file.Root[attribute] is not null, "VR001", $"The LandXML element lacks its {attribute}.");
        }

        foreach (var (name, attributes) in Required)
        {
            foreach (var element in file.All(name).Where(element => attributes.Any(attribute => element[attribute] is null)))
            {
                var missing = string.Join(" and ", attributes.Where(attribute => element[attribute] is null));
                file.Report("VR001", $"Line {element.Line}: this {name} lacks its {missing}.");
            }
        }

        RequireUnique(file, exam.Parcels.All.Select(parcel => parcel.Element), "name");
        RequireUnique(file, file.All("CgPoint"), "name");
        RequireUnique(file, file.All("Monument"), "name");
        RequireUnique(file, file.All("InstrumentSetup"), "id");
        CheckReferences(exam);
    }

    private static void RequireUnique(LandXmlFile file, IEnumerable<LandXmlElement> elements, string key)
    {
        foreach (var same in elements.GroupBy(element => element[key]).Where(same => same.Key is not null && same.Count() > 1))
        {
            file.Report("VR001", $"Line {same.Last().Line}: another {same.Last().Name} has the {key} {Excerpt.Quoted(same.Key!)}.");
        }
    }

    private static void CheckReferences(PlanExamination exam)
    {
        var file = exam.File;
        void Dangles(string rule, LandXmlElement element, string attribute) => file.Report(
            rule, $"Line {element.Line}: this {element.Name} refers to {Excerpt.Quoted(element[attribute]!)}, which is not in the file.");

        foreach (var element in file.Root.Descendants().Where(each => each["pntRef"] is { } name && !file.Points.Exists(name)))
        {
            Dangles(element.Is("InstrumentPoint") ? "VR014" : "VR001", element, "pntRef");
        }

        foreach (var setup in file.All("InstrumentSetup").Where(setup => setup.Child("InstrumentPoint") is null))
        {
            file.Report("VR012", $"Line {setup.Line}: this InstrumentSetup has no InstrumentPoint.");
        }

        // An annotation may list several parcels, and a name may hold spaces.
        bool Resolves(string names) => exam.Parcels.Named(names) is not null
            || names.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).All(name => exam.Parcels.Named(name) is not null);
        foreach (var note in file.All("Annotation").Where(note => note["pclRef"] is { } names && !Resolves(names)))
        {
            Dangles("VR018", note, "pclRef");
        }

        var claims = file.All("Title").Where(title => UnitBuilder.KindOf(title, file.Profile) is TitleKind.Benefit or TitleKind.Burden);
        foreach (var title in claims.Where(title => title["name"] is { } name && exam.Parcels.Named(name) is null))
        {
            Dangles("VR001", title, "name");
        }
    }
}
