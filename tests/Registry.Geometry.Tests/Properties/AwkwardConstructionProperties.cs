using Registry.Geometry.Construction;
using Registry.Geometry.Shapes;
using Registry.Geometry.Tests.Support;
using Registry.Validation;
using static Registry.Geometry.Tests.Support.Make;

namespace Registry.Geometry.Tests.Properties;

/// <summary>Operands that nearly meet, are warped or curved, or were themselves constructed.</summary>
public class AwkwardConstructionProperties
{
    [Fact]
    public void Lots_that_miss_each_other_by_millimetres_leave_a_sound_remainder() => Seeds.Run(40, random =>
    {
        var plan = Subdivision.Any(random);
        var miss = random.Between(0, 0.004);
        Shape Nudged(Shape lot) => random.Direction() * miss is var nudge ? lot.Moved(node => node + nudge) : lot;
        LeavesSoundRemainder(plan.Parent, [.. plan.Lots.Take(random.Next(1, plan.Lots.Length)).Select(Nudged)]);
    });

    [Fact]
    public void Warped_lots_leave_a_sound_remainder() => Seeds.Run(40, random =>
    {
        var (grid, placement, noise) = (Grid.Random(random), Placement.Any(random), random.Between(0, 0.005));
        Dictionary<Point3, Point3> surveyed = [];
        Point3 Surveyed(Point3 node) =>
            surveyed.TryGetValue(node, out var known) ? known : surveyed[node] = placement.Place(node + (random.Direction() * noise));

        var rooms = random.Shuffled(grid.Voxels).Skip(1).Take(random.Next(1, 8)).Select(grid.BoxOf);
        LeavesSoundRemainder(
            Bent(grid.Whole, Surveyed),
            [.. rooms.Select(room => Bent(Block(room.Min.X, room.Min.Y, room.Min.Z, room.Max.X, room.Max.Y, room.Max.Z), Surveyed))]);
    });

    [Fact]
    public void Rolling_ground_leaves_a_sound_remainder() => Seeds.Run(10, random =>
    {
        var (cells, placement) = (random.Next(2, 7), Placement.Upright(random));
        var (relief, wave) = (Math.Pow(10, random.Between(-2, 0.5)), random.Between(0.02, 0.5));
        var ground = new Ground(cells, (x, y) => 10 + (relief * Math.Sin(x * wave) * Math.Cos(y * wave * 0.7)));
        var remainder = LeavesSoundRemainder(placement.Place(Ground.Block(cells)), [placement.Place(ground.Below)]);
        Judge(Plan(Lot("1", placement.Place(ground.Above))), [remainder]).IsAccepted();
    });

    [Fact]
    public void Round_rooms_that_touch_the_boundary_leave_a_sound_remainder() => Seeds.Run(3, random =>
    {
        var (radius, placement) = (random.Between(0.5, 4), Placement.Upright(random));
        var lower = Disc(radius, 5, radius) with { Lower = 0, Upper = 3 };
        var upper = Disc(radius, 5 + (random.Next(2) * random.Between(0, 1)), radius) with { Lower = 3, Upper = 6 };
        LeavesSoundRemainder(placement.Place(Column(0, 0, 12, 12)), [placement.Place(lower), placement.Place(upper)]);
    });

    [Fact]
    public void Space_is_conserved_through_a_run_of_cuts_and_unions() => Seeds.Run(30, random =>
    {
        var placement = Placement.Upright(random);
        var first = Registered("P", placement.Place(random.Next(2) == 0 ? Column(0, 0, 20, 30) : Block(0, 0, 0, 20, 30, 12)));
        var (lots, middle) = (first.Parts.ToList(), LidHeights.Beyond([first.Box.Min.Z, first.Box.Max.Z], 5).Closed(first.Box).Centre);
        for (var dealing = 0; dealing < 8; dealing++)
        {
            var parents = random.Shuffled(lots).Take(random.Next(1, 4)).ToArray();
            var normal = random.Next(3) switch { 0 => Point3.Up, 1 => random.Direction() with { Z = 0 }, _ => random.Direction() };
            var whole = Booleans.Union(parents, Tolerances.Default);
            var (behind, inFront) = Booleans.Cut(whole, new(middle + (random.Direction() * 6), normal), Tolerances.Default);
            lots = [.. lots.Except(parents), .. behind, .. inFront];
        }

        Judge(Plan(lots.Select((lot, i) => Lot($"{i}", lot.Shape))), [first]).IsAccepted();
    });

    private static Extent LeavesSoundRemainder(Shape parent, Shape[] lots)
    {
        var verdict = Judge(Plan([.. lots.Select((lot, i) => Lot($"{i}", lot)), Remainder("CM")]), [Registered("P", parent)]);
        verdict.IsAccepted();
        return verdict.Units[^1].Extent;
    }
}
