using Registry.Geometry.Shapes;
using Registry.Geometry.Tests.Support;
using Registry.Validation;
using static Registry.Geometry.Tests.Support.Make;

namespace Registry.Geometry.Tests.Properties;

public class PartitionProperties
{
    // Rounding moves each of two faces by up to 0.87 mm, and can warp each as much.
    private const double Rounding = 0.0018;

    [Fact]
    public void A_rounded_partition_is_accepted_and_keeps_its_sizes() => Seeds.Run(200, random =>
    {
        var plan = Subdivision.Any(random);
        var verdict = Judge(Plan(plan.Units), [Registered("P", plan.Parent)]);
        verdict.IsAccepted();
        Assert.Equal(plan.Lots.Length, verdict.Lineage.Count);
        foreach (var (unit, size) in verdict.Units.Zip(plan.Sizes))
        {
            Assert.Equal(size, Subdivision.SizeOf(unit.Extent.Parts), Subdivision.Leeway(unit.Extent.Parts, 0.001));
        }
    });

    [Fact]
    public void A_planted_bite_or_void_is_found_with_its_witness_inside_it() => Seeds.Run(200, random =>
    {
        var placement = Placement.Any(random) with { IsRounded = random.Next(2) == 0 };
        var planted = Plant(random, placement, thickness: placement.IsRounded ? 0.012 + (2 * Rounding) : 0.012);
        var finding = Assert.Single(planted.Verdict.Errors());
        Assert.Equal(planted.Rule, finding.Rule);
        Assert.True(planted.Box.Grown(-0.004).Intersects(Box.Around(placement.Local(finding.At!.Value))), finding.Message);
        Assert.InRange(finding.Depth!.Value, 0.010, 0.018);
    });

    [Fact]
    public void A_bite_or_void_at_the_tolerance_is_not_reported() => Seeds.Run(100, random =>
    {
        var placement = Placement.Any(random) with { IsRounded = random.Next(2) == 0 };
        Plant(random, placement, thickness: placement.IsRounded ? 0.010 - Rounding : 0.010).Verdict.IsAccepted();
    });

    [Fact]
    public void The_order_of_units_faces_and_corners_changes_no_verdict() => Seeds.Run(60, random =>
    {
        // One lot slides by about the tolerance, where a verdict is most easily swayed.
        var plan = Subdivision.Any(random);
        var slide = random.Direction() * random.Between(0.005, 0.025);
        plan.Lots[0] = plan.Lots[0].Moved(point => point + slide);
        var relisted = new Subdivision(Relisted(plan.Parent, random), [.. plan.Lots.Select(lot => Relisted(lot, random))], plan.Sizes);

        // Witnesses and depths agree only if the searches took the very same steps, which a verdict alone seldom shows.
        static IEnumerable<string> Summary(Verdict verdict) => verdict.Errors()
            .Select(error => $"{error.Rule} {string.Join(' ', error.Units.Order())} {error.At} {error.Depth}").Order();

        Assert.Equal(
            Summary(Judge(Plan(plan.Units), [Registered("P", plan.Parent)])),
            Summary(Judge(Plan(random.Shuffled(relisted.Units)), [Registered("P", relisted.Parent)])));
    });

    private static Shape Relisted(Shape shape, Random random)
    {
        T[] Rotated<T>(IReadOnlyList<T> ring) => random.Next(ring.Count) is var start ? [.. ring.Skip(start), .. ring.Take(start)] : [];
        Ring RelistedRing(Ring ring) => new(Rotated((random.Next(2) == 0 ? ring : ring.Reversed()).Corners));
        Face RelistedFace(Face face) => new([.. face.Rings.Select(Rotated)]);
        return shape switch
        {
            Prism prism => prism with { Rings = [.. prism.Rings.Select(RelistedRing)] },
            Polyhedron polyhedron => Shell(random.Shuffled(polyhedron.Shells[0]).Select(RelistedFace)),
            _ => shape,
        };
    }

    /// <summary>
    /// Rules a thin layer into a grid along one, two or three axes, so that one box is a slab, a bar or a cube of the given
    /// thickness, and then gives that box to no lot or to a second one.
    /// </summary>
    private static (Verdict Verdict, string Rule, Box Box) Plant(Random random, Placement placement, double thickness)
    {
        var coarse = Grid.Random(random);
        var coarseLots = coarse.Lots(random);
        var host = coarseLots[0].ElementAt(random.Next(coarseLots[0].Count));
        var thin = random.Shuffled([0, 1, 2]).Take(random.Next(1, 4)).ToArray();
        var grid = new Grid([.. coarse.Lines.Select((lines, axis) =>
            thin.Contains(axis) ? [.. lines.Append(lines[host[axis]] + thickness).Order()] : lines)]);
        Voxel Coarse(Voxel voxel) => thin.Where(axis => voxel[axis] > host[axis]).Aggregate(voxel, (at, axis) => at.Step(axis, -1));
        var lots = coarseLots.ConvertAll(lot => grid.Voxels.Where(voxel => lot.Contains(Coarse(voxel))).ToHashSet());

        var isBite = random.Next(2) == 0;
        _ = isBite ? lots[1].Add(host) : lots[0].Remove(host);
        var units = lots.Select((lot, i) => Lot($"{i + 1}", placement.Place(grid.ShapeOf(lot, random))));
        return (Judge(Plan(units), [Registered("P", placement.Place(grid.Whole))]), isBite ? "overlap" : "gap", grid.BoxOf(host));
    }
}
