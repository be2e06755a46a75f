using Registry.Geometry;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>The B-spline basis functions of one knot vector.</summary>
internal sealed class SplineBasis
{
    private const int MaxDegree = 15;

    private readonly double[] knots;
    private readonly int degree;

    public SplineBasis(Entity spline, int degree, int controlPoints, StepValue multiplicities, StepValue values)
    {
        this.degree = degree;
        var repeats = multiplicities.Items.Select(count => Math.Clamp(count.Integer, 0, MaxDegree + 1));
        knots = [.. values.Items.Zip(repeats, (knot, count) => Enumerable.Repeat(knot.Number, count)).SelectMany(run => run)];
        if (degree is < 1 or > MaxDegree || controlPoints <= degree || knots.Length != controlPoints + degree + 1
            || !knots.SequenceEqual(knots.Order()) || First >= Last)
        {
            throw spline.Fault("its degree, knots and control points do not agree");
        }
    }

    public double First => knots[degree];

    public double Last => knots[^(degree + 1)];

    /// <summary>The distinct knots from first to last, with each span between them cut into as many steps as the degree needs.</summary>
    public double[] Stations()
    {
        var breaks = knots[degree..^degree].Distinct().ToArray();
        var steps = (2 * degree) - 1;
        var inner =
            from span in breaks.Zip(breaks.Skip(1))
            from step in Enumerable.Range(0, steps)
            select double.Lerp(span.First, span.Second, (double)step / steps);
        return [.. inner, Last];
    }

    /// <summary>The functions that are not zero at <paramref name="t"/>, by Cox and de Boor, and the control point of the first.</summary>
    public (int First, double[] Weights) At(double t)
    {
        t = Math.Clamp(t, First, Last);
        var found = Array.BinarySearch(knots, t);
        var span = Math.Clamp(found < 0 ? ~found - 1 : found, degree, knots.Length - degree - 2);
        while (knots[span] == knots[span + 1])
        {
            span += knots[span] < Last ? 1 : -1;
        }

        var weights = new double[degree + 1];
        weights[0] = 1;
        for (var order = 1; order <= degree; order++)
        {
            var carried = 0.0;
            for (var i = 0; i < order; i++)
            {
                var low = knots[span + 1 + i - order];
                var high = knots[span + 1 + i];
                var share = weights[i] / (high - low);
                weights[i] = carried + ((high - t) * share);
                carried = (t - low) * share;
            }

            weights[order] = carried;
        }

        return (span - degree, weights);
    }
}

/// <summary>A B-spline curve, rational or not.</summary>
internal sealed class SplineCurve
{
    private const int MaxHalvings = 8;

    private readonly Point3[] points;
    private readonly double[] weights;
    private readonly SplineBasis basis;

    public SplineCurve(Entity curve)
    {
        points = [.. curve[1].Entities.Select(Axes.Point)];
        weights = Weights(curve, curve[8], points.Length);
        basis = new(curve, curve[0].Integer, points.Length, curve[5], curve[6]);
    }

    public static double[] Weights(Entity spline, StepValue stated, int count)
    {
        double[] weights = [.. stated.IsSet ? stated.Items.Select(weight => weight.Number) : Enumerable.Repeat(1.0, count)];
        return weights.Length == count && weights.All(weight => weight > 0)
            ? weights
            : throw spline.Fault("it needs one positive weight for each control point");
    }

    public Point3 At(double t)
    {
        var (first, factors) = basis.At(t);
        var sum = default(Point3);
        var total = 0.0;
        for (var i = 0; i < factors.Length; i++)
        {
            var weight = factors[i] * weights[first + i];
            sum += points[first + i] * weight;
            total += weight;
        }

        return sum / total;
    }

    public CurvePath Sampled(double error)
    {
        var stations = basis.Stations();
        var path = new CurvePath().To(At(stations[0]));
        for (var i = 1; i < stations.Length && path.Count < IfcLimits.MaxNodesInBody; i++)
        {
            Extend(stations[i - 1], stations[i], MaxHalvings);
        }

        return path.To(At(basis.Last));

        void Extend(double from, double to, int halvings)
        {
            var start = path.End;
            var end = At(to);
            var middle = (from + to) / 2;
            if (halvings == 0 || (At(middle) - start).Cross(end - start).Length <= error * start.DistanceTo(end))
            {
                path.To(end);
                return;
            }

            Extend(from, middle, halvings - 1);
            Extend(middle, to, halvings - 1);
        }
    }
}
