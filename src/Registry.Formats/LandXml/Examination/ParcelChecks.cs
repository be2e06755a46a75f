using System.Globalization;
using Registry.Formats.LandXml.Parcels;
using Registry.Formats.LandXml.Profiles;
using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Formats.LandXml.Examination;

/// <summary>Parcels: their names, their parts, their outlines and what each class must state.</summary>
internal static class ParcelChecks
{
    private static readonly string[] BuildingLines = ["Interior Face", "Exterior Face", "Median", "Other"];

    public static void Run(PlanExamination exam)
    {
        foreach (var built in exam.Units.Concat(exam.Parents))
        {
            CheckClosed(exam, built);
            CheckName(exam, built);
        }

        foreach (var built in exam.Units.Where(built => built.Parcel.IsPrimary))
        {
            CheckStatements(exam, built);
            CheckLines(exam, built);
        }

        foreach (var parent in exam.Parents.Where(parent => parent.Unit.Class == UnitClass.Lot))
        {
            exam.Require(parent.Unit.Titles.Count > 0, "VR019", $"Parent {parent.Id} has no title reference.");
        }

        foreach (var parcel in exam.Parcels.All.Where(parcel => !parcel.IsSkipped))
        {
            CheckParts(exam, parcel);
            var isDescribed = parcel["desc"] is not null;
            var isArea = parcel.Element.Has("class", "Administrative Area");
            var isRoad = parcel.Class == UnitClass.Road && !parcel.IsPart;
            exam.Require(isDescribed || !isArea, "VR007", $"Area {parcel.Quoted} has no description.");
            exam.Require(!parcel.IsDrawn || !isArea, "VR038", $"The outline of administrative area {parcel.Quoted} is not read.");
            exam.Require(isDescribed || !isRoad, "VR008", $"Road {parcel.Quoted} has no name in desc.");
        }

        var creates = exam.Units.Any(built => built.Parcel.IsPrimary);
        var cancels = exam.Parents.Any(built => built.Parcel.IsPrimary);
        var imbalance = creates ? "creates land but extinguishes none" : "extinguishes land but creates none";
        exam.Require(creates == cancels, "VR043", $"The plan {imbalance}.");
        var skipped = FirstMissing(exam.Of(UnitClass.Lot).Select(lot => lot.Id.Name));
        exam.Require(skipped is null, "VR111", $"The new lots' numbers skip {skipped}.");
    }

    public static bool IsBuilding(Parcel parcel) => parcel.Element.Has("parcelFormat", "2D Building");

    private static int? FirstMissing(IEnumerable<string> names)
    {
        int[] numbers = [.. names.Select(name => int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var n) ? n : -1)
            .Where(number => number >= 0).Distinct().Order()];
        return numbers.SkipLast(1).Where((number, i) => numbers[i + 1] != number + 1).Select(number => (int?)number + 1).FirstOrDefault();
    }

    private static void CheckClosed(PlanExamination exam, BuiltUnit built)
    {
        var isParent = built.Parcel.State == ParcelState.Parent;
        foreach (var (drawing, chain) in built.Drawings.SelectMany(drawing => drawing.Unclosed.Select(chain => (drawing, chain))))
        {
            var end = chain.Segments[^1];
            var isLine = drawing.Shapes.Count == 0;
            var outcome = isParent ? ", so its outline is not used"
                : isLine ? ", so it is taken as a line, which has no space to register"
                : "";
            exam.File.Report(
                "VR069",
                $"The boundary of {drawing.Parcel.Quoted} stops on line {end.Source.Line}, {chain.Gap:0.000} m from its start{outcome}.",
                built.Id,
                end.End.At,
                isParent || isLine ? Severity.Warning : Severity.Error);
        }
    }

    private static void CheckName(PlanExamination exam, BuiltUnit built)
    {
        var parcel = built.Parcel;
        var plan = exam.Parcels.StatedPlan;
        if (parcel.IsSite || parcel.IsPart)
        {
            return;
        }

        exam.Require(exam.Fits(parcel.Name, "VR042"), "VR042", $"The name {parcel.Quoted} is not of the form NAME\\PLAN.", built.Id);
        var isNameless = parcel.Name.StartsWith("NOSPI", StringComparison.OrdinalIgnoreCase);
        exam.Require(!isNameless || parcel["desc"] is not null, "VR042", $"{parcel.Quoted} has no identifier, so it needs a description.");
        if (parcel.State == ParcelState.New && plan is not null && exam.Parcels.StatedId(parcel.Name) is { } stated)
        {
            var isPlaceholder = exam.File.Profile.Patterns.ContainsKey("VR091") && exam.Fits(stated.Plan, "VR091");
            var agrees = isPlaceholder || LandXmlElement.Same(exam.File.Profile.PlanNumber(stated.Plan), plan);
            exam.Require(agrees, "VR091", $"{parcel.Quoted} is created by plan {plan}, but bears another plan's number.", built.Id);
        }
    }

    private static void CheckStatements(PlanExamination exam, BuiltUnit built)
    {
        var unit = built.Unit;
        var id = built.Id;
        exam.Require(built.Drawings.Count > 0 || unit.IsRemainder, "VR004", $"{id} is not drawn.", id);
        exam.Require(unit.Address is not null || unit.Class != UnitClass.Lot, "VR009", $"Lot {id} has no address.", id);
        exam.Require(unit.Address is not null || unit.Class != UnitClass.CommonProperty, "VR131", $"{id} has no address.", id);
        exam.Require(unit.Owners.Count > 0 || unit.Class != UnitClass.Road, "VR045", $"Road {id} is not vested in an owner.", id);
        exam.Require(unit.Owners.Count > 0 || unit.Class != UnitClass.Reserve, "VR046", $"Reserve {id} is not vested in an owner.", id);
    }

    private static void CheckLines(PlanExamination exam, BuiltUnit built)
    {
        BoundarySegment[] lines = [.. built.Drawings.SelectMany(drawing => drawing.Outline).SelectMany(chain => chain.Segments)];
        var isBuilding = IsBuilding(built.Parcel) || built.Drawings.Any(drawing => IsBuilding(drawing.Parcel));
        var hasWalls = lines.Any(line => BuildingLines.Any(kind => line.Source.Has("desc", kind)));
        var mismatch = isBuilding
            ? "is in 2D Building format, but no line follows a building"
            : "follows a building, but is not in 2D Building format";
        exam.Require(isBuilding == hasWalls || lines.Length == 0, "VR098", $"{built.Id} {mismatch}.", built.Id);
        exam.Require(!hasWalls, "VR099", $"{built.Id} has boundaries that a building defines, for an examiner to check.", built.Id);
        var isRegular = !lines.Any(line => line.IsIrregular);
        exam.Require(isRegular, "VR070", $"{built.Id} has an irregular boundary, for an examiner to check.", built.Id);
    }

    private static void CheckParts(PlanExamination exam, Parcel parcel)
    {
        if (parcel.State is not (ParcelState.New or ParcelState.Parent) || parcel.Class is null)
        {
            return;
        }

        Parcel[] parts = [.. parcel.Pieces.Select(link => link.Target).Where(piece => !piece.IsFace)];
        exam.Require(!parcel.IsMultipart || parts.Length > 0, "VR003", $"{parcel.Quoted} is multipart, but links to no parts.");
        exam.Require(
            !parcel.IsMultipart || !parcel.IsDrawn || parts.Length == 0,
            "VR003",
            $"{parcel.Quoted} is multipart, so its parts are read and its own outline is not.");
        var wholes = parcel.Wholes.Count == 0 ? "no parcel" : Excerpt.Listed(parcel.Wholes.ConvertAll(whole => whole.Name));
        exam.Require(!parcel.IsPart || parcel.Wholes.Count == 1, "VR003", $"{parcel.Quoted} is a part, but belongs to {wholes}.");

        var numbers = parts.Select(part => Profile.Match(part.Name, @"-p([0-9]+)\b").Groups[1].Value);
        var skipped = FirstMissing(numbers.Append("0"));
        exam.Require(skipped is null, "VR089", $"The parts of {parcel.Quoted} skip number {skipped}.");
    }
}
