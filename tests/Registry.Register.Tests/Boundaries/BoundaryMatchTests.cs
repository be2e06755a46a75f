using Registry.Data.Shapes;
using Registry.Geometry;
using Registry.Geometry.Shapes;
using Registry.Geometry.Tests.Support;

namespace Registry.Register.Tests.Boundaries;

public sealed class BoundaryMatchTests
{
    private static readonly Solid Drum = Solid.Of(Make.Disc(0, 0, 10) with { Lower = 0, Upper = 3 });

    private static readonly Dictionary<string, Prism> Outlines = new()
    {
        ["a disc"] = Make.Disc(0, 0, 10),
        ["an arc that bends inward"] = new([new([new(0, 0), new(20, 0, -0.3), new(20, 20), new(0, 20)])]),
        ["an arc that is almost straight"] = new([new([new(0, 0, 1e-7), new(90, 0, 1e-4), new(90, 20), new(0, 20)])]),
        ["an arc of most of a circle"] = new([new([new(0, 0), new(1, 0, 20)])]),
        ["a hole whose corner rests on the rim"] = new([Make.Ring(0, 0, 20, 0, 20, 20, 0, 20), Make.Ring(10, 0, 12, 5, 8, 5)]),
        ["a round hole that touches the rim"] = new([Make.Ring(0, 0, 20, 0, 20, 20, 0, 20), Make.Disc(5, 10, 5).Rings[0]]),
        ["a hole that cuts the floor in two"] = new([Make.Ring(0, 0, 20, 0, 20, 20, 0, 20), Make.Ring(10, 0, 12, 10, 10, 20, 8, 10)]),
    };

    public static TheoryData<string> OutlineNames => [.. Outlines.Keys];

    [Theory]
    [MemberData(nameof(OutlineNames))]
    public void Todays_faces_will_still_bound_a_prism_when_the_code_cuts_it_otherwise(string outline)
    {
        foreach (var (lower, upper) in new[] { (0.0, 3.0), (double.NegativeInfinity, 3), (0, double.PositiveInfinity) })
        {
            var prism = Outlines[outline] with { Lower = lower, Upper = upper };
            var solid = Make.Sound(prism.Moved(at => at + new Point3(320_000.123, 5_812_000.456, 0)));
            var faces = solid.Faces.Select(face => face.Mapped(Rounded)).ToList();

            Assert.True(PrismBoundary.Bounds((Prism)solid.Shape, faces));
            Assert.False(PrismBoundary.Bounds((Prism)solid.Shape, faces[1..]));
            Assert.False(PrismBoundary.Bounds((Prism)solid.Shape, faces[..^1]));
            Assert.False(PrismBoundary.Bounds((Prism)solid.Shape, [.. faces, faces[0]]));
            Assert.False(PrismBoundary.Bounds((Prism)solid.Shape, [.. faces[..^1], faces[^1].Reversed()]));
            Assert.False(PrismBoundary.Bounds((Prism)solid.Shape, faces.ConvertAll(face => face.Reversed())));
        }
    }

    [Theory]
    [InlineData(240, true)]
    [InlineData(2000, true)]
    [InlineData(200, false)]
    [InlineData(2, false)]
    public void An_arc_may_be_cut_into_any_facets_that_stay_within_a_millimetre(int facets, bool isAccepted) =>
        Assert.Equal(isAccepted, BoundaryMatch.Bounds(Drum, Faceted(Circle(facets)), []));

    [Fact]
    public void A_node_that_is_moved_off_its_arc_in_every_face_is_found()
    {
        var ring = Circle(2000);
        ring[7] *= 1.0002;
        Assert.False(BoundaryMatch.Bounds(Drum, Faceted(ring), []));
    }

    [Fact]
    public void A_floor_may_be_in_pieces()
    {
        var box = Solid.Of(Make.Room(0, 0, 0, 10, 10, 3));
        var others = box.Faces.Where(face => face.Rings[0].Any(node => node.Z > 0));
        Face[] halves = [Face.Of(new(0, 0, 0), new(10, 10, 0), new(10, 0, 0)), Face.Of(new(0, 0, 0), new(0, 10, 0), new(10, 10, 0))];

        Assert.True(BoundaryMatch.Bounds(box, [.. others, .. halves], []));
        Assert.False(BoundaryMatch.Bounds(box, [.. others, halves[0], halves[0]], []));
    }

    [Fact]
    public void A_polyhedrons_faces_may_be_in_any_order_and_start_anywhere_but_may_not_move() => Seeds.Run(20, random =>
    {
        var plate = new Prism([Make.Ring(0, 0, 20, 0, 20, 20, 0, 20), Make.Ring(2, 2, 4, 2, 4, 4), Make.Ring(8, 8, 9, 8, 9, 9)], 0, 3);
        var solid = Solid.Of(Make.Shell(Solid.Of(plate).Faces));
        IReadOnlyList<Point3> Restarted(IReadOnlyList<Point3> ring)
        {
            var start = random.Next(ring.Count);
            return [.. ring.Skip(start).Concat(ring.Take(start)).Select(node => node + (random.Direction() * 0.00009))];
        }

        var faces = random.Shuffled(solid.Faces)
            .Select(face => new Face([Restarted(face.Rings[0]), .. random.Shuffled(face.Rings.Skip(1)).Select(Restarted)])).ToList();
        Assert.True(BoundaryMatch.Bounds(solid, faces, []));

        var moved = faces[0].Rings[^1][0];
        faces[0] = faces[0].Mapped(node => node == moved ? node + (random.Direction() * 0.0002) : node);
        Assert.False(BoundaryMatch.Bounds(solid, faces, []));
    });

    /// <summary>A later neighbour shares a row only if it computes the same id. These are those of release 0.1.0.</summary>
    [Fact]
    public void The_ids_of_boundaries_and_points_stay_as_they_were_released()
    {
        var bow = new Prism([new([new(320_000, 5_812_000), new(320_020, 5_812_000, 0.5), new(320_020, 5_812_030)])]);
        var sides = Boundary.Around(Solid.Of(bow), 7855).ToList();
        var floor = Boundary.Around(Solid.Of(Make.Room(320_000, 5_812_000, 0, 320_020, 5_812_030, 3)), 7855).First();

        Guid[] ids = [sides[0].Id, sides[1].Id, sides[0].Points[0].Id, floor.Id, floor.Points[0].Id];
        Assert.Equal(
            [
                "4583b174-1031-dc60-c76a-fb87444a8460", "4583b174-189a-dc54-48ab-257b032108ea", "4583b174-1066-14df-ff7e-0b462589c08a",
                "4583b174-10c7-3d4e-4eec-ec61f19a77a9", "4583b174-101d-9d73-c6e5-b32f33219f0a",
            ],
            ids.Select(id => id.ToString()));
    }

    private static Point3 Rounded(Point3 node) => new(Math.Round(node.X, 5), Math.Round(node.Y, 5), node.Z);

    private static Point3[] Circle(int facets) =>
        [.. Enumerable.Range(0, facets).Select(i => Math.SinCos(Math.Tau * i / facets)).Select(at => new Point3(at.Cos, at.Sin, 0) * 10)];

    private static List<Face> Faceted(Point3[] ring)
    {
        static Point3 Top(Point3 node) => node with { Z = 3 };
        var walls = ring.Zip([.. ring[1..], ring[0]], (from, to) => Face.Of(from, to, Top(to), Top(from)));
        return [Face.Of(ring).Reversed(), Face.Of(ring).Mapped(Top), .. walls];
    }
}
