using Registry.Formats.LandXml.Xml;
using Registry.Formats.Reading;
using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Formats.LandXml.Parcels;

/// <summary>One straight or circular step of a boundary, with the element that draws it.</summary>
internal sealed record BoundarySegment(DrawnPoint Start, DrawnPoint End, double Bulge, LandXmlElement Source)
{
    public bool IsIrregular => Source.Is("IrregularLine");

    public double Chord => ((End.At - Start.At) with { Z = 0 }).Length;

    public double Radius => Chord * (1 + (Bulge * Bulge)) / (4 * Math.Abs(Bulge));

    public double Length => Bulge == 0 ? Chord : Radius * 4 * Math.Atan(Math.Abs(Bulge));

    public Point3 Middle => new Side(Start.At with { Z = 0 }, End.At with { Z = 0 }, Bulge).Middle;

    public BoundarySegment Reversed() => new(End, Start, 0 - Bulge, Source);
}

/// <summary>Reads the lines, arcs, irregular lines and chains of a CoordGeom.</summary>
internal sealed class SegmentReader(LandXmlFile file)
{
    public IEnumerable<BoundarySegment> Of(LandXmlElement coordGeom) => coordGeom.Children.SelectMany(Read);

    private IEnumerable<BoundarySegment> Read(LandXmlElement element) => element.Name.ToLowerInvariant() switch
    {
        "line" => [new(End(element, "Start"), End(element, "End"), 0, element)],
        "curve" => Arc(element),
        "irregularline" => Through(Irregular(element), element),
        "chain" => Through(Chained(element), element),
        "feature" => [],
        _ => throw new DrawingException(element, $"this {element.Name} cannot be read: a boundary has lines, arcs and irregular lines."),
    };

    private static IEnumerable<BoundarySegment> Through(DrawnPoint[] stations, LandXmlElement source) =>
        stations.Zip(stations.Skip(1), (start, end) => new BoundarySegment(start, end, 0, source));

    private DrawnPoint End(LandXmlElement segment, string which) =>
        file.Points.Of(segment.Child(which) ?? throw new DrawingException(segment, $"this {segment.Name} has no {which}."));

    private Point3 InPlan(DrawnPoint from, DrawnPoint to) => file.Points.Between(from.At, to.At) with { Z = 0 };

    private bool Coincide(DrawnPoint a, DrawnPoint b) => InPlan(a, b).Length <= Tolerances.Default.Node;

    private DrawnPoint[] Chained(LandXmlElement chain) =>
        [.. chain.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(name => file.Points.Named(name, chain))];

    /// <summary>The list usually repeats both ends, and a neighbour's copy of it may run the other way.</summary>
    private DrawnPoint[] Irregular(LandXmlElement line)
    {
        var start = End(line, "Start");
        var end = End(line, "End");
        var between = line.Child("PntList3D") is { } spatial ? file.Points.Listed(spatial, 3)
            : line.Child("PntList2D") is { } flat ? file.Points.Listed(flat, 2)
            : throw new DrawingException(line, "this IrregularLine has no list of points.");
        if (between.Length > 1 && !Coincide(between[0], start) && Coincide(between[0], end) && Coincide(between[^1], start))
        {
            Array.Reverse(between);
        }

        bool Repeats(DrawnPoint listed, DrawnPoint given) => Coincide(listed, given) && (!listed.HasHeight || listed.At.Z == given.At.Z);
        if (between.Length > 0 && Repeats(between[0], start))
        {
            between = between[1..];
        }

        if (between.Length > 0 && Repeats(between[^1], end))
        {
            between = between[..^1];
        }

        return [start, .. between, end];
    }

    private BoundarySegment[] Arc(LandXmlElement curve)
    {
        var start = End(curve, "Start");
        var end = End(curve, "End");
        var turn = curve.Has("rot", "ccw") ? 1
            : curve.Has("rot", "cw") ? -1
            : throw new DrawingException(curve, "a Curve's rot must be cw or ccw.");
        if (curve.Child("Center") is null)
        {
            return [new(start, end, turn * Math.Tan(SweepFromRadius(curve, InPlan(start, end).Length) / 4), curve)];
        }

        var centre = End(curve, "Center");
        if (Coincide(start, end))
        {
            // Ends that coincide make a whole circle, unless the stated length is less than the radius.
            var opposite = new DrawnPoint(((centre.At * 2) - start.At) with { Z = start.At.Z }, start.HasHeight, null);
            return LandXmlUnits.Number(curve["length"]) * file.Units.Length < InPlan(centre, start).Length
                ? [new(start, end, 0, curve)]
                : [new(start, opposite, turn, curve), new(opposite, end, turn, curve)];
        }

        var from = InPlan(centre, start);
        var to = InPlan(centre, end);
        var angle = turn * Math.Atan2(from.Cross(to).Z, from.Dot(to));
        var bulge = turn * Math.Tan((angle > 0 ? angle : angle + Math.Tau) / 4);
        return Math.Abs(bulge) <= Limits.MaxBulge && Math.Abs(from.Length - to.Length) <= Math.Max(0.1, from.Length / 100)
            ? [new(start, end, bulge, curve)]
            : throw new DrawingException(
                curve, $"this Curve is no arc: its ends are {from.Length:0.000} m and {to.Length:0.000} m from its centre.");
    }

    /// <summary>Two arcs have this radius: the shorter is meant, unless the stated length shows otherwise.</summary>
    private double SweepFromRadius(LandXmlElement curve, double chord)
    {
        var radius = LandXmlUnits.Number(curve["radius"]) * file.Units.Length;
        if (radius is not > 0 || chord > (2 * radius) + Tolerances.Default.Node)
        {
            throw new DrawingException(curve, "this Curve needs a Center, or a radius of at least half its chord.");
        }

        var shorter = 2 * Math.Asin(Math.Min(1, chord / 2 / radius.Value));
        return chord > Tolerances.Default.Node && LandXmlUnits.Number(curve["length"]) * file.Units.Length > Math.PI * radius
            ? Math.Tau - shorter
            : shorter;
    }
}
