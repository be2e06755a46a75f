using Registry.Geometry;
using Registry.Ifc.Boundaries;
using Registry.Ifc.Samples;
using Registry.Ifc.Tests.Support;
using Registry.Model.Plans;

namespace Registry.Ifc.Tests.Boundaries;

public sealed class BoundaryPropertyTests
{
    /// <summary>In cubic metres: about one corner of two thin walls on one storey.</summary>
    private const double Corner = 0.02;

    [Fact]
    public void Median_lots_are_the_cells_between_centre_planes() => Seeds.Run(8, AssertMedian);

    [Theory]
    [InlineData(9)] // A party wall that ends at a corner of the building.
    [InlineData(56)] // Two partitions that nearly line up across a third.
    public void Awkward_junctions_are_divided_exactly(int seed) => AssertMedian(new(seed));

    [Fact]
    public void Walls_that_meet_inside_an_outer_wall_leave_no_corner_unowned() => AssertMedian(new(93));

    [Fact]
    public void Exterior_lots_fill_the_whole_building() => Seeds.Run(8, random =>
    {
        using var building = new RandomBuilding(random);
        var height = building.Level(building.Storeys) - building.Level(0) + LinearFunction.Level(building.Slab);
        var expected = Volume(FloorPlan.Inset(building.Outline, (_, _) => -building.Facade / 2), height);
        Assert.Equal(expected, Sound(building, "exterior").Units.Sum(unit => unit.Volume()), Corner);
    });

    [Fact]
    public void Interior_lots_hold_their_own_walls_and_floors_and_no_others() => Seeds.Run(8, random =>
    {
        using var building = new RandomBuilding(random);
        var ownerAt = Owners(Sound(building, "interior"), building);
        string? LotAt(Point3 at, int storey, Func<Cell, List<Point3>> ring) =>
            building.Cells.Find(cell => cell.Storey == storey && Areas.Of([ring(cell)]).Holds(at))?.Lot;

        foreach (var cell in building.Cells)
        {
            var (halfway, ceiling) =
                ((building.Level(cell.Storey) + building.Level(cell.Storey + 1)) * 0.5, building.Level(cell.Storey + 1));
            foreach (var edge in RoomEdge.Around([.. cell.Room]))
            {
                var at = edge.At(edge.Length / 2);
                Assert.Equal(cell.Lot, ownerAt(halfway.Over(at - (edge.Outward * 0.012))));

                // Only where the same lot, or the open air, lies behind the wall for some way to each side.
                var behind = new[] { -0.55, -0.3, 0, 0.3, 0.55 }.Select(step => at + (edge.Along * step) + (edge.Outward * 0.45));
                if (behind.Select(point => LotAt(point, cell.Storey, other => other.Outline)).Distinct().ToList() is [var lot])
                {
                    Assert.Equal(lot == cell.Lot ? lot : null, ownerAt(halfway.Over(at + (edge.Outward * 0.012))));
                }
            }

            var centre = Areas.Of([cell.Room]).Inside;
            Assert.Equal(cell.Lot, ownerAt(ceiling.Over(centre) - (Point3.Up * ((building.Slab / 2) + 0.012))));
            if (LotAt(centre, cell.Storey + 1, other => other.Room) is var above
                && (above is not null || cell.Storey + 1 == building.Storeys))
            {
                Assert.Equal(above == cell.Lot ? above : null, ownerAt(ceiling.Over(centre)));
            }
        }
    });

    [Fact]
    public void A_room_with_inward_corners_grows_evenly_into_mitred_walls() => Seeds.Run(8, random =>
    {
        var (corners, turn, thickness) = (2 * random.Next(3, 6), random.Between(0, Math.Tau), random.Between(0.1, 0.5));
        Point3[] star =
        [
            .. from corner in Enumerable.Range(0, corners)
               let angle = turn + (corner * Math.Tau / corners)
               select new Point3(Math.Cos(angle), Math.Sin(angle), 0) * (corner % 2 == 0 ? random.Between(9, 10) : random.Between(4, 6)),
        ];
        Point3[] Grown(double by) => FloorPlan.Inset(star, (_, _) => -by);

        using var building = new Building().Room("A", FloorPlan.Between(star, _ => 0, _ => 3));
        foreach (var (inner, outer) in RoomEdge.Around(star).Zip(RoomEdge.Around(Grown(thickness))))
        {
            building.Wall(FloorPlan.Between([outer.Start, outer.End, inner.End, inner.Start], _ => 0, _ => 3));
        }

        foreach (var (boundary, share) in new[] { ("interior", 0), ("median", 0.5), ("exterior", 1) })
        {
            Assert.Equal(Volume(Grown(share * thickness), LinearFunction.Level(3)), building.Read(boundary).Unit("A").Volume(), Corner);
        }
    });

    private static void AssertMedian(Random random)
    {
        using var building = new RandomBuilding(random);
        var plan = Sound(building, "median");
        foreach (var lot in building.Cells.GroupBy(cell => cell.Lot))
        {
            var expected = lot.Sum(cell => Volume(cell.Outline, building.Level(cell.Storey + 1) - building.Level(cell.Storey)));
            Assert.Equal(expected, plan.Unit(lot.Key).Volume(), Corner);
        }

        var ownerAt = Owners(plan, building);
        foreach (var cell in building.Cells)
        {
            // Just inside each corner of the cell: deep in a junction of walls and a slab.
            var inside = Areas.Of([cell.Room]).Inside;
            foreach (var corner in cell.Outline)
            {
                var (at, claimants) = (corner + ((inside - corner).Normalized() * 0.04), Claimants(building, cell, corner));
                Assert.Contains(ownerAt(building.Level(cell.Storey).Over(at) + (Point3.Up * 0.012)), claimants);
                Assert.Contains(ownerAt(building.Level(cell.Storey + 1).Over(at) - (Point3.Up * 0.012)), claimants);
            }
        }
    }

    /// <summary>
    /// The cell's own lot. But where two centre planes cross inside the outer wall, the rooms do not show which of them runs on,
    /// so the corner may go to any lot that meets there.
    /// </summary>
    private static List<string> Claimants(RandomBuilding building, Cell cell, Point3 corner)
    {
        var indoors = Areas.Of([FloorPlan.Inset(building.Outline, (_, _) => building.Facade / 2)]);
        var centre = Areas.Of([FloorPlan.Inset(building.Outline, (_, _) => Areas.Sliver)]);
        bool IsCrossing(Point3 other) => other.DistanceTo(corner) < building.Facade && centre.Holds(other) && !indoors.Holds(other);

        var meeting = building.Cells.Where(other => other.Storey == cell.Storey && other.Outline.Exists(IsCrossing));
        return [cell.Lot, .. meeting.Select(other => other.Lot)];
    }

    /// <summary>The plan, once it has passed the rules and each of its faces has been seen to name an element.</summary>
    private static Plan Sound(RandomBuilding building, string boundary)
    {
        var plan = building.Model.Read(boundary);
        Assert.True(!plan.Judged().Errors().Any(), string.Join('\n', plan.Judged().Errors()));
        foreach (var (part, solid) in plan.Units.SelectMany(unit => unit.Parts.Zip(unit.Solids())))
        {
            Assert.All(solid.Faces, face => Assert.Contains(part.Marks, mark => mark.LiesOn(face)));
        }

        return plan;
    }

    private static Func<Point3, string?> Owners(Plan plan, RandomBuilding building)
    {
        var lots = plan.Units.Select(unit => (unit.Name, Solids: unit.Solids())).ToList();
        return at => lots.SingleOrDefault(lot => lot.Solids.Exists(solid => solid.Contains(building.Model.Move(at)))).Name;
    }

    private static double Volume(IReadOnlyList<Point3> outline, LinearFunction height) =>
        Areas.Of([outline]) is var area ? area.Area * height.At(new(area.Centroid.X, area.Centroid.Y, 0)) : 0;
}
