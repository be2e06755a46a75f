using System.Numerics;
using Registry.Geometry;

namespace Registry.Validation.Fitting;

/// <summary>A shift, a turn and a scale in plan (a Helmert transformation). Heights stay as they are.</summary>
/// <param name="From">The point that the turn and the scale are about.</param>
/// <param name="To">Where that point goes.</param>
/// <param name="Factor">The scale as its magnitude, and the anticlockwise turn as its phase.</param>
internal readonly record struct Similarity(Point3 From, Point3 To, Complex Factor)
{
    public static Similarity None => new(default, default, Complex.One);

    public double Scale => Factor.Magnitude;

    public double Degrees => double.RadiansToDegrees(Factor.Phase);

    /// <summary>The one with the least sum of squared residuals. It needs two different points.</summary>
    public static Similarity Best(IReadOnlyList<(Point3 From, Point3 To)> pairs)
    {
        var from = Mean(pairs.Select(pair => pair.From));
        var to = Mean(pairs.Select(pair => pair.To));
        var (agreement, spread) = (Complex.Zero, 0.0);
        foreach (var pair in pairs)
        {
            var (source, target) = (InPlan(pair.From - from), InPlan(pair.To - to));
            agreement += Complex.Conjugate(source) * target;
            spread += source.Magnitude * source.Magnitude;
        }

        return new(from, to, agreement / spread);
    }

    public Point3 Apply(Point3 point)
    {
        var step = Factor * InPlan(point - From);
        return new(To.X + step.Real, To.Y + step.Imaginary, point.Z);
    }

    public Similarity Inverse() => new(To, From, 1 / Factor);

    private static Complex InPlan(Point3 step) => new(step.X, step.Y);

    private static Point3 Mean(IEnumerable<Point3> points) => new(points.Average(point => point.X), points.Average(point => point.Y), 0);
}
