using Registry.Formats.LandXml.Parcels;
using Registry.Formats.LandXml.Profiles;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Geometry.Validity;
using Registry.Model.Findings;
using Registry.Model.Units;

namespace Registry.Formats.LandXml.Examination;

/// <summary>
/// Stated sizes against computed ones. A stated area may be on the grid or on the ground, is rounded in the jurisdiction's way,
/// and comes from dimensions that differ from the coordinates by their own rounding: all three are allowed for.
/// </summary>
internal sealed class SizeChecks(PlanExamination exam, double? observedScale)
{
    public const string ByDeduction = "Parcel with Area by Deduction";

    /// <summary>How far rounding to the millimetre may move a boundary, on average.</summary>
    private const double Rounding = 0.0005;

    /// <summary>How far dimensions that close acceptably may put a boundary from its adjusted coordinates, on average.</summary>
    private const double Adjustment = 0.005;

    private const double EarthRadius = 6_371_000;

    private readonly LandXmlFile file = exam.File;
    private readonly HashSet<Parcel> done = [];

    public void Run()
    {
        foreach (var built in exam.Units.Concat(exam.Parents))
        {
            var needsArea = built.Unit.Class != UnitClass.CommonProperty && built.Parcel.IsPrimary && file.Profile.Areas.AreRequired;
            if (needsArea && built.Parcel["area"] is null && built.Drawings.All(drawing => drawing.Outline.Count > 0))
            {
                file.Report("VR063", $"{built.Id} states no area.", built.Id, maxSeverity: Severity.Warning);
            }

            Check(built, built.Parcel, built.Drawings);
            foreach (var drawing in built.Drawings)
            {
                Check(built, drawing.Parcel, [drawing]);
                foreach (var whole in drawing.Parcel.Wholes.Where(whole => whole.IsMultipart))
                {
                    Check(built, whole, [.. built.Drawings.Where(each => each.Parcel.Wholes.Contains(whole))]);
                }
            }
        }
    }

    /// <summary>The place value of the last digit written.</summary>
    private static double LastDigit(string number) =>
        number.Contains('.', StringComparison.Ordinal) ? Math.Pow(10, -number.Split('.')[1].TakeWhile(char.IsDigit).Count()) : 1;

    private void Check(BuiltUnit built, Parcel parcel, IReadOnlyList<Drawing> drawings)
    {
        if (!done.Add(parcel) || drawings.Count == 0 || !drawings.All(drawing => drawing.IsComplete))
        {
            return;
        }

        // A mismatch is only a warning for a parent, whose registered size is what counts, and for an area that does not come from
        // dimensions: one bounded by an irregular line or a building, or found by deduction.
        var isOnlyWarning = parcel.State == ParcelState.Parent
            || drawings.Any(drawing => ParcelChecks.IsBuilding(drawing.Parcel))
            || drawings.SelectMany(drawing => drawing.Outline).Any(chain => chain.Segments.Any(side => side.IsIrregular))
            || file.InHeader("Annotation").Any(note => note.Has("type", ByDeduction) && exam.Parcels.Named(note["pclRef"]) == parcel);
        var maxSeverity = isOnlyWarning ? Severity.Warning : Severity.Error;
        if (Area(parcel) is { } stated)
        {
            CheckSum(built, parcel, stated, maxSeverity);
            CheckArea(built, parcel, stated, drawings, maxSeverity);
        }

        if (LandXmlUnits.Number(parcel["volume"]) * file.Units.Volume is { } volume and > 0)
        {
            CheckVolume(built, parcel, volume, drawings, maxSeverity);
        }
    }

    private double? Area(Parcel parcel) => LandXmlUnits.Number(parcel["area"]) * file.Units.Area is { } area and > 0 ? area : null;

    private double Step(Parcel parcel, double area) =>
        Math.Max(file.Profile.Areas.StepFor(area), LastDigit(parcel["area"]!) * file.Units.Area);

    private void CheckSum(BuiltUnit built, Parcel whole, double stated, Severity maxSeverity)
    {
        Parcel[] parts = [.. whole.Pieces.Select(link => link.Target).Distinct()];
        if (!whole.IsMultipart || parts.Length == 0 || parts.Any(part => Area(part) is null))
        {
            return;
        }

        var sum = parts.Sum(part => Area(part)!.Value);
        if (Math.Abs(sum - stated) > Step(whole, stated) + parts.Sum(part => LastDigit(part["area"]!) * file.Units.Area))
        {
            var message = $"{whole.Quoted} states {stated:0.###} m², but its parts state {sum:0.###} m² in all.";
            file.Report("VR064", message, built.Id, maxSeverity: maxSeverity);
        }
    }

    private void CheckArea(BuiltUnit built, Parcel parcel, double stated, IReadOnlyList<Drawing> drawings, Severity maxSeverity)
    {
        // A solid's stated area may be that of its floors or of its footprint.
        if (drawings.Any(drawing => drawing.Outline.Count == 0))
        {
            return;
        }

        var area = drawings.SelectMany(drawing => drawing.Shapes).Sum(shape => ((Prism)shape).Area);
        var perimeter = drawings.SelectMany(drawing => drawing.Outline).Sum(chain => chain.Perimeter);
        double[] readings = [.. Scales(drawings[0].Outline[0].Segments[0].Start.At.X).Select(scale => area / scale / scale)];

        // A multipart parcel's total is often the sum of its parts' rounded areas.
        var step = Step(parcel, stated) * drawings.Count;
        if (!Agrees(stated, readings, step, Rounding * perimeter))
        {
            if (Agrees(stated, readings, step, Adjustment * perimeter))
            {
                maxSeverity = Severity.Warning;
            }

            var ground = Math.Abs(readings[^1] - area) > Rounding * perimeter ? $" ({readings[^1]:0.###} m² on the ground)" : "";
            var message = $"{parcel.Quoted} states {stated:0.###} m², but its coordinates give {area:0.###} m²{ground}.";
            file.Report("VR063", message, built.Id, maxSeverity: maxSeverity);
        }
    }

    /// <summary>A volume is held to the precision of an area with the same figure. A broken solid has a finding of its own.</summary>
    private void CheckVolume(BuiltUnit built, Parcel parcel, double stated, IReadOnlyList<Drawing> drawings, Severity maxSeverity)
    {
        var solids = drawings.SelectMany(each => each.Shapes).Select(shape => ShapeCheck.Of(shape, Tolerances.Default).Solid).ToList();
        if (solids.Exists(solid => solid is not { IsBounded: true }))
        {
            var message = $"{parcel.Quoted} states a volume, but is not drawn as a closed solid, so that is not checked.";
            file.Report("VR063", message, built.Id, maxSeverity: Severity.Note);
            return;
        }

        var volume = solids.Sum(solid => solid!.Volume!.Value);
        var slack = Rounding * solids.Select(solid => solid!.Box.Size).Sum(size => 2 * ((size.X * size.Y) + ((size.X + size.Y) * size.Z)));
        var step = Math.Max(file.Profile.Areas.StepFor(stated), LastDigit(parcel["volume"]!) * file.Units.Volume) * drawings.Count;
        if (!Agrees(stated, [.. Scales(solids[0]!.Box.Min.X).Select(scale => volume / scale / scale)], step, slack))
        {
            var message = $"{parcel.Quoted} states {stated:0.###} m³, but its coordinates give {volume:0.###} m³.";
            file.Report("VR063", message, built.Id, maxSeverity: maxSeverity);
        }
    }

    private bool Agrees(double stated, double[] readings, double step, double slack) =>
        stated >= readings.Min() - (file.Profile.Areas.Under * step) - slack
        && stated <= readings.Max() + (file.Profile.Areas.Over * step) + slack;

    /// <summary>Each scale from ground to coordinates that the file supports, the most reliable last.</summary>
    private IEnumerable<double> Scales(double easting)
    {
        double?[] scales =
        [
            1,
            file.Srid is not null && file.Profile.Grid is { } grid
                ? grid.CentralScale * (1 + (Math.Pow((easting - grid.FalseEasting) / EarthRadius, 2) / 2))
                : null,
            LandXmlUnits.Number(file.InHeader("Annotation").FirstOrDefault(note => note.Has("type", "Combined Scale Factor"))?["desc"]),
            LandXmlUnits.Number(file.Header?["combinedFactor"] ?? file.Header?["scaleFactor"]),
            observedScale,
        ];
        return scales.OfType<double>().Where(scale => scale is > 0.99 and < 1.01);
    }
}
