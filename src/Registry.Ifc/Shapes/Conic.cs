using Registry.Geometry;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>A circle or an ellipse about the origin of a frame.</summary>
internal sealed record Conic(Frame Frame, double RadiusX, double RadiusY)
{
    public static Conic Of(Entity curve) => curve[1].Number > 0 && (curve[2].OptionalNumber ?? 1) > 0
        ? new(Axes.Placement(curve[0]), curve[1].Number, curve[2].OptionalNumber ?? curve[1].Number)
        : throw curve.Fault("its radius is not above zero");

    public Point3 At(double angle) => Frame.Place(new(RadiusX * Math.Cos(angle), RadiusY * Math.Sin(angle), 0));

    public double AngleOf(Point3 point)
    {
        var local = Frame.Locate(point);
        return Math.Atan2(local.Y / RadiusY, local.X / RadiusX);
    }

    /// <summary>The closed curve, anticlockwise from its frame's X axis.</summary>
    public CurvePath Whole(double error) => Between(from: 0, to: 0, forward: true, error);

    /// <summary>From one angle to another, the whole way round if they are the same. A circle stays arcs.</summary>
    public CurvePath Between(double from, double to, bool forward, double error)
    {
        var turn = (forward ? to - from : from - to) % Math.Tau;
        if (Math.Abs(turn) < 1e-9)
        {
            turn = Math.Tau;
        }
        else if (turn < 0)
        {
            turn += Math.Tau;
        }

        var sweep = forward ? turn : -turn;
        var isCircle = RadiusX == RadiusY;

        // An arc through three points cannot be a whole circle, so a long one is made in two halves.
        var arcs = Math.Abs(sweep) > 4 ? 2 : 1;
        var pieces = isCircle ? arcs : CurvePath.Chords(Math.Max(RadiusX, RadiusY), sweep, error);
        var path = new CurvePath().To(At(from));
        for (var i = 1; i <= pieces; i++)
        {
            path.To(At(from + (sweep * i / pieces)), isCircle ? At(from + (sweep * (i - 0.5) / pieces)) : null);
        }

        return path;
    }
}
