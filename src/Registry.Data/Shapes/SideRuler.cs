using Registry.Geometry;
using Registry.Geometry.Shapes;

namespace Registry.Data.Shapes;

/// <summary>Measures points in plan against the whole line or circle on which a side lies.</summary>
internal sealed class SideRuler
{
    // An arc that rises less than this above its chord is measured as a line, since its centre is too far away to be precise.
    private const double LeastRise = 1e-5;

    // Stored arcs were cut into at most this many chords, whatever their radius.
    private const double MaxChords = 20_000;

    private readonly Point3 middle;
    private readonly Point3 forward;
    private readonly Point3? centre;
    private readonly double radius;

    public SideRuler(Side side)
    {
        var chord = side.Start.DistanceTo(side.End);
        middle = side.Middle;
        forward = (side.End - side.Start) / chord;
        if (Math.Abs(side.Bulge) * chord / 2 < LeastRise)
        {
            return;
        }

        radius = chord * (1 + (side.Bulge * side.Bulge)) / (4 * Math.Abs(side.Bulge));
        centre = middle + (Point3.Up.Cross(forward) * (radius * Math.Sign(side.Bulge)));
        var sweep = 4 * Math.Atan(side.Bulge);
        UnavoidableStray = radius * (1 - Math.Cos(sweep / MaxChords / 2));
    }

    /// <summary>How far even the most chords allowed stray from the arc. It matters only for radii of tens of kilometres.</summary>
    public double UnavoidableStray { get; }

    /// <summary>The distance along the side from its middle, negative toward its start.</summary>
    public double Along(Point3 point) => centre is { } origin
        ? radius * Math.Atan2((point - origin).Dot(forward), (point - origin).Dot(middle - origin) / radius)
        : (point - middle).Dot(forward);

    /// <summary>The distance from the line or the circle.</summary>
    public double Offset(Point3 point) =>
        Math.Abs(centre is { } origin ? point.DistanceTo(origin) - radius : (point - middle).Cross(forward).Z);
}
