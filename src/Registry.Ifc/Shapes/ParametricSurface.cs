using Registry.Geometry;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>
/// A curved surface and its parameters, which are held as the X and Y of a point and scaled so that even triangles fit well.
/// </summary>
internal abstract class ParametricSurface
{
    /// <summary>After how much each parameter comes round to the same place, or zero if it does not.</summary>
    public Point3 Period { get; protected init; }

    /// <summary>Whether it is straight in one direction, so that triangles between its edges need no nodes inside.</summary>
    public virtual bool IsRuled => false;

    public static ParametricSurface Of(Entity surface, Curves curves) => surface.Type switch
    {
        "IFCCYLINDRICALSURFACE" when Axes.Placement(surface[0]) is var frame && surface[1].Number is > 0 and var radius =>
            new ExtrudedSurface(surface, new Conic(frame, radius, radius).Whole(error: 0).Flattened(curves.ChordError), frame.Z),
        "IFCSURFACEOFLINEAREXTRUSION" when Axes.Placement(surface[1]) is var frame => new ExtrudedSurface(
            surface,
            [.. curves.Read(surface[0].Entity[2].Entity).Flattened(curves.ChordError).Select(frame.Place)],
            frame.Turn(Axes.Direction(surface[2].Entity))),
        "IFCBSPLINESURFACEWITHKNOTS" or "IFCRATIONALBSPLINESURFACEWITHKNOTS" => new SplineSurface(surface, curves.ChordError),
        _ => throw surface.Fault("this kind of surface cannot be evaluated"),
    };

    public abstract Point3 At(Point3 parameters);

    public abstract Point3 Locate(Point3 point);

    protected static double Wrapped(double value, double period) => period > 0 ? value - (period * Math.Floor(value / period)) : value;
}

/// <summary>A curve swept along a line: a cylinder or an extruded surface.</summary>
internal sealed class ExtrudedSurface : ParametricSurface
{
    // Lengths along the straight direction shrink, so that triangles run that way rather than cut across the curve.
    private const double Shrink = 1e-3;

    private readonly Entity source;
    private readonly Point3 axis;
    private readonly List<Point3> section;
    private readonly double[] lengths;

    public ExtrudedSurface(Entity source, List<Point3> curve, Point3 axis)
    {
        this.source = source;
        this.axis = axis;
        section = CurvePath.Through(curve.Select(Flattened)).Flattened(0);
        if (section.Count < 2)
        {
            throw source.Fault("it sweeps no curve");
        }

        lengths = new double[section.Count];
        for (var i = 1; i < section.Count; i++)
        {
            lengths[i] = lengths[i - 1] + section[i].DistanceTo(section[i - 1]);
        }

        Period = new(section[0].DistanceTo(section[^1]) < 1e-6 * lengths[^1] ? lengths[^1] : 0, 0, 0);
    }

    public override bool IsRuled => true;

    public override Point3 At(Point3 parameters)
    {
        var length = Wrapped(parameters.X, Period.X);
        var found = Array.BinarySearch(lengths, length);
        var link = Math.Clamp(found < 0 ? ~found - 1 : found, 0, lengths.Length - 2);
        return section[link] + ((section[link + 1] - section[link]).Normalized() * (length - lengths[link]))
            + (axis * (parameters.Y / Shrink));
    }

    public override Point3 Locate(Point3 point)
    {
        source.File.Spend(source, section.Count / 16);
        var link = Math.Min((int)Curves.Station(section, Flattened(point)), section.Count - 2);
        var along = (point - section[link]).Dot((section[link + 1] - section[link]).Normalized());
        return new(lengths[link] + along, point.Dot(axis) * Shrink, 0);
    }

    private Point3 Flattened(Point3 point) => point - (axis * point.Dot(axis));
}
