namespace Registry.Geometry.Shapes;

/// <summary>A straight line or a circular arc in plan, at height zero. <see cref="Corner.Bulge"/> defines the bulge.</summary>
public readonly record struct Side(Point3 Start, Point3 End, double Bulge)
{
    /// <summary>The furthest that the chords which stand in for an arc stray from it.</summary>
    public const double ChordError = 0.00025;

    private const int MaxChords = 20_000;

    /// <summary>The point half way along.</summary>
    public Point3 Middle => ((Start + End) / 2) + (Rightward * (Bulge / 2));

    /// <summary>The area between the arc and its chord, positive when the arc turns anticlockwise.</summary>
    public double SegmentArea => IsStraight ? 0 : Radius * Radius * (Sweep - Math.Sin(Sweep)) / 2;

    private bool IsStraight => Math.Abs(Bulge) < 1e-9 || Start == End;

    private double Sweep => 4 * Math.Atan(Bulge);

    private double Radius => Start.DistanceTo(End) * (1 + (Bulge * Bulge)) / (4 * Math.Abs(Bulge));

    private Point3 Rightward => (End - Start).Cross(Point3.Up);

    /// <summary>The arc from <paramref name="start"/> through <paramref name="via"/> to <paramref name="end"/>, in plan.</summary>
    public static Side Through(Point3 start, Point3 via, Point3 end)
    {
        Point3 first = (via - start) with { Z = 0 }, second = (end - via) with { Z = 0 };
        var halfSweep = Math.Atan2(first.Cross(second).Z, first.Dot(second));
        return new(start with { Z = 0 }, end with { Z = 0 }, Math.Tan(halfSweep / 2));
    }

    public Side Reversed() => new(End, Start, 0 - Bulge);

    /// <summary>The points between the ends where chords meet: the same ones whichever way the side runs.</summary>
    public IEnumerable<Point3> InnerPoints()
    {
        if (IsStraight)
        {
            return [];
        }

        if (End < Start)
        {
            return Reversed().InnerPoints().Reverse();
        }

        var widestStep = 2 * Math.Acos(Math.Max(0, 1 - (ChordError / Radius)));
        var chords = (int)Math.Clamp(Math.Ceiling(Math.Abs(Sweep) / widestStep), 1, MaxChords);
        var start = Start;
        var chord = End - Start;
        var sweep = Sweep;

        // Measured from the start rather than the centre, which for a flat arc is too far away to be precise.
        return Enumerable.Range(1, chords - 1).Select(step =>
        {
            var swept = sweep * step / chords;
            var (sin, cos) = Math.SinCos((swept - sweep) / 2);
            var turned = (chord * cos) + (Point3.Up.Cross(chord) * sin);
            return start + (turned * (Math.Sin(swept / 2) / Math.Sin(sweep / 2)));
        });
    }
}
