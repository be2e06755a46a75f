using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Model.Plans;
using Registry.Model.Units;

namespace Registry.Formats.Tests.Fitting;

/// <summary>Plans of lots numbered from 1, drawn from a point on the map grid.</summary>
internal static class Ground
{
    public static Point3 Origin { get; } = new(321_000, 5_813_000, 0);

    public static Plan Lots(string id, params Shape[] shapes) =>
        new Plan(id, PlanFormat.JsonFg, [.. shapes.Select((shape, index) => new PlanUnit($"{index + 1}", UnitClass.Lot, [new(shape)]))])
            .Moved(point => point + Origin);

    public static Prism Outline(params Corner[] corners) => new([new(corners)]);

    public static Prism Oblong(double west, double south, double east, double north) =>
        Outline(new(west, south), new(east, south), new(east, north), new(west, north));

    /// <summary>As a surveyor would draw it in coordinates of their own: each point a little off, and rounded to the millimetre.</summary>
    public static Plan Surveyed(this Plan plan, double degrees, double scale = 1, double noise = 0, int seed = 1)
    {
        var (random, known) = (new Random(seed), new Dictionary<(double, double), Point3>());
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(-degrees));
        Point3 Measured(Point3 point)
        {
            var (north, east) = Math.SinCos(random.NextDouble() * Math.Tau);
            var at = (point - Origin + (new Point3(east, north, 0) * noise)) / scale;
            return new(Math.Round(1000 + (at.X * cos) - (at.Y * sin), 3), Math.Round(5000 + (at.X * sin) + (at.Y * cos), 3), 0);
        }

        return plan.Moved(point =>
        {
            known.TryAdd((point.X, point.Y), Measured(point));
            return known[(point.X, point.Y)] with { Z = point.Z };
        });
    }

    /// <summary>The greatest distance between the same point in two placings of a plan.</summary>
    public static double DistanceTo(this Plan plan, Plan other) => plan.Points.Zip(other.Points, (a, b) => a.DistanceTo(b)).Max();
}
