using System.Globalization;
using Registry.Formats.LandXml.Profiles;
using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Model.Units;

namespace Registry.Formats.LandXml.Examination;

/// <summary>The survey header: who, when, under which Act, for what, and where.</summary>
internal static class HeaderChecks
{
    private static readonly string[] Purposes = ["subdivision", "consolidation"];

    public static void Run(PlanExamination exam, DateOnly today)
    {
        var file = exam.File;
        var survey = exam.Plan.Survey;
        string?[] purposes = [.. file.InHeader("PurposeOfSurvey").Select(purpose => purpose["name"])];
        exam.Require(Acts(file).Any(), "VR002", "The survey header names no head of power.");
        exam.Require(exam.Plan.Type is not null, "VR002", "The survey header gives no purpose.");
        exam.Require(purposes.Distinct().Count() == purposes.Length, "VR002", "The survey header gives one purpose twice.");
        exam.Require(exam.Plan.Surveyor is not null, "VR002", "The survey header names no surveyor.");
        exam.Require(exam.Plan.Surveyor is null || survey?.Licence is not null, "VR023", "The surveyor has no registration number.");

        var dates = SurveyReader.SurveyDates(file).Count();
        var isSurveyed = file.Header?.Has("type", "surveyed") == true;
        exam.Require(dates == 1 || (dates == 0 && !isSurveyed), "VR102", $"The plan needs one date of survey, but has {dates}.");
        exam.Require(!(survey?.Date > today), "VR102", $"The date of survey, {survey?.Date:yyyy-MM-dd}, is in the future.");
        exam.Require(!(survey?.Date < today.AddYears(-2)), "VR020", $"The survey of {survey?.Date:yyyy-MM-dd} is over two years old.");

        foreach (var kind in new[] { "LGA", "Parish" })
        {
            var isNamed = file.InHeader("AdministrativeArea").Any(area => area.Has("adminAreaType", kind));
            exam.Require(isNamed, "VR035", $"The survey header names no {kind}.");
        }

        CheckPriorSurveys(exam);
        CheckDatums(exam);
        CheckPurpose(exam);
        CheckAnnotations(exam);
    }

    public static IEnumerable<string> Acts(LandXmlFile file) =>
        file.InHeader("HeadOfPower").Select(act => act["name"]).Append(file.Header?["headOfPower"]).OfType<string>();

    /// <summary>The annotation is free text, so only a date in it that is plainly one is held to the rule.</summary>
    private static void CheckPriorSurveys(PlanExamination exam)
    {
        string[] forms = ["yyyy-MM-dd", "d/M/yyyy"];
        foreach (var note in exam.File.InHeader("Annotation").Where(note => note.Has("type", "Prior Survey")))
        {
            var written = Profile.Match(note["desc"] ?? "", @"\b([12]\d{3}-\d\d-\d\d|\d\d?/\d\d?/[12]\d{3})\b").Value;
            if (DateOnly.TryParseExact(written, forms, CultureInfo.InvariantCulture, default, out var prior)
                && prior.AddYears(5) < exam.Plan.Survey?.Date)
            {
                exam.File.Report("VR116", $"The prior survey of {prior:yyyy-MM-dd} is over five years older than this one.");
            }
        }
    }

    private static void CheckDatums(PlanExamination exam)
    {
        var own = exam.File.All("CoordinateSystem").FirstOrDefault()?["horizontalDatum"];
        var others = exam.File.All("RedHorizontalPosition").Select(position => position["horizontalDatum"]).OfType<string>().Distinct();
        foreach (var other in others.Where(other => exam.File.Srid is not null && own is not null && !LandXmlElement.Same(other, own)))
        {
            exam.File.Report("VR118", $"Control marks are given on {Excerpt.Quoted(other)}, but the plan is on {Excerpt.Quoted(own!)}.");
        }
    }

    private static void CheckPurpose(PlanExamination exam)
    {
        bool IsFor(string purpose) => exam.Plan.Type?.Contains($"Plan of {purpose}", StringComparison.OrdinalIgnoreCase) == true;
        var number = exam.File.Header?["name"] ?? "";
        foreach (var purpose in Purposes.Where(IsFor))
        {
            var fits = exam.Fits(number, $"VR021 {purpose}");
            exam.Require(fits, "VR021", $"{Excerpt.Quoted(number)} is not the number of a plan of {purpose}.");
        }

        var lots = exam.Of(UnitClass.Lot).Count();
        exam.Require(!IsFor("consolidation") || lots == 1, "VR097", $"A plan of consolidation creates one lot, but this creates {lots}.");
    }

    private static void CheckAnnotations(PlanExamination exam)
    {
        LandXmlElement[] notes = [.. exam.File.InHeader("Annotation")];
        foreach (var same in notes.GroupBy(note => (note["type"], note["desc"], note["pclRef"])).Where(same => same.Count() > 1))
        {
            exam.File.Report("VR119", $"Line {same.Last().Line}: this annotation repeats the one on line {same.First().Line}.");
        }

        var deduced = notes.Count(note => note.Has("type", SizeChecks.ByDeduction));
        exam.Require(deduced <= 1, "VR065", $"Only one parcel may have its area by deduction, but {deduced} do.");

        var states = notes.Select(note => note["type"] ?? "")
            .Where(type => type.StartsWith("Section 12(2)", StringComparison.OrdinalIgnoreCase));
        exam.Require(states.Distinct().Count() <= 1, "VR112", "The plan says both that section 12(2) applies and that it does not.");

        var hasBuildings = exam.Units.Any(built => ParcelChecks.IsBuilding(built.Parcel));
        var isNoted = notes.Any(note => note.Has("type", "Building Boundary Notation"));
        exam.Require(isNoted || !hasBuildings, "VR100", "Buildings define boundaries, but the plan has no Building Boundary Notation.");
    }
}
