using Registry.Geometry;
using Registry.Ifc.Step;

namespace Registry.Ifc.Shapes;

/// <summary>A B-spline surface, rational or not. Its parameters are scaled to the lengths of its control net.</summary>
internal sealed class SplineSurface : ParametricSurface
{
    private const int NewtonSteps = 30;

    private readonly Entity source;
    private readonly Point3[][] net;
    private readonly double[][] weights;
    private readonly SplineBasis across;
    private readonly SplineBasis along;
    private readonly Point3 size;
    private readonly (Point3 Parameters, Point3 Point)[] seeds;

    public SplineSurface(Entity surface, double error)
    {
        source = surface;
        net = [.. surface[2].Items.Select(row => row.Entities.Select(Axes.Point).ToArray())];
        var stated = surface[12].Items;
        if (net.Length == 0 || net.Any(row => row.Length != net[0].Length) || (stated.Length > 0 && stated.Length != net.Length))
        {
            throw surface.Fault("its control points and weights do not form a grid");
        }

        weights = [.. net.Select((row, i) => SplineCurve.Weights(surface, stated.Length > 0 ? stated[i] : surface[12], row.Length))];
        across = new(surface, surface[0].Integer, net.Length, surface[7], surface[9]);
        along = new(surface, surface[1].Integer, net[0].Length, surface[8], surface[10]);
        size = new(Enumerable.Range(0, net[0].Length).Max(j => Length([.. net.Select(row => row[j])])), net.Max(Length), 0);
        if (!(size.X * size.Y is > 0 and < 1e100))
        {
            throw surface.Fault("the surface has no area");
        }

        seeds =
        [
            .. from u in across.Stations()
               from v in along.Stations()
               let at = new Point3(Fraction(across, u) * size.X, Fraction(along, v) * size.Y, 0)
               select (at, At(at)),
        ];
        var closesAcross = At(new(0, size.Y / 3, 0)).DistanceTo(At(new(size.X, size.Y / 3, 0))) < error;
        var closesAlong = At(new(size.X / 3, 0, 0)).DistanceTo(At(new(size.X / 3, size.Y, 0))) < error;
        Period = new(closesAcross ? size.X : 0, closesAlong ? size.Y : 0, 0);
    }

    public override Point3 At(Point3 parameters)
    {
        source.File.Spend(source, 1);
        var (row, rowFactors) = across.At(double.Lerp(across.First, across.Last, Wrapped(parameters.X, Period.X) / size.X));
        var (column, columnFactors) = along.At(double.Lerp(along.First, along.Last, Wrapped(parameters.Y, Period.Y) / size.Y));
        var sum = default(Point3);
        var total = 0.0;
        for (var i = 0; i < rowFactors.Length; i++)
        {
            for (var j = 0; j < columnFactors.Length; j++)
            {
                var weight = rowFactors[i] * columnFactors[j] * weights[row + i][column + j];
                sum += net[row + i][column + j] * weight;
                total += weight;
            }
        }

        return sum / total;
    }

    /// <summary>Gauss-Newton steps from the nearest of a grid of samples.</summary>
    public override Point3 Locate(Point3 point)
    {
        source.File.Spend(source, seeds.Length / 16);
        var at = seeds.MinBy(seed => seed.Point.DistanceTo(point)).Parameters;
        for (var step = 0; step < NewtonSteps; step++)
        {
            var here = At(at);
            var du = size.X * (at.X < size.X / 2 ? 1e-6 : -1e-6);
            var dv = size.Y * (at.Y < size.Y / 2 ? 1e-6 : -1e-6);
            var u = (At(at with { X = at.X + du }) - here) / du;
            var v = (At(at with { Y = at.Y + dv }) - here) / dv;
            var move = new Frame(here, u, v, u.Cross(v)).Locate(point) with { Z = 0 };
            if (!(move.Length is < 1e100 && move.Length > 1e-10 * size.Length))
            {
                break;
            }

            at = new(InRange(at.X + move.X, size.X, Period.X), InRange(at.Y + move.Y, size.Y, Period.Y), 0);
        }

        return at;
    }

    private static double InRange(double value, double size, double period) => Math.Clamp(Wrapped(value, period), 0, size);

    private static double Fraction(SplineBasis basis, double knot) => (knot - basis.First) / (basis.Last - basis.First);

    private static double Length(Point3[] chain) => chain.Zip(chain.Skip(1), (a, b) => a.DistanceTo(b)).Sum();
}
