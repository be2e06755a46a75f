using NetTopologySuite.Operation.OverlayNG;
using Registry.Geometry.Regions;
using Registry.Geometry.Shapes;
using Registry.Geometry.Tests.Support;
using static Registry.Geometry.Tests.Support.Make;
using Point = NetTopologySuite.Geometries.Point;

namespace Registry.Geometry.Tests.Properties;

public class SearchProperties
{
    private const double Radius = 0.005;

    [Fact]
    public void Both_searches_agree_with_shrinking_the_overlay_in_plan() => Seeds.Run(150, random =>
    {
        // Two banks of one stream, each surveyed with its own errors of about the tolerance.
        var placement = Placement.Upright(random);
        var (step, error) = (Math.Pow(10, random.Between(-1.3, 1.5)), random.Between(0.002, 0.012));
        var stream = Enumerable.Range(0, random.Next(3, 90)).Select(i => new Corner(i * step, random.Between(-2, 2) * step)).ToArray();
        Solid Bank(double back) => Sound(placement.Place(new Prism([new Ring(
        [
            .. stream.Select(corner => corner with { Y = corner.Y + random.Between(-error, error) }),
            new(stream[^1].X, back * step),
            new(0, back * step),
        ])])));

        Solid south = Bank(-5), north = Bank(5), parent = Sound(placement.Place(Column(0, -5 * step, stream[^1].X, 5 * step)));
        Agrees(Region.Common(Alone(south), Alone(north)), south.Footprint.Intersection(north.Footprint));
        var taken = OverlayNGRobust.Union([south.Footprint, north.Footprint]);
        Agrees(Region.Left(Alone(parent), south, north), parent.Footprint.Difference(taken));
    });

    private static Space Alone(Solid solid) => new([solid], Tolerances.Default);

    private static void Agrees(Region region, NetTopologySuite.Geometries.Geometry overlay)
    {
        var area = Meshes.Footprints.Areas(overlay);
        var core = area.Buffer(-1.2 * Radius);
        var holdsWideDisc = !core.IsEmpty && core.InteriorPoint.Distance(area.Boundary) > 1.19 * Radius;
        foreach (var witness in new[] { FlatSearch.Of(region)!.Find(Radius), new WitnessSearch(region).Find(Radius) })
        {
            Assert.True(witness is not null || !holdsWideDisc, "A disc of 1.2 times the tolerance was missed.");
            if (witness is var (x, y, _))
            {
                Assert.True(area.Contains(new Point(x, y)), "The witness is outside.");
                Assert.InRange(area.Boundary.Distance(new Point(x, y)), Radius, double.MaxValue);
            }
        }

        if (region.Measure() is { } measured)
        {
            Assert.Equal(2 * area.Boundary.Distance(new Point(measured.Witness.X, measured.Witness.Y)), measured.Depth, tolerance: 1e-5);
        }
    }
}
