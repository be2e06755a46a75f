using Registry.Formats.LandXml.Parcels;
using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Model.Plans;

namespace Registry.Formats.LandXml.Examination;

/// <summary>
/// Compares bearings and distances with each other and with the coordinates, allowing 15 mm plus 100 ppm. Observations are on the ground
/// and may be on another meridian, so the plan's scale and swing are taken out first. The scale is the median ratio of drawn to observed
/// length, and the swing is the median angle from the observed direction to the drawn one.
/// </summary>
internal sealed class ObservationChecks
{
    private const double FixedAllowance = 0.015;
    private const double AllowancePerMetre = 100e-6;

    /// <summary>No grid and height together change a distance by more.</summary>
    private const double MaxScaleError = 0.002;

    /// <summary>Fewer lines than this cannot show a swing or a scale apart from a blunder.</summary>
    private const int MinLines = 3;

    private readonly PlanExamination exam;
    private readonly ObservedLine[] lines;
    private readonly ILookup<(Point3, Point3), ObservedLine> between;
    private readonly double swing;

    public ObservationChecks(PlanExamination exam)
    {
        this.exam = exam;
        var points = (exam.Plan.Survey?.Points ?? []).ToDictionary(point => point.Name, point => point.At with { Z = 0 });
        lines = [.. (exam.Plan.Survey?.Observations ?? []).Select(each => new ObservedLine(each, points[each.From], points[each.To]))];
        between = lines.ToLookup(line => Ends(line.From, line.To));

        // Only the longer half of the lines is used, since rounding hides the scale and the swing of a short one.
        var longer = lines.Where(line => line.Step is not null && line.Drawn.Length > 0).OrderByDescending(line => line.Chord).ToArray();
        longer = longer[..Math.Min(longer.Length, Math.Max(MinLines, longer.Length / 2))];
        if (longer.Length >= MinLines)
        {
            double Turn(ObservedLine line) => Math.Atan2(line.Step!.Value.Cross(line.Drawn).Z, line.Step.Value.Dot(line.Drawn));
            var first = Turn(longer[0]);
            swing = first + Median(longer.Select(line => Math.IEEERemainder(Turn(line) - first, Math.Tau)));
            var scale = Median(longer.Select(line => line.Drawn.Length / line.Chord!.Value));
            Scale = Math.Abs(scale - 1) <= MaxScaleError ? scale : null;
        }
    }

    /// <summary>A distance between coordinates over the same distance on the ground, where the observations show it.</summary>
    public double? Scale { get; }

    public void Run()
    {
        foreach (var line in lines)
        {
            CheckAgainstCoordinates(line);
        }

        foreach (var same in between.Where(same => same.Count() > 1))
        {
            exam.File.Report("VR017", $"{same.Last().Name} is made {same.Count()} times.", at: same.Last().Middle);
        }

        var drawings = exam.Units.SelectMany(built => built.Drawings.Select(drawing => (built, drawing)))
            .DistinctBy(each => each.drawing.Parcel);
        var arcs = new Dictionary<(Point3, Point3), BoundarySegment>();
        foreach (var (built, drawing) in drawings)
        {
            foreach (var chain in drawing.Outline.Where(chain => chain.IsClosed))
            {
                CheckClosure(built, drawing.Parcel, chain);
                foreach (var arc in chain.Segments.Where(segment => segment.Bulge != 0))
                {
                    CheckArc(built, arc, arcs);
                }
            }
        }
    }

    private static double Allowance(double length) => FixedAllowance + (length * AllowancePerMetre);

    private static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return sorted[sorted.Length / 2];
    }

    private static (Point3, Point3) Ends(Point3 a, Point3 b)
    {
        a = a with { Z = 0 };
        b = b with { Z = 0 };
        return a < b ? (a, b) : (b, a);
    }

    private static Point3 Turned(Point3 step, double angle) => (step * Math.Cos(angle)) + (Point3.Up.Cross(step) * Math.Sin(angle));

    /// <summary>How far the middle of an arc stands off its chord.</summary>
    private static double Rise(double radius, double chord) => radius - Math.Sqrt(Math.Max(0, (radius * radius) - (chord * chord / 4)));

    private ObservedLine? Along(BoundarySegment segment) =>
        between[Ends(segment.Start.At, segment.End.At)].Where(line => line.Step is not null)
            .OrderBy(line => line.Observation.Radius is null != (segment.Bulge == 0)).FirstOrDefault();

    private void CheckAgainstCoordinates(ObservedLine line)
    {
        var misfit = line.Step is { } step ? (Turned(step, swing) * (Scale ?? 1)).DistanceTo(line.Drawn)
            : Math.Abs((line.Chord * (Scale ?? 1)) - line.Drawn.Length ?? 0);
        if (misfit > Allowance(line.Drawn.Length))
        {
            var allowed = $"{Allowance(line.Drawn.Length):0.000} m is allowed over {line.Drawn.Length:0.000} m";
            exam.File.Report("VR072", $"{line.Name} misses the coordinates by {misfit:0.000} m, where {allowed}.", at: line.Middle);
        }
    }

    private void CheckClosure(BuiltUnit built, Parcel parcel, Chain chain)
    {
        var misclose = default(Point3);
        var unobserved = new List<BoundarySegment>();
        foreach (var segment in chain.Segments)
        {
            if (!segment.IsIrregular && Along(segment) is { } line)
            {
                misclose += line.From == (segment.Start.At with { Z = 0 }) ? line.Step!.Value : -line.Step!.Value;
            }
            else if (segment.IsIrregular || segment.Chord == 0)
            {
                misclose += Turned((segment.End.At - segment.Start.At) with { Z = 0 }, -swing) / (Scale ?? 1);
            }
            else
            {
                unobserved.Add(segment);
            }
        }

        if (unobserved.Count == 0 && misclose.Length > Allowance(chain.Perimeter))
        {
            var allowed = $"{Allowance(chain.Perimeter):0.000} m is allowed on a perimeter of {chain.Perimeter:0.0} m";
            var message = $"The bearings and distances around {parcel.Quoted} miss by {misclose.Length:0.000} m, where {allowed}.";
            exam.File.Report("VR071", message, built.Id, chain.Segments[0].Start.At with { Z = 0 });
        }
        else if (unobserved.Count > 0 && parcel.IsPrimary && !ParcelChecks.IsBuilding(parcel))
        {
            var message = $"{parcel.Quoted} lacks a bearing and distance for {unobserved.Count} of its sides, so closure is not checked.";
            exam.File.Report("VR068", message, built.Id, unobserved[0].Middle);
        }
    }

    /// <summary>Radii are compared by how far apart they put the arc, since a flat arc's radius is barely determined.</summary>
    private void CheckArc(BuiltUnit built, BoundarySegment arc, Dictionary<(Point3, Point3), BoundarySegment> seen)
    {
        bool Differs(double radius) => Math.Abs(Rise(radius, arc.Chord) - Rise(arc.Radius, arc.Chord)) > FixedAllowance
            && Math.Abs(radius - arc.Radius) > Allowance(radius);
        void Report(string rule, string fault) =>
            exam.File.Report(rule, $"The arc of radius {arc.Radius:0.000} m on line {arc.Source.Line} {fault}.", built.Id, arc.Middle);

        var ends = Ends(arc.Start.At, arc.End.At);
        if (!seen.TryAdd(ends, arc) && Differs(seen[ends].Radius))
        {
            Report("VR509", $"has radius {seen[ends].Radius:0.000} m on line {seen[ends].Source.Line}");
        }

        if (LandXmlUnits.Number(arc.Source["radius"]) * exam.File.Units.Length is { } stated and > 0 && Differs(stated))
        {
            Report("VR501", $"states a radius of {stated:0.000} m");
        }

        if (Along(arc) is { Observation.Radius: { } observed } line)
        {
            if (Differs(Math.Abs(observed)))
            {
                Report("VR501", $"was observed with radius {Math.Abs(observed):0.000} m");
            }

            var hasSameSign = (observed > 0) == (arc.Bulge > 0);
            var runsSameWay = line.From == (arc.Start.At with { Z = 0 });
            if (hasSameSign != runsSameWay)
            {
                Report("VR502", "was observed turning the other way");
            }
        }
    }

    /// <summary>An observation with the coordinates of its ends.</summary>
    private sealed record ObservedLine(Observation Observation, Point3 From, Point3 To)
    {
        public string Name => $"The observation from {Excerpt.Quoted(Observation.From)} to {Excerpt.Quoted(Observation.To)}";

        public Point3 Drawn => To - From;

        public Point3 Middle => (From + To) / 2;

        public double? Chord => Observation is { Radius: { } radius, Distance: { } length }
            ? 2 * radius * Math.Sin(length / radius / 2)
            : Observation.Distance;

        /// <summary>The step east and north that was observed.</summary>
        public Point3? Step => Observation.Bearing is { } bearing && Chord is { } chord
            ? new Point3(Math.Sin(double.DegreesToRadians(bearing)), Math.Cos(double.DegreesToRadians(bearing)), 0) * chord
            : null;
    }
}
